package adaptivemorphology.auto;

import adaptivemorphology.auto.internal.Scene;
import adaptivemorphology.core.internal.image.Samples;
import adaptivemorphology.core.internal.rows.PerPixel;
import adaptivemorphology.core.internal.settings.Limits;
import adaptivemorphology.core.internal.settings.Names;
import adaptivemorphology.measure.internal.RoundSize;
import adaptivemorphology.measure.internal.Values;
import adaptivemorphology.structural.Polarity;
import java.util.Objects;

/**
 * Removes an uneven background without bias. An opening lies under the noise, so it only gives the start: what it
 * misses is then measured between the objects, and spread under them.
 *
 * <pre>new AutoRemoveBackground().apply(image)</pre>
 */
public final class AutoRemoveBackground extends AutoFilter {
    /** Where nothing stands out from the noise. */
    private static final double USUAL_RADIUS = 10;

    private double radius;
    private Polarity polarity = Polarity.BRIGHT;
    private Output output = Output.CORRECTED;

    /**
     * That of the objects, in pixels; what is three times as large is background. At 0, the default, it is measured.
     */
    public AutoRemoveBackground radius(double pixels) {
        radius = Limits.inRange("radius", pixels, 0, Limits.RADIUS);
        return this;
    }

    /** That of the objects; Bright by default. */
    public AutoRemoveBackground polarity(Polarity value) {
        polarity = Objects.requireNonNull(value, "polarity");
        return this;
    }

    /** Corrected by default. */
    public AutoRemoveBackground output(Output value) {
        output = Objects.requireNonNull(value, "output");
        return this;
    }

    @Override
    public Recipe fit(Samples samples) {
        Scene scene = new Scene(samples, polarity);
        double found = radius > 0 ? radius : RoundSize.of(scene.views()).size();
        double size = found > 0 ? found : USUAL_RADIUS;
        float ground = scene.sign > 0 ? 0 : -new Values(scene.planes(samples)).quantile(0.25);
        PerPixel.OfTwo result = output == Output.CORRECTED
                ? (f, under) -> f - scene.sign * under + ground
                : (f, under) -> scene.sign * under;
        Background background = new Background(scene, scene.tiles(samples, size), size, found > 0);
        return new Recipe(size, (image, doubts) -> background.combined(image.kept(), result));
    }

    /** What the filter gives. */
    public enum Output {
        /** Bright objects on 0; dark ones on an even, light ground. */
        CORRECTED,
        /** The background that it found. */
        BACKGROUND;

        @Override
        public String toString() {
            return Names.of(this);
        }
    }
}
