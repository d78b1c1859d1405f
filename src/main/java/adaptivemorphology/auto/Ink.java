package adaptivemorphology.auto;

import adaptivemorphology.auto.internal.Scene;
import adaptivemorphology.core.internal.element.Cuboid;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.lattice.Masks;
import adaptivemorphology.core.internal.rows.Coarse;
import adaptivemorphology.core.internal.rows.Gaussian;
import adaptivemorphology.core.internal.rows.PerPixel;
import adaptivemorphology.core.internal.rows.Slope;
import adaptivemorphology.core.internal.rows.Smooth;
import adaptivemorphology.measure.internal.Contrast;
import adaptivemorphology.measure.internal.Tiles;
import adaptivemorphology.measure.internal.Values;
import java.util.List;
import java.util.function.Function;

/** The recipe of {@link AutoBinarizePage}. It works on the negative, in which ink is bright. */
final class Ink {
    /** Blurs, in pixels. They shrink or grow with strokes that are thinner or thicker than these. */
    private static final double THIN_STROKE = 3.5;

    private static final double THICK_STROKE = 8;

    private static final double BLUR = 1;
    private static final double PAPER_BLUR = 1.5;
    private static final double EDGE_BLUR = 1.5;
    /** Sizes, in strokes. */
    private static final double PAPER = 2;

    private static final double GRAIN = 4;
    private static final double FAINT_RUN = 24;
    /** A pixel toggles at these shares of the darkness of the edges nearby, and of its darkest neighbour. */
    private static final float OF_EDGES = 0.55f;

    private static final float OF_DARKEST = 0.2f;
    /**
     * In Otsu's thresholds: the limits of that level, the darkest paper, and the slope of a sharp edge. Grainy paper
     * raises them.
     */
    private static final float FAINTEST = 0.2f;

    private static final float PAPER_DARKNESS = 0.9f;
    private static final float SURE = 1.8f;
    private static final float SHARP = 1.6f;
    private static final float PER_GRAIN = 1.35f;

    /** A sharp edge must also be this many σ darker than the paper, and this many times as steep as its grain. */
    private static final float OVER_NOISE = 7;

    private static final float OVER_GRAIN = 4.5f;

    private final Scene scene;
    private final double stroke;
    private final double scale;
    private final Coarse grid;
    private final float black;
    private final float dimmest;
    private final Contrast contrast;
    private final float slope;
    private final float sharpest;

    Ink(Scene scene, List<Volume> planes, double stroke) {
        this.scene = scene;
        this.stroke = stroke;
        scale = Math.max(Math.min(1, stroke / THIN_STROKE), stroke / THICK_STROKE);
        grid = new Coarse(2 * Math.max(1, scale), planes.get(0));
        Values values = new Values(Tiles.each(planes, plane -> Gaussian.blur(plane, 1)));
        black = values.quantile(0.999);
        dimmest = (black - values.quantile(0.5)) / 2 + Float.MIN_NORMAL;
        List<Volume> darknesses = Tiles.each(planes, plane -> darkness(plane, 0));
        double light = black - values.quantile(0.5) + dimmest;
        contrast = new Contrast(darknesses, scene.groundNoise * Smooth.noiseLeft(BLUR * scale, planes.get(0)) / light);
        Values slopes = new Values(Tiles.each(darknesses, Slope::of));
        slope = slopes.split(slopes.quantile(0.995));
        sharpest = slopes.above(slope).quantile(0.9);
    }

    /** How much darker than the paper around it each pixel is, as a share of the light that the paper gets. */
    private Volume darkness(Volume f, float ground) {
        Volume cells = Gaussian.blur(grid.shrink(f), PAPER_BLUR * scale / grid.side);
        Volume paper = Gaussian.blur(
                Cuboid.openOverCorners(cells, (PAPER * stroke + 1) / grid.side), PAPER_BLUR * scale / grid.side);
        return PerPixel.map(
                Smooth.blur(f, BLUR * scale),
                grid.enlarge(Smooth.filled(paper, 1), f),
                (value, under) -> (value - under) / (Math.max(0, black - under) + dimmest) - ground);
    }

    Reach reach(Raster shape) {
        Function<Raster, Reach> paper = cells -> Gaussian.reach(PAPER_BLUR * scale / grid.side, cells)
                .plus(Cuboid.reach((PAPER * stroke + 1) / grid.side, cells))
                .plus(Gaussian.reach(1, cells))
                .times(2);
        return Scene.REACH
                .plus(grid.reach(paper, shape).max(Smooth.reach(BLUR * scale, shape)))
                .plus(Reach.distance(2 + 2 * scale + FAINT_RUN * stroke, shape))
                .plus(Smooth.reach(EDGE_BLUR * scale, shape)
                        .max(grid.reach(
                                cells -> Smooth.reach(GRAIN * stroke / grid.side, cells)
                                        .plus(Gaussian.reach(1, cells)),
                                shape)));
    }

    Volume page(Volume input) {
        Volume marks = marks(darkness(scene.prepared(input), contrast.ground));
        return PerPixel.map(Masks.nearSeeds(marks.withHolesAs(0), (int) (FAINT_RUN * stroke)), ink -> 255 * (1 - ink));
    }

    /** 1 where a pixel is dark enough for ink, and 2 where it is on a sharp edge too. */
    private Volume marks(Volume darkness) {
        // The sample of a nearly empty page may have held no ink.
        float threshold = Math.max(contrast.threshold, OVER_NOISE / 2 * contrast.spread);
        Volume slopes = Slope.of(darkness);
        Volume edges = Smooth.mean(darkness, PerPixel.map(slopes, s -> s * s), EDGE_BLUR * scale, Float.MIN_NORMAL);
        Volume darkest = Cuboid.dilate(darkness, scale);
        Volume paper = PerPixel.map(grid.shrink(darkest), d -> d < PAPER_DARKNESS * threshold ? 1 : 0);
        Volume grain = grid.enlarge(
                Smooth.filled(Smooth.mean(grid.shrink(slopes), paper, GRAIN * stroke / grid.side, 1e-3f), 1), slopes);
        float aboveNoise = OVER_NOISE * contrast.spread;
        return darkness.mapRows((y, out) -> {
            float[] values = darkness.row(y);
            for (int x = 0; x < out.length; x++) {
                if (!(values[x] > FAINTEST * threshold)) continue;
                float raise = PER_GRAIN * grain.row(y)[x];
                float level = Math.min(SURE * threshold, OF_EDGES * edges.row(y)[x] + OF_DARKEST * darkest.row(y)[x]);
                if (!(values[x] > level && values[x] > (FAINTEST + raise / slope) * threshold)) continue;
                float sharp = Math.max(Math.min(SHARP * slope, sharpest) + raise, OVER_GRAIN * grain.row(y)[x]);
                out[x] = darkest.row(y)[x] > aboveNoise && slopes.row(y)[x] >= sharp ? 2 : 1;
            }
        });
    }
}
