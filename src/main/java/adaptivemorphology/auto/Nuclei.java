package adaptivemorphology.auto;

import adaptivemorphology.core.internal.element.Cuboid;
import adaptivemorphology.core.internal.element.Depth;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.lattice.Domes;
import adaptivemorphology.core.internal.lattice.Masks;
import adaptivemorphology.core.internal.rows.PerPixel;
import adaptivemorphology.core.internal.rows.Pointwise;
import adaptivemorphology.core.internal.rows.Slope;
import adaptivemorphology.core.internal.rows.Smooth;
import adaptivemorphology.measure.internal.Contrast;
import adaptivemorphology.measure.internal.Tiles;
import java.util.List;

/** The recipe of {@link AutoSegmentNuclei}: a top-hat, a threshold that follows each nucleus, and a watershed. */
final class Nuclei {
    /** Sizes, in radii. */
    private static final double LEAST_BLUR = 0.07;

    private static final double MOST_BLUR = 0.3;
    private static final double OPENING = 3;
    private static final double OPENING_BLUR = 0.25;
    private static final double PEAK_BLUR = 0.125;
    private static final double PEAK_RANGE = 1.2;
    private static final double RELIEF_BLUR = 0.125;
    private static final double SEAM_RANGE = 1 / 3.0;
    private static final double DEEPEST = 3;
    private static final double HALO = 0.25;
    private static final double LEVELLING = 1.5;
    /** A nucleus and its core end at these shares of the peak nearby. */
    private static final float EDGE = 0.25f;

    private static final float CORE = 0.6f;
    /** In Otsu's thresholds: the least height of a nucleus's edge, and of its peak. */
    private static final float FAINTEST_EDGE = 0.3f;

    private static final float FAINTEST_PEAK = 0.6f;
    /** The same in σ of the ground, and the height of Otsu's threshold that needs no more blur. */
    private static final float EDGE_OVER_NOISE = 2.5f;

    private static final float PEAK_OVER_NOISE = 6;
    private static final float CLEAR = 7;
    /** The weights of the parts of the relief, each of which is about 1 at most. The lift keeps it above 0. */
    private static final float DEPTH = 0.7f;

    private static final float CORE_DEPTH = 0.4f;
    private static final float BRIGHTNESS = 0.35f;

    private static final float SEAM = 0.33f;
    private static final float LIFT = 16;
    /** How far the relief must dip between two nuclei. */
    private static final float NECK = 0.11f;
    /** In typical areas. */
    private static final double SMALLEST = 0.22;

    private static final double PINHOLE = 0.05;

    /** False if its thresholds had only noise to go by. */
    final boolean hasSeenObjects;

    private final Scene scene;
    private final double radius;
    private final double blur;
    private final float ground;
    private final float faintestEdge;
    private final float faintestPeak;

    Nuclei(Scene scene, List<Volume> tiles, double radius, double sensitivity) {
        this.scene = scene;
        this.radius = radius;
        double sigma = Math.max(0.7, LEAST_BLUR * radius);
        Contrast contrast = contrast(tiles, sigma);
        double lack = CLEAR * contrast.spread / contrast.threshold;
        blur = lack > 1 ? Math.max(sigma, Math.min(MOST_BLUR * radius, lack * sigma)) : sigma;
        if (blur > sigma) contrast = contrast(tiles, blur);
        hasSeenObjects = contrast.threshold > 5 * contrast.spread;
        ground = contrast.ground;
        float unit = (float) (contrast.threshold / sensitivity);
        faintestEdge = Math.max(FAINTEST_EDGE * unit, EDGE_OVER_NOISE * contrast.spread);
        faintestPeak =
                Math.max(FAINTEST_PEAK * unit, (float) (PEAK_OVER_NOISE * contrast.spread / Math.sqrt(sensitivity)));
    }

    private Contrast contrast(List<Volume> tiles, double sigma) {
        double noise = scene.groundNoise * Smooth.noiseLeft(sigma, tiles.get(0));
        return new Contrast(Tiles.each(tiles, tile -> topHat(tile, sigma)), noise);
    }

