package adaptivemorphology.auto;

import adaptivemorphology.core.internal.element.Cuboid;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.Samples;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.rows.Coarse;
import adaptivemorphology.core.internal.rows.Gaussian;
import adaptivemorphology.core.internal.rows.PerPixel;
import adaptivemorphology.core.internal.rows.Pointwise;
import adaptivemorphology.core.internal.rows.Smooth;
import adaptivemorphology.core.internal.settings.Limits;
import adaptivemorphology.measure.internal.Contrast;
import adaptivemorphology.measure.internal.FilamentWidth;
import adaptivemorphology.measure.internal.Tiles;
import adaptivemorphology.measure.internal.Values;
import adaptivemorphology.oriented.internal.Ridges;
import adaptivemorphology.structural.Polarity;
import java.util.List;
import java.util.Objects;

/**
 * Shows fibres, vessels and neurites bright on 0. The response is divided by its mean, partly the local one, so that
 * faint regions count too and one threshold suits many images.
 *
 * <pre>new AutoEnhanceFilaments().apply(image)</pre>
 */
public final class AutoEnhanceFilaments extends AutoFilter {
    /** Wider filaments are sought on a coarser grid, on which they are at least this wide. */
    private static final double FINE_WIDTH = 4;
    /** The σ of the local mean, in widths, and its share in the divisor. */
    private static final double SURROUNDINGS = 9;

    private static final float LOCAL_SHARE = 1 / 3f;

    /** The first blur is in widths; the last, in pixels, hides the steps of digital lines. */
    private static final double LEAST_BLUR = 0.12;

    private static final double MOST_BLUR = 0.35;
    private static final double LAST_BLUR = 0.45;

    private double width;
    private Polarity polarity = Polarity.BRIGHT;

    /** The full width of a typical filament, in pixels. At 0, the default, it is measured. */
    public AutoEnhanceFilaments width(double pixels) {
        width = Limits.inRange("width", pixels, 0, Limits.RADIUS);
        return this;
    }

    /** That of the filaments; Bright by default. */
    public AutoEnhanceFilaments polarity(Polarity value) {
        polarity = Objects.requireNonNull(value, "polarity");
        return this;
    }

    @Override
    public Recipe fit(Samples samples) {
        Scene scene = new Scene(samples, polarity);
        double size = width > 0 ? width : Scene.rounded(FilamentWidth.of(scene.planes(samples)));
        List<Volume> tiles = scene.tiles(samples, 2 * size);
        double blur = size * blurInWidths(tiles, size, scene.groundNoise);
        float mean = new Values(Tiles.each(tiles, tile -> ridges(tile, size, blur))).mean();
        float everywhere = mean > 0 ? (1 - LOCAL_SHARE) * mean : 1;
        return new Recipe(
                size,
                (image, doubts) -> image.local(shape -> reach(shape, size, blur), block -> {
                    Volume input = block.stored();
                    Volume ridges = ridges(scene.prepared(input), size, blur);
                    Volume around = Smooth.blur(ridges, SURROUNDINGS * size);
                    return scene.restored(
                            PerPixel.map(
                                    ridges,
                                    around,
                                    (own, local) -> Math.max(0, own) / (everywhere + LOCAL_SHARE * local)),
                            input);
                }));
    }

    /** More, the nearer the filaments are to the noise. */
    private static double blurInWidths(List<Volume> tiles, double width, double noise) {
        Contrast contrast = new Contrast(
                Tiles.each(tiles, tile -> {
                    Volume smooth = Smooth.blur(tile, width / 4);
                    return Pointwise.difference(smooth, Cuboid.open(smooth, 1.5 * width));
                }),
                0);
        double wanted = noise / width / (contrast.threshold + Float.MIN_NORMAL);
        return Math.max(LEAST_BLUR, Math.min(MOST_BLUR, wanted));
    }

    private static Reach reach(Raster shape, double width, double blur) {
        Coarse grid = new Coarse(width / FINE_WIDTH, shape);
        return Scene.REACH
                .plus(Smooth.reach(2 * width, shape))
                .plus(Smooth.reach(blur, shape))
                .plus(grid.reach(
                        cells -> Ridges.reach(width / grid.side, cells).plus(Gaussian.reach(LAST_BLUR, cells)), shape))
                .plus(Smooth.reach(SURROUNDINGS * width, shape));
    }

    private static Volume ridges(Volume f, double width, double blur) {
        Coarse grid = new Coarse(width / FINE_WIDTH, f);
        Volume smooth = grid.shrink(Smooth.blur(Smooth.filled(f, 2 * width), blur));
        return grid.enlarge(Gaussian.blur(Ridges.of(smooth, width / grid.side), LAST_BLUR), f);
    }
}
