package adaptivemorphology.toggle;

import adaptivemorphology.core.Grid;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.image.VolumeImg;
import adaptivemorphology.core.internal.lattice.IntStack;
import adaptivemorphology.core.internal.lattice.Lattice;
import adaptivemorphology.core.internal.lattice.RegionLabels;
import adaptivemorphology.core.internal.lattice.RisingQueue;
import adaptivemorphology.core.internal.rows.Pointwise;
import adaptivemorphology.core.internal.threads.Job;
import adaptivemorphology.levelling.Levelling;
import adaptivemorphology.levelling.LevellingType;

/** The watershed by flooding (Beucher and Meyer, 1993), on the Square grid, with no lines between the regions. */
final class Watershed {
    private Watershed() {}

    /** Floods the relief from the regional minima of its h-minima transform. */
    static Volume fromDeepMinima(Volume relief, double h) {
        Lattice lattice = new Lattice(relief, Grid.SQUARE);
        RegionLabels regions = minima(lattice, lattice.load(filled(relief, h), 1, Float.NaN));
        flood(lattice, lattice.load(relief, 1, Float.NaN), regions.labels);
        return regions.toVolume(relief);
    }

    /** With a marker that is above it everywhere, a levelling is the reconstruction by erosion. */
    private static Volume filled(Volume relief, double h) {
        Levelling levelling = new Levelling(LevellingType.STANDARD).grid(Grid.SQUARE);
        return VolumeImg.read(levelling.apply(VolumeImg.wrap(relief), VolumeImg.wrap(Pointwise.plus(relief, h))));
    }

    private static RegionLabels minima(Lattice lattice, float[] values) {
        boolean[] seen = new boolean[values.length];
        boolean[] drains = new boolean[1];
        Lattice.Step alongPlateau = (from, to) -> {
            drains[0] |= values[to] < values[from];
            if (seen[to] || values[to] != values[from]) return false;
            seen[to] = true;
            return true;
        };
        IntStack pending = new IntStack();
        RegionLabels minima = new RegionLabels(lattice);
        for (int seed = 0; seed < values.length; seed++) {
            if (seen[seed] || Float.isNaN(values[seed])) continue;
            seen[seed] = true;
            drains[0] = false;
            lattice.flood(seed, pending, alongPlateau);
            if (!drains[0]) minima.grow(seed, (from, to) -> values[to] == values[from]);
        }
        return minima;
    }

    /** Cells of equal height are taken in the order that they were reached, so that plateaus are split evenly. */
    private static void flood(Lattice lattice, float[] heights, int[] labels) {
        RisingQueue queue = new RisingQueue();
        for (int cell = 0; cell < labels.length; cell++) {
            if (labels[cell] != 0) queue.push(heights[cell], cell);
        }
        for (int done = 0; !queue.isEmpty(); done++) {
            if ((done & 0xfff) == 0) Job.checkpoint();
            int cell = queue.pop();
            for (int offset : lattice.neighbours) {
                int next = cell + offset;
                if (labels[next] != 0 || Float.isNaN(heights[next])) continue;
                labels[next] = labels[cell];
                queue.push(Math.max(heights[next], queue.height()), next);
            }
        }
    }
}
