package adaptivemorphology.viscous;

import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.Grid;
import adaptivemorphology.core.MorphologicalFilter;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.image.VolumeImg;
import adaptivemorphology.core.internal.lattice.Lattice;
import adaptivemorphology.core.internal.operations.Derived;
import adaptivemorphology.core.internal.operations.DualPair;
import adaptivemorphology.core.internal.rows.Extremum;
import adaptivemorphology.core.internal.settings.Limits;
import adaptivemorphology.core.internal.threads.Job;
import java.util.Objects;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;

/**
 * Pseudo-erosions and pseudo-dilations that pass values through the edges between pixels, so that a lone pixel cannot
 * spread (Meyer and Angulo, 2007). Size n is n repetitions. A pixel in no triangle keeps its value. The pair is not
 * adjoint: its openings are pseudo-openings.
 *
 * <pre>new MicroViscousFilter(Route.OPPOSITE, 2).apply(Operation.GRADIENT, image)</pre>
 */
public final class MicroViscousFilter extends MorphologicalFilter {
    private final Route route;
    private final int size;
    private boolean centred = true;
    private Grid grid = Grid.AUTO;
    private Order order = Order.OPPOSITE_FIRST;

    public MicroViscousFilter(Route route, int size) {
        this.route = Objects.requireNonNull(route, "route");
        this.size = Limits.inRange("size", size, 1, Limits.ITERATIONS);
    }

    /** Whether the pixel itself takes part, so that the erosion never rises above the image; true by default. */
    public MicroViscousFilter centred(boolean value) {
        centred = value;
        return this;
    }

    /** {@code AUTO} by default. The Diamond grid has no triangles, and is refused. */
    public MicroViscousFilter grid(Grid value) {
        grid = Objects.requireNonNull(value, "grid");
        return this;
    }

    /** That of {@link #underfilter} and {@link #overfilter}; the Opposite route first, by default. */
    public MicroViscousFilter order(Order value) {
        order = Objects.requireNonNull(value, "order");
        return this;
    }

    /** The pseudo-erosion by one route and then the other, as {@link #order} says, whatever the route and form. */
    public GreyImage underfilter(RandomAccessibleInterval<? extends RealType<?>> image) {
        return VolumeImg.map(image, f -> Reach.steps(2 * size), f -> byBothRoutes(f, Extremum.MIN));
    }

    /** The dual of {@link #underfilter}. */
    public GreyImage overfilter(RandomAccessibleInterval<? extends RealType<?>> image) {
        return VolumeImg.map(image, f -> Reach.steps(2 * size), f -> byBothRoutes(f, Extremum.MAX));
    }

    @Override
    protected Raster derive(Derived operation, Raster image) {
        return operation.by(
                new PseudoPair(gridFor(image, grid), route, centred, size), image, shape -> Reach::steps, size);
    }

    static Grid gridFor(Raster image, Grid grid) {
        Grid used = Lattice.resolve(grid, image);
        Lattice.requireTriangles(used, "Micro-viscous operators");
        return used;
    }

    private Volume byBothRoutes(Volume f, Extremum extremum) {
        Grid used = gridFor(f, grid);
        boolean opposite = order == Order.OPPOSITE_FIRST;
        DualPair first = new PseudoPair(used, opposite ? Route.OPPOSITE : Route.ADJACENT, false, size);
        DualPair second = new PseudoPair(
                used, opposite ? Route.ADJACENT : Route.OPPOSITE, order == Order.ADJACENT_FIRST_CENTRED, size);
        Job.Steps steps = Job.steps(2);
        Raster half = steps.next(() -> first.apply(f, extremum));
        return steps.next(() -> second.apply(half, extremum).stored());
    }
}
