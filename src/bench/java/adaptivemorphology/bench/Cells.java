package adaptivemorphology.bench;

import adaptivemorphology.commands.internal.samples.Culture;
import adaptivemorphology.commands.internal.samples.Specimen;
import ij.ImagePlus;
import ij.io.FileSaver;
import java.util.List;

/** The commands for cells and spots on simulated cultures, beside scikit-image's watershed and ImageJ's Median. */
final class Cells {
    private Cells() {}

    static void print() {
        Table table = new Table(
                "Cells and spots",
                "command",
                "image",
                "ms",
                "yardstick",
                "times faster",
                "target",
                "bytes per pixel",
                "serial, %");
        print(table, "2048²", Scenes.SIDE, 1);
        print(table, "256×256×128", 256, 128);
    }

    private static void print(Table table, String size, int side, int depth) {
        String dimensions = depth > 1 ? "dimensions=3D" : "";
        Culture tissue = Culture.tissue(side, depth);
        ImagePlus walls = Specimen.toImage("walls", tissue.membranes());
        ImagePlus markers = Specimen.toImage("markers", tissue.nucleusLabels());
        Runnable flood = new Call("Marker Watershed", "marker_image=markers " + dimensions).on(walls, markers);
        double ours = Stopwatch.millis(flood);
        double bytes = Stopwatch.peakBytes(flood, ours) / side / side / depth;
        table.row(
                "Marker Watershed",
                size,
                ours,
                "scikit-image",
                peerMillis(walls, markers) / ours,
                "3",
                bytes,
                Stopwatch.serialPercent(flood));
        besideMedian(table, size, new Call("Auto Segment Cells", dimensions), walls);
        ImagePlus foci = Specimen.toImage("foci", Culture.dish(side, depth).foci());
        besideMedian(table, size, new Call("Auto Find Spots", dimensions), foci);
    }

    private static void besideMedian(Table table, String size, Call call, ImagePlus image) {
        Call median = Work.MEDIAN.with(image.getStackSize() > 1 ? "stack" : "");
        double[] millis = Stopwatch.inTurn(call.on(image), () -> median.run(image.duplicate()));
        double bytes = call.bytesPerPixel(image, millis[0]);
        table.row(
                call.command(),
                size,
                millis[0],
                "Median, r = 5",
                millis[1] / millis[0],
                "1",
                bytes,
                Stopwatch.serialPercent(call.on(image)));
    }

    private static double peerMillis(ImagePlus walls, ImagePlus markers) {
        new FileSaver(walls).saveAsTiff("target/bench/walls.tif");
        new FileSaver(markers).saveAsTiff("target/bench/markers.tif");
        return Double.parseDouble(Jvm.output(List.of(
                "/usr/bin/python3",
                "src/bench/python/watershed.py",
                "target/bench/walls.tif",
                "target/bench/markers.tif")));
    }
}
