package adaptivemorphology.measure.internal;

import adaptivemorphology.core.internal.element.Depth;
import adaptivemorphology.core.internal.element.Cuboid;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.lattice.Domes;
import adaptivemorphology.core.internal.lattice.Masks;
import adaptivemorphology.core.internal.rows.Coarse;
import adaptivemorphology.core.internal.rows.Gaussian;
import adaptivemorphology.core.internal.rows.PerPixel;
import adaptivemorphology.core.internal.rows.Pointwise;
import adaptivemorphology.core.internal.rows.Slope;
import adaptivemorphology.core.internal.rows.Smooth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The radius of bright objects: the median, by area, of their inscribed circles. A granulometry proposes sizes, the
 * one that loses most energy first, and the first at which a top-hat shows real objects is taken.
 */
public final class ObjectRadius {
    /** Beyond this radius, what has no edge is uneven light. */
    private static final double LARGEST_SPOT = 16;

    /** The slope at the outline, in thresholds per radius. A Gaussian has 1.4, a nucleus 2.5 or more. */
    private static final double SOFTEST = 1.8;

    private static final int MOST_TRIALS = 5;

    /** The planes, shrunk by 1, 2, 4, … */
    private final List<List<Volume>> pyramid = new ArrayList<>();

    private final double noise;

    private ObjectRadius(List<Volume> planes, double noise) {
        this.noise = noise;
        pyramid.add(planes);
        for (List<Volume> level = planes; Math.min(level.get(0).width, level.get(0).height) >= 24; ) {
            level = Tiles.each(level, plane -> new Coarse(2, plane).shrink(plane));
            pyramid.add(level);
        }
    }

    /** 0 if nothing stands out from the noise, which is the σ of a pixel. */
    public static double of(List<Volume> planes, double noise) {
        ObjectRadius objects = new ObjectRadius(planes, noise);
        for (double size : objects.proposals()) {
            double radius = objects.radiusNear(size);
            if (radius > 0) radius = objects.radiusNear(radius);
            if (radius > 0) return radius;
        }
        return 0;
    }

    private double[] proposals() {
        List<double[]> losses = new ArrayList<>();
        for (int level = Math.min(1, pyramid.size() - 1); level < pyramid.size(); level++) {
            List<Volume> planes = Tiles.each(pyramid.get(level), plane -> Gaussian.blur(plane, 0.6));
            for (int size = level <= 1 ? 0 : 2; size <= 3; size++) {
                double radius = (size + 0.5) * (1 << level);
                int inner = size;
                Values lost = new Values(Tiles.each(
                        planes,
                        plane -> PerPixel.map(
                                Cuboid.openOverCorners(plane, inner),
                                Cuboid.openOverCorners(plane, 2 * inner + 1),
                                (before, after) -> (before - after) * (before - after))));
                losses.add(new double[] {lost.mean() / Math.sqrt(radius + 1), Math.max(2, 1.5 * radius)});
            }
        }
        losses.sort(Comparator.comparingDouble(loss -> -loss[0]));
        return losses.stream().limit(MOST_TRIALS).mapToDouble(loss -> loss[1]).toArray();
    }

    private double radiusNear(double guess) {
        int level = Math.min(pyramid.size() - 1, Math.max(0, Math.getExponent(guess / 6)));
        double size = guess / (1 << level);
        double blur = Math.max(1, size / 6);
        List<Volume> hats = Tiles.each(pyramid.get(level), plane -> {
            Volume smooth = Gaussian.blur(plane, blur);
            return Pointwise.difference(smooth, Cuboid.openOverCorners(smooth, 3 * size));
        });
        Contrast contrast = new Contrast(hats, noise / (1 << level) * Smooth.noiseLeft(blur, hats.get(0)));
        List<double[]> objects = new ArrayList<>();
        for (Volume hat : hats) collect(hat, contrast, size, objects);
        objects.sort(Comparator.comparingDouble(object -> object[0]));
        double half = objects.stream().mapToDouble(object -> object[1]).sum() / 2;
        for (double[] object : objects) {
            half -= object[1];
            if (half > 0) continue;
            double radius = object[0] * (1 << level);
            return radius > LARGEST_SPOT && sharpness(hats, contrast) * object[0] < SOFTEST ? 0 : radius;
        }
        return 0;
    }

    /** Adds the radius and the area of each object that noise cannot explain. */
    private static void collect(Volume hat, Contrast contrast, double size, List<double[]> objects) {
        Volume depth = Depth.of(Masks.withoutGaps(contrast.mask(hat, 3), size * size), 4 * size);
        Domes components = new Domes(depth, Float.POSITIVE_INFINITY, 0);
        List<Domes.Dome> shapes = components.measure(depth);
        List<Domes.Dome> heights = components.measure(hat);
        for (int i = 0; i < shapes.size(); i++) {
            if (heights.get(i).highest <= contrast.ground + 6.5 * contrast.spread) continue;
            objects.add(new double[] {shapes.get(i).highest, shapes.get(i).pixels});
        }
    }

    /** The mean slope at the objects' outlines, in thresholds per pixel. */
    private static double sharpness(List<Volume> hats, Contrast contrast) {
        List<Volume> rims = new ArrayList<>();
        for (Volume hat : hats) {
            Volume mask = contrast.mask(hat, 0);
            Volume rim = PerPixel.map(
                    Slope.of(hat), mask, Cuboid.erode(mask, 1), (slope, all, core) -> slope * (all - core));
            rims.add(rim);
        }
        return new Values(rims).above(0).mean() / contrast.threshold;
    }
}