    private Volume topHat(Volume f, double sigma) {
        Volume under = Cuboid.open(Smooth.blur(f, Math.max(sigma, OPENING_BLUR * radius)), OPENING * radius);
        return Pointwise.difference(Smooth.blur(f, sigma), under);
    }

    /** As far as the relief reads, and a neighbour's width beyond. */
    Reach reach(Raster shape) {
        return Scene.REACH
                .plus(Smooth.reach(Math.max(blur, OPENING_BLUR * radius), shape))
                .plus(Cuboid.reach(OPENING * radius, shape).times(2))
                .plus(Smooth.reach(OPENING_BLUR * radius, shape))
                .plus(Cuboid.reach(HALO * radius, shape))
                .plus(Smooth.reach(LEVELLING * radius, shape))
                .plus(Smooth.reach(PEAK_BLUR * radius, shape))
                .plus(Reach.distance((PEAK_RANGE + DEEPEST + 4) * radius, shape))
                .plus(Smooth.reach(RELIEF_BLUR * radius, shape));
    }

    Volume find(Volume input) {
        Volume hat = levelled(Pointwise.plus(topHat(scene.prepared(input), blur), -ground));
        double smallest = (input.is3D() ? Math.pow(SMALLEST, 1.5) : SMALLEST) * typicalSize(input);
        Domes domes = new Domes(relief(hat), NECK, smallest);
        List<Domes.Dome> nuclei = domes.measure(hat);
        nuclei.removeIf(dome -> dome.pixels < smallest || dome.highest <= faintestPeak);
        return domes.labels(nuclei);
    }

    /** Takes away what the opening has left of curved light: the mean between the nuclei. */
    private Volume levelled(Volume hat) {
        Volume empty = PerPixel.map(Smooth.blur(hat, OPENING_BLUR * radius), value -> value < faintestPeak ? 1 : 0);
        Volume between = Cuboid.erode(empty, HALO * radius);
        return Pointwise.difference(hat, Smooth.mean(hat, between, LEVELLING * radius, 0.05f));
    }

    /** Above 0 in the nuclei, and highest where they are deep, bright and even. */
    private Volume relief(Volume hat) {
        Volume brightness = shareOfPeak(hat, Smooth.blur(hat, PEAK_BLUR * radius), PEAK_RANGE);
        Volume mask = Masks.withoutGaps(
                PerPixel.map(hat, brightness, (value, share) -> value > faintestEdge && share > EDGE ? 1 : 0),
                typicalSize(hat));
        float perSlope = (float) (SEAM * radius);
        Volume heights = PerPixel.map(
                depths(mask, brightness),
                brightness,
                shareOfPeak(Slope.of(hat), hat, SEAM_RANGE),
                (depth, share, slope) -> depth + BRIGHTNESS * Math.min(1.5f, share) - perSlope * slope);
        return PerPixel.map(
                mask,
                Smooth.blur(heights, RELIEF_BLUR * radius),
                (inside, height) -> inside * Math.max(1, height + LIFT));
    }

    /** In a crowd the mask has no necks, and the gaps between nuclei are filled. The bright cores still show both. */
    private Volume depths(Volume mask, Volume brightness) {
        Volume inCores = Depth.of(
                Masks.withoutGaps(PerPixel.map(brightness, share -> share > CORE ? 1 : 0), PINHOLE * typicalSize(mask)),
                DEEPEST * radius);
        return Pointwise.weighted(
                Depth.of(mask, DEEPEST * radius), (float) (DEPTH / radius), inCores, (float) (CORE_DEPTH / radius));
    }

    private Volume shareOfPeak(Volume values, Volume peaks, double range) {
        float least = Math.max(faintestEdge, Float.MIN_NORMAL);
        return PerPixel.map(
                values, Cuboid.dilate(peaks, range * radius), (value, peak) -> value / Math.max(peak, least));
    }

    /** In pixels. In 3-D, nuclei may be flatter than they are wide. */
    private double typicalSize(Raster shape) {
        return Math.PI * radius * radius * (shape.is3D() ? Math.max(1, radius / shape.zStep) : 1);
    }
}
