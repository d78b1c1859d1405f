package adaptivemorphology.cells;

import adaptivemorphology.auto.internal.Scene;
import adaptivemorphology.core.Element;
import adaptivemorphology.core.Operation;
import adaptivemorphology.core.internal.element.FixedPair;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Samples;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.rows.Gaussian;
import adaptivemorphology.core.internal.rows.PerPixel;
import adaptivemorphology.core.internal.rows.Pointwise;
import adaptivemorphology.measure.internal.Tiles;
import adaptivemorphology.measure.internal.Values;
import adaptivemorphology.watershed.internal.Flood;
import adaptivemorphology.watershed.internal.Steps;
import java.util.Collections;
import java.util.List;

/** Cells from their cytoplasm: all that is brighter than the ground is shared out among the nuclei by a watershed. */
final class Bodies {
    private static final int SIDE = 512;
    private static final int TILES = 8;
    /** Against noise, in pixels. */
    private static final double BLUR = 1;
    /** The share of pixels that is darker than the ground. */
    private static final double GROUND = 0.005;
    /** The logarithm starts this share of the image's range under the ground, so that it does not magnify noise. */
    private static final double SOFTNESS = 0.025;
    /** The edge lies this share of the way from the ground to Otsu's threshold: cells thin out at their edges. */
    private static final float OF_OTSU = 0.8f;
    /** How much the relief rises over one cell radius from a nucleus. It keeps cells compact where no seam shows. */
    private static final double PULL = 0.3;
    /** In radii: the widest gap in a cell that is closed. */
    private static final double GAP = 0.1;

    /** The share of the variance that the threshold explains: at most 0.64 in pure noise. */
    final double separation;

    private final Scene scene;
    private final float ground;
    private final float softness;
    private final float threshold;

    Bodies(Samples samples, Scene scene) {
        this.scene = scene;
        List<Volume> planes = Tiles.each(samples.tiles(SIDE, 1, TILES), this::smooth);
        Values values = new Values(planes);
        ground = values.quantile(GROUND);
        softness = (float) Math.max(Float.MIN_NORMAL, SOFTNESS * (values.quantile(0.99) - ground));
        Values logs = new Values(Tiles.each(planes, this::logarithm));
        float otsu = logs.split(logs.quantile(0.99));
        separation = logs.separation(otsu);
        float dark = logs.upTo(otsu).mean();
        threshold = dark + OF_OTSU * (otsu - dark);
    }

    private Volume smooth(Volume f) {
        return Gaussian.blur(scene.prepared(f), BLUR);
    }

    /** On this scale a dim cell stands out nearly as well as a bright one. */
    private Volume logarithm(Volume f) {
        return PerPixel.map(f, value -> (float) Math.log(1 + Math.max(0, value - ground) / softness));
    }

    /** At a sensitivity of 2, cytoplasm may be half as bright. */
    Raster cells(Raster image, Seeds seeds, double sensitivity) {
        Raster logs = Steps.near(
                        image, shape -> Scene.REACH.plus(Gaussian.reach(BLUR, shape)), f -> logarithm(smooth(f)))
                .kept();
        float least = (float) Math.log1p(Math.expm1(threshold) / sensitivity);
        Raster bright = Steps.each(logs, seeds.labels, (value, nucleus) -> value > least || nucleus > 0 ? 1 : 0);
        Raster mask = FixedPair.of(Element.DISK, GAP * seeds.radius, 0, image).step(Operation.CLOSING, bright);
        Raster relief = Pointwise.weighted(logs, -1, seeds.distances(), (float) (PULL / seeds.radius));
        return Flood.of(relief, seeds.labels, Collections.singletonList(mask));
    }
}
