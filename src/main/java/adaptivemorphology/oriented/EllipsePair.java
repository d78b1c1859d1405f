package adaptivemorphology.oriented;

import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.operations.DualPair;
import adaptivemorphology.core.internal.rows.Extremum;
import adaptivemorphology.core.internal.rows.Pointwise;
import adaptivemorphology.core.internal.threads.Job;
import adaptivemorphology.core.internal.threads.Workers;
import adaptivemorphology.oriented.Sweep.Step;
import java.util.List;
import java.util.function.DoubleFunction;

/** The adjoint erosion and dilation by the ellipses of a layout. */
final class EllipsePair implements DualPair {
    private final EllipseChoice layout;
    private final Combination combination;
    private final DoubleFunction<ScaledEllipses> elementsOfScale;
    private final double scale;

    EllipsePair(
            EllipseChoice layout,
            Combination combination,
            DoubleFunction<ScaledEllipses> elementsOfScale,
            double scale) {
        this.layout = layout;
        this.combination = combination;
        this.elementsOfScale = elementsOfScale;
        this.scale = scale;
    }

    @Override
    public Volume apply(Raster f, Extremum extremum) {
        ScaledEllipses elements = elementsOfScale.apply(scale);
        return elements.sweep(
                extremum == elements.gathering ? Step.GATHER : Step.SCATTER, f.stored(), null, layout.ranks);
    }

    @Override
    public Raster filter(Raster image, Extremum first) {
        Volume f = image.stored();
        ScaledEllipses elements = elementsOfScale.apply(scale);
        boolean single = layout.ranks.length == 1;
        if (first == elements.gathering && (single || combination == Combination.EACH)) {
            return elements.sweep(Step.FIT_EACH, f, null, layout.ranks);
        }
        return single || combination == Combination.UNION ? DualPair.super.filter(f, first) : scatterFirst(elements, f);
    }

    /**
     * The best of the filters by the ellipses of each rank, a pixel without that rank using its first. Pixels with one
     * ellipse are the same in all of them, so they scatter once, and gather once from the best of what was scattered.
     */
    private Volume scatterFirst(ScaledEllipses elements, Volume f) {
        Job.Steps steps = Job.steps(3);
        Layer plain = select(f, 0, false);
        Volume common = steps.next(() -> elements.sweep(Step.SCATTER, f, null, plain));
        Volume[] best = new Volume[2];
        steps.run(() -> {
            for (int rank = 0; rank < layout.ranks.length; rank++) {
                Layer junctions = select(f, rank, true);
                Volume scattered = elements.sweep(Step.SCATTER, f, common, junctions);
                best[0] = rank == 0 ? scattered : Pointwise.extremum(elements.gathering, best[0], scattered);
                best[1] = elements.sweep(Step.GATHER, scattered, best[1], junctions);
            }
        });
        return steps.next(() -> elements.sweep(Step.GATHER, best[0], best[1], plain));
    }

    /** The ellipses of a rank, or else the first, at the pixels that have several, or at the others. */
    private Layer select(Volume like, int rank, boolean several) {
        Layer selected = new Layer(like);
        Workers.forRanges(like.rowCount(), (from, to) -> {
            for (int r = from; r < to; r++) {
                char[] first = layout.ranks[0].row(r);
                char[] second = layout.ranks[1].row(r);
                char[] wanted = layout.ranks[rank].row(r);
                char[] out = selected.writableRow(r);
                for (int x = 0; x < out.length; x++) {
                    if (second[x] != 0 == several) out[x] = wanted[x] != 0 ? wanted[x] : first[x];
                }
            }
        });
        return selected;
    }

    /** The same field at every size n, with all semi-axes scaled by n / major. */
    @Override
    public List<DualPair> sizes() {
        double major = layout.table.major;
        return DualPair.upTo("major", major, n -> new EllipsePair(layout, combination, elementsOfScale, n / major));
    }
}
