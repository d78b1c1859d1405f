package adaptivemorphology.bench;

import ij.ImagePlus;

/** Time and memory of the 3-D commands at their defaults, at two sizes. */
final class Volumes {
    private Volumes() {}

    static void print() {
        ImagePlus small = Scenes.photograph(162, 40, 16);
        ImagePlus large = Scenes.photograph(512, 40, 16);
        Table table = new Table(
                "3-D: 512×512×40 voxels of 16 bits, against a tenth of that",
                "command",
                "ms",
                "ratio of times",
                "peak bytes per voxel",
                "ratio of memory");
        for (String label : Work.onOneGreyImage()) {
            if (label.matches("Auto Binarize.*|Orientation.*")) continue;
            Call call = new Call(label, "dimensions=3D");
            double smallMillis = call.millis(small);
            double millis = Stopwatch.once(call.on(large));
            double bytes = call.bytesPerPixel(large, millis);
            table.row(label, millis, millis / smallMillis, bytes, 10 * bytes / call.bytesPerPixel(small, smallMillis));
        }
    }
}
