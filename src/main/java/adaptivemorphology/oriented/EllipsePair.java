package adaptivemorphology.oriented;

import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.operations.DualPair;
import adaptivemorphology.core.internal.rows.Extremum;
import adaptivemorphology.core.internal.threads.Job;
import adaptivemorphology.core.internal.threads.Workers;
import adaptivemorphology.oriented.Sweep.Step;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;

/** The adjoint erosion and dilation by the flat or quadratic ellipses of a layout. */
final class EllipsePair implements DualPair {
    private final Supplier<ScaledEllipses> ellipses;
    private final Combination combination;
    private final Supplier<List<DualPair>> sizes;

    EllipsePair(Supplier<ScaledEllipses> ellipses, Combination combination, Supplier<List<DualPair>> sizes) {
        this.ellipses = ellipses;
        this.combination = combination;
        this.sizes = sizes;
    }

    @Override
    public Volume apply(Raster image, Extremum extremum) {
        Volume f = image.stored();
        ScaledEllipses elements = ellipses.get();
        return f.adopt(elements.sweep(extremum == elements.gathering ? Step.GATHER : Step.SCATTER, f, Picks.ALL));
    }

    @Override
    public Raster filter(Raster image, Extremum first) {
        Volume f = image.stored();
        ScaledEllipses elements = ellipses.get();
        boolean single = elements.layers.length == 1;
        if (first == elements.gathering && (single || combination == Combination.EACH)) {
            return f.adopt(elements.sweep(Step.FIT_EACH, f, Picks.ALL));
        }
        return single || combination == Combination.UNION ? DualPair.super.filter(f, first) : scatterFirst(elements, f);
    }

    /**
     * The best of the filters by the ellipses of each rank, a pixel without that rank using its first. Pixels with one
     * ellipse are the same in all of them, so they scatter once, and gather once from the best of what was scattered.
     */
    private static Volume scatterFirst(ScaledEllipses elements, Volume f) {
        Job.Steps steps = Job.steps(2);
        float[][] result = new float[f.rowCount()][f.width];
        merge(result, result, (row, out) -> Arrays.fill(out, elements.gathering.neutral));
        Volume best = steps.next(() -> scatterByRank(elements, f, result));
        float[][] plain = steps.next(() -> elements.sweep(Step.GATHER, best, Picks.PLAIN));
        merge(plain, result, (row, out) -> elements.gathering.combine(row, out, out, out.length));
        return f.adopt(result);
    }

    /** The junctions gather into the result as each rank has scattered. */
    private static Volume scatterByRank(ScaledEllipses elements, Volume f, float[][] result) {
        float[][] common = elements.sweep(Step.SCATTER, f, Picks.PLAIN);
        float[][] best = new float[common.length][f.width];
        float[][] later = new float[common.length][f.width];
        for (int rank = 0; rank < elements.layers.length; rank++) {
            float[][] scattered = rank == 0 ? best : later;
            merge(common, scattered, (row, out) -> System.arraycopy(row, 0, out, 0, out.length));
            elements.sweepInto(scattered, Step.SCATTER, f, Picks.ofJunctions(rank));
            elements.sweepInto(result, Step.GATHER, f.adopt(scattered), Picks.ofJunctions(rank));
            if (rank > 0) merge(later, best, (row, out) -> elements.gathering.combine(row, out, out, out.length));
        }
        return f.adopt(best);
    }

    private static void merge(float[][] rows, float[][] into, BiConsumer<float[], float[]> kernel) {
        Workers.forRanges(rows.length, (from, to) -> {
            for (int r = from; r < to; r++) kernel.accept(rows[r], into[r]);
        });
    }

    @Override
    public List<DualPair> sizes() {
        return sizes.get();
    }
}
