package adaptivemorphology.auto;

import adaptivemorphology.auto.internal.Scene;
import adaptivemorphology.core.internal.element.Cuboid;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.rows.Coarse;
import adaptivemorphology.core.internal.rows.Gaussian;
import adaptivemorphology.core.internal.rows.PerPixel;
import adaptivemorphology.core.internal.rows.Pointwise;
import adaptivemorphology.core.internal.rows.Smooth;
import adaptivemorphology.core.internal.threads.Job;
import adaptivemorphology.measure.internal.Contrast;
import adaptivemorphology.measure.internal.Tiles;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The recipe of {@link AutoRemoveBackground}. Each round is a step of its own, so blocks need the margin of one. */
final class Background {
    /** It works on cells of 2 pixels a side, and blurs them by this many cells. */
    private static final double BLUR = 0.65;

    private static final int ROUNDS = 4;
    /** In σ of the blurred noise: how far the opening lies under the background, and how far an object above it. */
    private static final float BIAS = 2.5f;

    private static final float OBJECT = 4;
    /** The cells around an object that do not count as background. */
    private static final int HALO = 1;
    /** Where less than this share is background, the opening stands. */
    private static final float SCARCE = 0.01f;

    private final Scene scene;
    private final Coarse grid;
    /** In cells. */
    private final double opening;

    private final double spread;
    private final double noiseLeft;
    /** The σ of the blurred ground as it was seen. After a denoising, this is all that is left of the noise. */
    private final double grain;

    Background(Scene scene, List<Volume> tiles, double radius, boolean hasObjects) {
        this.scene = scene;
        grid = new Coarse(2, tiles.get(0));
        opening = 3 * Math.max(radius, 2) / grid.side;
        spread = Math.max(2 * radius, 12) / grid.side;
        List<Volume> hats = Tiles.each(tiles, tile -> {
            Volume smooth = Gaussian.blur(grid.shrink(tile), BLUR);
            return Pointwise.difference(smooth, Cuboid.openOverCorners(smooth, opening));
        });
        noiseLeft = Smooth.noiseLeft(BLUR, hats.get(0)) / Math.sqrt(grid.pixelsPerCell());
        Contrast contrast = new Contrast(hats, 0);
        grain = hasObjects ? Math.min(contrast.spread, contrast.threshold / (2 * OBJECT)) : contrast.spread;
    }

    /** A function of the image and its background, which is negated if the objects are dark. */
    Raster combined(Raster image, PerPixel.OfTwo function) {
        Job.Steps steps = Job.steps(ROUNDS + 2);
        Raster f = steps.next(() -> image.local(shape -> Scene.REACH, block -> scene.prepared(block.stored()))
                .kept());
        Raster estimate = steps.next(() -> f.local(this::reachOfStart, block -> start(block.stored())));
        for (int round = 0; round < ROUNDS; round++) {
            Raster before = estimate;
            estimate = steps.next(() -> step(f, before, this::reachOfRound, this::improved));
        }
        return step(
                image,
                estimate,
                shape -> Reach.NONE,
                (input, under) -> scene.restored(PerPixel.map(scene.seen(input), under, function), input));
    }

    private static Raster step(
            Raster f, Raster estimate, Function<Raster, Reach> reach, BiFunction<Volume, Volume, Volume> step) {
        UnaryOperator<List<Raster>> onBlocks = blocks -> Collections.singletonList(
                step.apply(blocks.get(0).stored(), blocks.get(1).stored()));
        return f.local(reach, Collections.singletonList(estimate), 1, onBlocks).get(0);
    }

    private Reach reachOfStart(Raster shape) {
        return grid.reach(
                cells -> Gaussian.reach(BLUR, cells)
                        .times(2)
                        .plus(Cuboid.reach(opening, cells).times(2))
                        .plus(Smooth.reach(spread / 2, cells)),
                shape);
    }

    /** The opening, smoothed only as far as noise and objects can have shaped it: the edge of a well stays sharp. */
    private Volume start(Volume f) {
        Volume blurred = Gaussian.blur(grid.shrink(f), BLUR);
        Volume under = Cuboid.openOverSides(blurred, opening);
        Volume above = Smooth.blur(Pointwise.difference(blurred, under), spread / 4);
        Volume start = PerPixel.map(
                under,
                Smooth.blur(under, spread / 2),
                above,
                (sharp, smooth, leeway) ->
                        Math.max(sharp - leeway, Math.min(sharp + leeway, smooth)) + BIAS * noise(sharp));
        return grid.enlarge(Smooth.filled(start, BLUR), f);
    }

    private Reach reachOfRound(Raster shape) {
        return grid.reach(
                cells -> Gaussian.reach(BLUR, cells)
                        .times(2)
                        .plus(Cuboid.reach(HALO, cells))
                        .plus(Smooth.reach(spread, cells)),
                shape);
    }

    private Volume improved(Volume f, Volume estimate) {
        Volume under = grid.shrink(estimate);
        Volume rest = Pointwise.difference(grid.shrink(f), under);
        Volume low = PerPixel.map(
                Gaussian.blur(rest, BLUR), under, (height, level) -> height <= OBJECT * noise(level) ? 1 : 0);
        Volume missed = Smooth.mean(rest, Cuboid.erode(low, HALO), spread, SCARCE);
        return Pointwise.sum(estimate, grid.enlarge(Smooth.filled(missed, BLUR), f));
    }

    private float noise(float value) {
        return (float) Math.max(grain, noiseLeft * scene.noise.sigma(scene.sign * value));
    }
}
