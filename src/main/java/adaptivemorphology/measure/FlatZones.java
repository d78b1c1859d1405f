package adaptivemorphology.measure;

import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.Grid;
import adaptivemorphology.core.internal.image.Labels;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.image.VolumeImg;
import adaptivemorphology.core.internal.lattice.Lattice;
import adaptivemorphology.core.internal.lattice.RegionLabels;
import adaptivemorphology.core.internal.settings.Limits;
import java.util.Objects;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;

/**
 * The connected components under |f(p) − f(q)| ≤ slope · u, u being the grey unit. It never changes, and any number of
 * threads may read it.
 *
 * <pre>new FlatZones(image, Grid.AUTO, 0).count()</pre>
 */
public final class FlatZones {
    private final GreyImage labels;
    private final int count;

    public FlatZones(RandomAccessibleInterval<? extends RealType<?>> image, Grid grid, double slope) {
        Objects.requireNonNull(grid, "grid");
        Raster f = VolumeImg.raster(image);
        double step = f.inGreyLevels(Limits.inRange("slope", slope, 0, Limits.NUMBER));
        Labels zones = f.label(shape -> Reach.NONE, block -> zones(block, grid, step));
        count = zones.count;
        labels = VolumeImg.wrap(zones.shuffled(), image);
    }

    private static Volume zones(Volume f, Grid grid, double step) {
        Lattice lattice = new Lattice(f, grid);
        float[] values = lattice.load(f, 1, Float.NaN);
        Lattice.Step flat = (from, to) -> Math.abs((double) values[from] - values[to]) <= step;
        RegionLabels zones = new RegionLabels(lattice);
        for (int cell = 0; cell < values.length; cell++) {
            if (zones.labels[cell] == 0 && !Float.isNaN(values[cell])) zones.grow(cell, flat);
        }
        return zones.inOrder(f);
    }

    public int count() {
        return count;
    }

    /**
     * The zones numbered from 1 to their count, in no particular order; 0 at NaN pixels. Above 2²⁴, the labels skip
     * the whole numbers that a float cannot hold.
     */
    public GreyImage labels() {
        return labels;
    }
}
