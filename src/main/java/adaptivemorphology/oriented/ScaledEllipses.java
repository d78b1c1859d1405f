package adaptivemorphology.oriented;

import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.rows.Extremum;
import adaptivemorphology.core.internal.threads.Workers;
import adaptivemorphology.oriented.QuadraticKernel.Paraboloids;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.Supplier;

/** The ellipses of a table at one scale and with one profile, ready to be swept over images. */
final class ScaledEllipses {
    /** The extremum that reads the element at each pixel; the other one is its adjoint. */
    final Extremum gathering;

    private final Tiling tiling;
    private final Function<Volume, Supplier<Kernel>> kernelsFor;

    private ScaledEllipses(Extremum gathering, Tiling tiling, Function<Volume, Supplier<Kernel>> kernelsFor) {
        this.gathering = gathering;
        this.tiling = tiling;
        this.kernelsFor = kernelsFor;
    }

    static ScaledEllipses flat(EllipseTable table, double scale, Volume like) {
        Tiling tiling = tiling(like, table.reach(scale));
        Supplier<Kernel> kernels = FlatKernel.supplier(table, scale, tiling);
        return new ScaledEllipses(Extremum.MIN, tiling, f -> kernels);
    }

    /** As in the paper's equations 24 and 25, it is the dilation that uses the function of the pixel itself. */
    static ScaledEllipses quadratic(EllipseTable table, double scale, double time, Volume like) {
        Paraboloids shapes = new Paraboloids(table, scale, time, like.unit());
        Tiling tiling = tiling(like, table.reach(scale) * Math.sqrt(shapes.limit));
        return new ScaledEllipses(Extremum.MAX, tiling, f -> {
            float highest = highest(f);
            return () -> new QuadraticKernel(shapes, tiling, -highest);
        });
    }

    /** Tiles that fit the cache, and are many enough for 32 threads from 512×512 pixels on. */
    static Tiling tiling(Volume like, double reach) {
        return like.is3D() ? new Tiling(like, 64, 32, 16, reach) : new Tiling(like, 128, 64, 1, reach);
    }

    private static float highest(Volume f) {
        float highest = Float.NEGATIVE_INFINITY;
        for (int r = 0; r < f.rowCount(); r++) {
            for (float value : f.row(r)) {
                if (value > highest) highest = value;
            }
        }
        return highest;
    }

    /** Takes a step at the pixels that have ellipses in the layers, and merges it with an earlier result, or null. */
    Volume sweep(Sweep.Step step, Volume f, Volume earlier, Layer... layers) {
        float neutral = (step == Sweep.Step.GATHER ? gathering : gathering.opposite()).neutral;
        float[][] rows = new float[f.rowCount()][];
        Workers.forRanges(rows.length, (from, to) -> {
            for (int r = from; r < to; r++) {
                rows[r] = earlier == null ? new float[f.width] : earlier.row(r).clone();
                if (earlier == null) Arrays.fill(rows[r], neutral);
            }
        });
        Supplier<Kernel> kernels = kernelsFor.apply(f);
        Workers.forEach(tiling.count(), () -> {
            Sweep sweep = new Sweep(f, step, layers, kernels.get(), gathering, rows);
            return index -> sweep.run(tiling.tile(index));
        });
        return f.adopt(rows);
    }
}
