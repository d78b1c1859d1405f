package adaptivemorphology.auto;

import adaptivemorphology.auto.internal.Scene;
import adaptivemorphology.auto.internal.Tracked;
import adaptivemorphology.core.internal.element.Cuboid;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Samples;
import adaptivemorphology.core.internal.image.Survey;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.rows.Coarse;
import adaptivemorphology.core.internal.rows.Pointwise;
import adaptivemorphology.core.internal.rows.Smooth;
import adaptivemorphology.core.internal.settings.Limits;
import adaptivemorphology.measure.internal.Blobs;
import adaptivemorphology.measure.internal.LineWidth;
import adaptivemorphology.measure.internal.Tiles;
import adaptivemorphology.measure.internal.Values;
import adaptivemorphology.measure.internal.Views;
import adaptivemorphology.oriented.internal.Ridges;
import adaptivemorphology.structural.Polarity;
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
    private static final double LAST_BLUR = 0.47;

    /** Between those limits, the blur is this many times the noise over the height of the filaments, in pixels. */
    private static final double PER_NOISE = 3.5;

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
        if (width > 0) return recipe(width, "");
        Views views = new Scene(samples, polarity).views();
        LineWidth lines = new LineWidth(views);
        String doubt = lines.doubt("width", "Few lines stand out: check polarity, or set width.");
        // In a slice of a volume, a filament that climbs is a blob too.
        if (doubt.isEmpty() && !samples.shape().is3D() && Blobs.prevail(views, lines.pixels())) {
            doubt = "Most objects are round, and not lines: check channels, or set width.";
        }
        return recipe(lines.pixels(), doubt);
    }

    private Recipe recipe(double size, String doubt) {
        Polarity sought = polarity;
        return new Recipe(size, (image, doubts) -> {
            doubts.add(doubt);
            Scene scene = new Scene(image, sought);
            double blur = size * blurInWidths(scene, size);
            Raster ridges = Tracked.apply(image, f -> ridges(scene.prepared(f), size, blur))
                    .kept();
            double mean = Survey.mean(ridges);
            float everywhere = mean > 0 ? (float) ((1 - LOCAL_SHARE) * mean) : 1;
            return Tracked.apply(
                    image,
                    ridges,
                    (input, response) -> scene.restored(
                            response.map(
                                    response.smooth(SURROUNDINGS * size),
                                    (own, local) -> own / (everywhere + LOCAL_SHARE * local)),
                            input));
        });
    }

    /** More, the nearer the filaments are to the noise. */
    private static double blurInWidths(Scene scene, double width) {
        Values heights = new Values(
                Tiles.each(scene.views().busiest(Views.PATCH).planes, patch -> {
                    Volume smooth = Smooth.blur(patch, width / 4);
                    return Pointwise.difference(smooth, Cuboid.open(smooth, 1.5 * width));
                }),
                Values.QUICK);
        double wanted = PER_NOISE
                * scene.groundNoise
                / width
                / (heights.quantile(0.98) - heights.quantile(0.5) + Float.MIN_NORMAL);
        return Math.max(LEAST_BLUR, Math.min(MOST_BLUR, wanted));
    }

    private static Tracked ridges(Tracked f, double width, double blur) {
        double onCells = width / new Coarse(width / FINE_WIDTH, f.pixels()).side;
        return f.filled(2 * width)
                .smooth(blur)
                .onCells(
                        width / FINE_WIDTH,
                        cells -> cells.then(shape -> Ridges.reach(onCells, shape), all -> Ridges.of(all, onCells))
                                .blur(LAST_BLUR))
                .pointwise(all -> f.pixels().withValuesOf(all), f);
    }
}
