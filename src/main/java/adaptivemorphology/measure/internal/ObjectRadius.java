package adaptivemorphology.measure.internal;

import adaptivemorphology.core.internal.element.Cuboid;
import adaptivemorphology.core.internal.element.Depth;
import adaptivemorphology.core.internal.image.Survey;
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
import java.util.function.BiFunction;

/**
 * The radius of bright objects: the median, by area, of their inscribed circles. A granulometry proposes sizes, the
 * one that loses most energy first, and the first at which a top-hat shows objects with edges is taken.
 */
public final class ObjectRadius {
    /** The least {@link #drop} of an edge. A dome of light has 1.1, a nucleus about 1.6. */
    private static final double SHARP = 1.3;
    /** Up to this radius, an object needs no edge. */
    private static final double LARGEST_SPOT = 16;
    /** Beyond this one, it may be a dome of light. */
    private static final double LARGE = 32;
    /**
     * Objects that need an edge and have none are taken only if there are no others, and this many fit side by side.
     */
    private static final double SOFT_ACROSS = 4;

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
        double room = Math.min(planes.get(0).width, planes.get(0).height) / SOFT_ACROSS;
        double soft = 0;
        List<Double> tried = new ArrayList<>();
        for (double size : objects.proposals()) {
            if (tried.stream().anyMatch(other -> other < 1.5 * size && size < 1.5 * other)) continue;
            tried.add(size);
            Trial trial = objects.settled(size);
            if (trial.sharp) return trial.radius;
            if (soft == 0 && 2 * trial.radius < room) soft = trial.radius;
        }
        return soft;
    }

    private double[] proposals() {
        List<double[]> losses = new ArrayList<>();
        for (int level = Math.min(1, pyramid.size() - 1); level < pyramid.size(); level++) {
            List<Volume> planes = Tiles.each(pyramid.get(level), plane -> Gaussian.blur(plane, 0.6));
            for (int size = level <= 1 ? 0 : 2; size <= 3; size++) {
                double radius = (size + 0.5) * (1 << level);
                int inner = size;
                double lost = Tiles.each(planes, plane -> lossAt(plane, inner)).stream()
                        .mapToDouble(v -> v)
                        .filter(Double::isFinite)
                        .sum();
                losses.add(new double[] {lost / Math.sqrt(radius + 1), Math.max(2, 1.5 * radius)});
            }
        }
        losses.sort(Comparator.comparingDouble(loss -> -loss[0]));
        return losses.stream().mapToDouble(loss -> loss[1]).toArray();
    }

    /** The mean square of what lies between an opening and one twice as wide. */
    private static double lossAt(Volume plane, int size) {
        return Survey.mean(PerPixel.map(
                Cuboid.openOverCorners(plane, size),
                Cuboid.openOverCorners(plane, 2 * size + 1),
                (a, b) -> (a - b) * (a - b)));
    }

    /** Tries again at the radius that was found, until it stays. The cap of a dome keeps growing. */
    private Trial settled(double guess) {
        Trial trial = near(guess);
        for (int round = 0; round < 3 && trial.radius > 0; round++) {
            Trial next = near(trial.radius);
            if (next.radius < 1.25 * trial.radius) return new Trial(next.radius, trial.sharp && next.sharp);
            trial = next;
        }
        return new Trial(0, false);
    }

    private Trial near(double guess) {
        int level = Math.min(pyramid.size() - 1, Math.max(0, Math.getExponent(guess / 6)));
        double size = guess / (1 << level);
        double blur = Math.max(1, size / 6);
        List<Volume> hats = Tiles.each(pyramid.get(level), plane -> {
            Volume smooth = Gaussian.blur(plane, blur);
            return Pointwise.difference(smooth, Cuboid.openOverCorners(smooth, 2.2 * size));
        });
        Contrast contrast =
                new Contrast(hats, noise / (1 << level) * Smooth.noiseLeft(blur, hats.get(0)), guess <= LARGE);
        List<double[]> objects = new ArrayList<>();
        Tiles.each(hats, hat -> objectsIn(hat, contrast, size, LARGE / (1 << level)))
                .forEach(objects::addAll);
        objects.sort(Comparator.comparingDouble(object -> object[0]));
        double half = objects.stream().mapToDouble(object -> object[1]).sum() / 2;
        for (double[] object : objects) {
            half -= object[1];
            if (half > 0) continue;
            double radius = object[0] * (1 << level);
            return new Trial(radius, radius <= LARGEST_SPOT || drop(hats, contrast, object[0]) >= SHARP);
        }
        return new Trial(0, false);
    }

    /** The radius and the area of each object that is neither noise nor a large, bare dome. */
    private static List<double[]> objectsIn(Volume hat, Contrast contrast, double size, double large) {
        List<double[]> objects = new ArrayList<>();
        Volume depth = Depth.of(Masks.withoutGaps(contrast.mask(hat, 3), size * size / 4), 4 * size);
        // Cut at their necks, or a crowd would count as one object.
        Domes components = new Domes(depth, 1, 0);
        List<Domes.Dome> shapes = components.measure(depth);
        List<Domes.Dome> heights = components.measure(hat);
        List<Domes.Dome> slopes = components.measure(Slope.of(hat));
        for (int i = 0; i < shapes.size(); i++) {
            float radius = shapes.get(i).highest;
            float height = heights.get(i).highest - contrast.ground;
            boolean dome = radius > large && slopes.get(i).highest * radius < height;
            if (height > 6.5 * contrast.spread && !dome) objects.add(new double[] {radius, shapes.get(i).pixels});
        }
        return objects;
    }

    /** How much the top-hats fall from just inside the outlines to just outside, in thresholds. */
    private static double drop(List<Volume> hats, Contrast contrast, double radius) {
        double[] medians = new double[2];
        for (int side = 0; side < 2; side++) {
            BiFunction<Volume, Double, Volume> move = side == 0 ? Cuboid::erode : Cuboid::dilate;
            medians[side] = new Values(Tiles.each(hats, hat -> {
                        Volume near = move.apply(contrast.mask(hat, 0), Math.max(1, radius / 6));
                        return Tiles.withHoles(hat, Pointwise.difference(near, move.apply(near, 1.0)), 0);
                    }))
                    .quantile(0.5);
        }
        return (medians[0] - medians[1]) / contrast.threshold;
    }

    private static final class Trial {
        final double radius;
        final boolean sharp;

        Trial(double radius, boolean sharp) {
            this.radius = radius;
            this.sharp = sharp;
        }
    }
}
