package adaptivemorphology.cells;

import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.measure.internal.Tiles;
import adaptivemorphology.watershed.internal.Discount;
import adaptivemorphology.watershed.internal.Hierarchy;
import java.util.Arrays;
import java.util.List;

/**
 * The strength at which merging stops. Borders through clutter are weak and walls are strong, so between the two lies a
 * stretch of strengths over which the count of regions hardly changes.
 */
final class Stop {
    /** The length of a stretch, and the step between those that are tried. */
    private static final double SPAN = 0.3;

    private static final double STEP = 0.05;
    /** Where they start, in a plane and in a volume. A surface's lowest point is far lower than a line's. */
    private static final double FIRST_IN_PLANE = 1.05;

    private static final double FIRST_IN_VOLUME = 0.5;
    private static final double LAST = 1.56;
    /** In a plane: the stop if the count does not change at all. It is a little above the relief's mean, which is 1. */
    private static final double LOWEST = 1.2;
    /** The more the count changes, the more clutter there is, and the stop rises by this much times the loss. */
    private static final double PER_LOSS = 1;
    /** Above this, more walls than clutter would go. */
    private static final double HIGHEST = 1.47;

    /** The share of regions that is lost over the steadiest stretch. */
    final double loss;

    private final double strength;

    /** Merges the basins of some tiles of the relief. */
    Stop(List<Volume> reliefs, Discount discount) {
        double[] joins = Tiles.each(reliefs, relief -> Standard.joins(relief, discount)).stream()
                .flatMapToDouble(Hierarchy::strengths)
                .toArray();
        boolean volume = reliefs.get(0).is3D();
        double steadiest = volume ? FIRST_IN_VOLUME : FIRST_IN_PLANE;
        for (double start = steadiest; start < LAST; start += STEP) {
            if (loss(joins, start) < loss(joins, steadiest)) steadiest = start;
        }
        loss = loss(joins, steadiest);
        // A surface averages clutter away, so a volume has a clear stretch, and the stop lies in it.
        strength = volume ? steadiest + SPAN * 0.33 : Math.min(HIGHEST, LOWEST + PER_LOSS * loss);
    }

    /** One region is added to those that are lost, so that a stretch with hardly any regions is not steady. */
    private static double loss(double[] joins, double start) {
        long above = Arrays.stream(joins).filter(join -> join >= start).count();
        long lost = Arrays.stream(joins)
                .filter(join -> join >= start && join < start + SPAN)
                .count();
        return (lost + 1.0) / (above + 2.0);
    }

    /** At a sensitivity of 4, walls need be only half as strong. */
    double at(double sensitivity) {
        return strength / Math.sqrt(sensitivity);
    }
}
