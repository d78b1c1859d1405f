package adaptivemorphology.oriented;

import adaptivemorphology.core.Element;
import adaptivemorphology.core.internal.element.FixedPair;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.RowStream;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.operations.DualPair;
import adaptivemorphology.core.internal.rows.Extremum;
import adaptivemorphology.core.internal.threads.Job;
import adaptivemorphology.core.internal.threads.Workers;
import adaptivemorphology.oriented.QuadraticKernel.Paraboloids;
import adaptivemorphology.oriented.Sweep.Step;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The ellipses of a layout at one scale and with one profile, ready to be swept over images. Most pixels have the same
 * round element, and if it is flat, whole rows take it at once.
 */
final class ScaledEllipses {
    /** The extremum that reads the element at each pixel; the other one is its adjoint. */
    final Extremum gathering;

    final Layer[] layers;
    /** The numbers from here on are left to the disk. */
    final int firstSkipped;

    /** Null if there is none. */
    private final DualPair disk;

    private final Patchwork tiling;
    private final Function<Volume, Supplier<Kernel>> kernelsFor;

    private ScaledEllipses(
            EllipseChoice layout,
            Extremum gathering,
            DualPair disk,
            Patchwork tiling,
            Function<Volume, Supplier<Kernel>> kernelsFor) {
        this.gathering = gathering;
        this.disk = disk;
        this.tiling = tiling;
        this.kernelsFor = kernelsFor;
        layers = layout.ranks;
        firstSkipped = disk == null ? Integer.MAX_VALUE : layout.table.firstRound();
    }

    static ScaledEllipses flat(EllipseChoice layout, double scale, Extremum gathering, Volume like) {
        Patchwork tiling = tiling(like, layout.table.reach(scale));
        Supplier<Kernel> kernels = FlatKernel.supplier(layout.table, scale, tiling);
        // The fixed Disk of size n holds d² ≤ n² + 1.
        double squared = Math.pow(layout.table.roundRadius(scale), 2) * (1 + Quadric.SLACK) - 1;
        DualPair disk = squared > 0 ? FixedPair.of(Element.DISK, Math.sqrt(squared), 1, like) : null;
        return new ScaledEllipses(layout, gathering, disk, tiling, f -> kernels);
    }

    static ScaledEllipses quadratic(EllipseChoice layout, double scale, double time, Extremum gathering, Volume like) {
        Paraboloids shapes = new Paraboloids(layout.table, scale, time, like.unit());
        Patchwork tiling = tiling(like, layout.table.reach(scale) * Math.sqrt(shapes.limit));
        return new ScaledEllipses(layout, gathering, null, tiling, f -> {
            float lowest = lowest(f, -gathering.sign);
            return () -> new QuadraticKernel(shapes, tiling, lowest);
        });
    }

    /** Tiles that fit the cache, and are many enough for 32 threads from 512×512 pixels on. */
    static Patchwork tiling(Volume like, double reach) {
        return like.is3D() ? new Patchwork(like, 64, 32, 16, reach) : new Patchwork(like, 128, 64, 1, reach);
    }

    /** Of sign · f. It only spares work, so a block need not ask the whole image. */
    private static float lowest(Volume f, float sign) {
        float lowest = Float.POSITIVE_INFINITY;
        for (int r = 0; r < f.rowCount(); r++) {
            for (float value : f.row(r)) {
                if (sign * value < lowest) lowest = sign * value;
            }
        }
        return lowest;
    }

    /** The rows of a step at the picked pixels, which must include the plain ones. The caller may change them. */
    float[][] sweep(Step step, Volume f, Picks picks) {
        float[][] rows = byDisk(step, f);
        sweepInto(rows, step, f, picks);
        return rows;
    }

    /** Takes a step at the picked pixels that are not left to the disk, and merges it into the rows. */
    void sweepInto(float[][] rows, Step step, Volume f, Picks picks) {
        Supplier<Kernel> kernels = kernelsFor.apply(f);
        Workers.forEach(tiling.count(), () -> {
            Sweep sweep = new Sweep(f, step, this, picks, kernels.get(), rows);
            return index -> sweep.run(tiling.tile(index));
        });
    }

    /** New rows with the step at the round pixels. */
    private float[][] byDisk(Step step, Volume f) {
        Extremum merging = step == Step.GATHER ? gathering : gathering.opposite();
        Volume result;
        if (disk == null) {
            result = f.withHolesAs(0).mapRows((r, out) -> Arrays.fill(out, merging.neutral));
        } else {
            Volume whole = f.withHolesAs(gathering.neutral);
            Raster gathered = step == Step.SCATTER ? whole : disk.apply(whole, gathering);
            Raster round = whereRound(gathered, merging.neutral);
            result = Job.steps(4).next(() -> (step == Step.GATHER ? round : disk.apply(round, merging)).stored());
        }
        return IntStream.range(0, f.rowCount()).mapToObj(result::row).toArray(float[][]::new);
    }

    private Raster whereRound(Raster f, float elsewhere) {
        return RowStream.pass(f, 0, input -> {
            Volume.RowKernel source = input.inOrder();
            return (r, out) -> {
                source.compute(r, out);
                char[] numbers = layers[0].row(r);
                for (int x = 0; x < out.length; x++) {
                    if (numbers[x] < firstSkipped) out[x] = elsewhere;
                }
            };
        });
    }
}
