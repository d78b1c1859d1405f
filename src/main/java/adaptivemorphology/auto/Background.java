package adaptivemorphology.auto;

import adaptivemorphology.auto.internal.Scene;
import adaptivemorphology.auto.internal.Tracked;
import adaptivemorphology.core.internal.element.Cuboid;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.rows.Coarse;
import adaptivemorphology.core.internal.rows.PerPixel;
import adaptivemorphology.core.internal.rows.Smooth;
import adaptivemorphology.core.internal.threads.Job;
import adaptivemorphology.measure.internal.Noise;

/**
 * The recipe of {@link AutoRemoveBackground}. It works on cells of 2 pixels a side. Each round is a step of its own, so
 * blocks need the margin of one.
 */
final class Background {
    /** In cells: the blur that lets faint objects show above the noise. */
    private static final double BLUR = 0.65;
    /** In radii: the half side of the opening, which must not fit into a clump of objects. */
    private static final double OPENING = 3;
    /** In σ of the blurred noise: how far an opening lies under the background. */
    private static final float BIAS = 2.5f;
    /** In cells: the least σ of the mean of the background. It holds enough of them to average the noise away. */
    private static final double LEAST_SPREAD = 6;
    /** Each round reaches further under a dome of light, which the opening had cut off. */
    private static final int ROUNDS = 4;
    /** Where less than this share is background, the opening stands. */
    static final float SCARCE = 0.01f;

    /** In pixels: how far the cells and the opening may move a step. */
    private static final int STEP = 4;

    private final Scene scene;
    /** In cells. */
    private final double opening;

    private final double spread;
    private final double noiseLeft;
    private final double grain;

    Background(Scene scene, Raster shape, double radius) {
        this.scene = scene;
        Coarse grid = new Coarse(2, shape);
        opening = OPENING * Math.max(1, radius / grid.side);
        spread = Math.max(2 * radius / grid.side, LEAST_SPREAD);
        Volume cells = grid.shrink(Tracked.column(shape));
        noiseLeft = Smooth.noiseLeft(BLUR, cells) / Math.sqrt(grid.pixelsPerCell());
        double inPlane = Smooth.noiseLeft(BLUR, scene.views().planes.get(0)) / grid.side;
        grain = scene.views().shrunk(grid.side).grain(BLUR) * noiseLeft / inPlane;
    }

    /** A function of the image and its background, which is negated if the objects are dark. */
    Raster combined(Raster image, PerPixel.OfTwo function) {
        Job.Steps steps = Job.steps(ROUNDS + 2);
        Raster f = steps.next(() -> Tracked.apply(image, scene::prepared).kept());
        Raster estimate = steps.next(() -> Tracked.apply(f, this::start));
        for (int round = 0; round < ROUNDS; round++) {
            Raster before = estimate;
            estimate = steps.next(() -> Tracked.apply(f, before, this::improved));
        }
        return Tracked.apply(image, estimate, (input, under) -> {
            Tracked seen = input.pointwise(scene::seen);
            return scene.restored(seen.map(sharpened(under, seen), function), input);
        });
    }

    /**
     * At a step in the background, such as the edge of the nucleus that holds the spots, the estimate would leave a
     * rim. There it is levelled: it follows the image, between its own lowest and highest values nearby.
     */
    private Tracked sharpened(Tracked under, Tracked seen) {
        Tracked low = under.erode(STEP);
        Tracked high = under.dilate(STEP);
        Tracked levelled = seen.map(
                low,
                high,
                (f, least, most) -> most - least > 2 * Noise.CLEAR * scene.noiseAt(least)
                        ? Math.max(least, Math.min(most, scene.sign * f))
                        : Float.POSITIVE_INFINITY);
        return under.map(levelled, (smooth, sharp) -> sharp < Float.POSITIVE_INFINITY ? sharp : smooth);
    }

    /** The opening, smoothed only as far as noise and objects can have shaped it: the edge of a well stays sharp. */
    private Tracked start(Tracked f) {
        return f.onCells(2, cells -> {
            Tracked blurred = cells.blur(BLUR);
            Tracked under = blurred.open(Cuboid::openOverSides, opening);
            Tracked leeway = blurred.minus(under).smooth(spread / 4);
            return under.map(
                            under.smooth(spread / 2),
                            leeway,
                            (sharp, smooth, most) ->
                                    Math.max(sharp - most, Math.min(sharp + most, smooth)) + BIAS * noise(sharp))
                    .filled(BLUR);
        });
    }

    /** Adds the mean of what the estimate misses between the objects. */
    private Tracked improved(Tracked f, Tracked estimate) {
        return estimate.plus(1, f.onCells(2, estimate, (cells, under) -> {
            Tracked rest = cells.minus(under);
            Tracked low = rest.blur(BLUR)
                    .map(under, (height, level) -> Math.abs(height) <= Noise.CLEAR * noise(level) ? 1 : 0);
            return rest.mean(low.erode(1), spread, SCARCE).filled(BLUR);
        }));
    }

    private float noise(float value) {
        return (float) Math.max(grain, noiseLeft * scene.noise.sigma(scene.sign * value));
    }
}
