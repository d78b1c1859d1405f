package adaptivemorphology.oriented;

import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.operations.DualPair;
import adaptivemorphology.core.internal.rows.Extremum;
import adaptivemorphology.core.internal.rows.Pointwise;
import adaptivemorphology.core.internal.threads.Job;
import adaptivemorphology.core.internal.threads.Workers;
import adaptivemorphology.oriented.QuadraticKernel.Paraboloids;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/**
 * The Hopf–Lax solution of the Hamilton–Jacobi equation on the metric of a layout's ellipses: δf(x) is the maximum of
 * f(y) − u·d(x, y)²/2t, with d the shortest path. It is symmetric, so the pair is adjoint and dual.
 */
final class GeodesicPair implements DualPair {
    private final EllipseChoice layout;
    private final Supplier<Paraboloids> shapes;
    private final double reach;
    private final Combination combination;
    private final Supplier<List<DualPair>> sizes;

    GeodesicPair(
            EllipseChoice layout,
            Supplier<Paraboloids> shapes,
            double reach,
            Combination combination,
            Supplier<List<DualPair>> sizes) {
        this.layout = layout;
        this.shapes = shapes;
        this.reach = reach;
        this.combination = combination;
        this.sizes = sizes;
    }

    @Override
    public Volume apply(Raster f, Extremum extremum) {
        return spread(f.stored(), extremum, Picks.ALL, null);
    }

    @Override
    public Raster filter(Raster image, Extremum first) {
        if (combination == Combination.UNION) return DualPair.super.filter(image, first);
        Volume f = image.stored();
        Job.Steps steps = Job.steps(2 * layout.ranks.length);
        Volume best = null;
        for (int rank = 0; rank < layout.ranks.length; rank++) {
            Picks picks = Picks.ofRank(rank);
            Volume half = steps.next(() -> spread(f, first, picks, null));
            Volume earlier = best;
            best = steps.next(() -> spread(half, first.opposite(), picks, earlier));
        }
        return best;
    }

    /** Merges by that extremum with an earlier result, or null. */
    private Volume spread(Volume f, Extremum extremum, Picks picks, Volume earlier) {
        Volume start = earlier == null ? f : Pointwise.extremum(extremum, f, earlier);
        float[][] rows = new float[f.rowCount()][];
        Arrays.setAll(rows, r -> start.row(r).clone());
        Patchwork tiling = new Patchwork(f, 128, 64, 1, reach, GeodesicWalk.GUARD);
        Paraboloids forms = shapes.get();
        Workers.forEach(tiling.count(), () -> {
            GeodesicWalk walk = new GeodesicWalk(layout, forms, picks, tiling, extremum);
            return index -> walk.spread(f, tiling.tile(index), rows);
        });
        return f.adopt(rows);
    }

    @Override
    public List<DualPair> sizes() {
        return sizes.get();
    }
}
