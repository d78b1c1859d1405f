package adaptivemorphology.cells;

import adaptivemorphology.core.Element;
import adaptivemorphology.core.Operation;
import adaptivemorphology.core.internal.element.Depth;
import adaptivemorphology.core.internal.element.FixedPair;
import adaptivemorphology.core.internal.image.Labels;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.Samples;
import adaptivemorphology.core.internal.image.Survey;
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
    /** In radii: the distance at which that pull ends, and the widest gap in a cell that is closed. */
    private static final double FARTHEST = 3;

    private static final double GAP = 0.1;

    /** The share of the variance that the threshold explains: at most 0.64 in pure noise. */
    final double separation;

    private final float sign;
    private final float ground;
    private final float softness;
    private final float threshold;

    Bodies(Samples samples, float sign) {
        this.sign = sign;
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
        return Gaussian.blur(PerPixel.map(f, value -> sign * value), BLUR);
    }

    /** On this scale a dim cell stands out nearly as well as a bright one. */
    private Volume logarithm(Volume f) {
        return PerPixel.map(f, value -> (float) Math.log(1 + Math.max(0, value - ground) / softness));
    }

    /** That of a disk or a ball with the nuclei's mean size, in pixels. */
    static double meanRadius(Labels nuclei) {
        Raster image = nuclei.image;
        double share = Survey.mean(Steps.each(image, f -> PerPixel.map(f, label -> label > 0 ? 1 : 0)));
        double size = share * image.bounds().pixelCount() / nuclei.count;
        return Math.max(1, image.is3D() ? Math.cbrt(size * image.zStep * 3 / 4 / Math.PI) : Math.sqrt(size / Math.PI));
    }

    /** At a sensitivity of 2, cytoplasm may be half as bright. */
    Raster cells(Raster image, Raster nuclei, double radius, double sensitivity) {
        Raster logs = Steps.near(image, shape -> Gaussian.reach(BLUR, shape), f -> logarithm(smooth(f)))
                .kept();
        float least = (float) Math.log1p(Math.expm1(threshold) / sensitivity);
        Raster bright = Steps.each(logs, nuclei, (value, nucleus) -> value > least || nucleus > 0 ? 1 : 0);
        Raster mask = FixedPair.of(Element.DISK, GAP * radius, 0, image).step(Operation.CLOSING, bright);
        Raster distances = Steps.near(
                nuclei,
                shape -> Reach.distance(FARTHEST * radius + 1, shape),
                f -> Depth.of(PerPixel.map(f, nucleus -> nucleus > 0 ? 0 : 1), FARTHEST * radius));
        Raster relief = Pointwise.weighted(logs, -1, distances, (float) (PULL / radius));
        return Flood.of(relief, nuclei, Collections.singletonList(mask));
    }
}
