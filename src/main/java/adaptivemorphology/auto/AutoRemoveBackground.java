package adaptivemorphology.auto;

import adaptivemorphology.auto.internal.Scene;
import adaptivemorphology.core.internal.image.Samples;
import adaptivemorphology.core.internal.rows.PerPixel;
import adaptivemorphology.core.internal.settings.Limits;
import adaptivemorphology.core.internal.settings.Names;
import adaptivemorphology.measure.internal.Ballot;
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
    /** The least that is measured. A smaller one would take the trunks of a network for background. */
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
        if (radius > 0) return recipe(radius, "");
        Ballot sizes = RoundSize.of(new Scene(samples, polarity).views());
        return recipe(Math.max(sizes.size(), USUAL_RADIUS), sizes.size() > USUAL_RADIUS ? sizes.doubt("radius") : "");
    }

    private Recipe recipe(double size, String doubt) {
        Polarity sought = polarity;
        boolean corrected = output == Output.CORRECTED;
        return new Recipe(size, (image, doubts) -> {
            doubts.add(doubt);
            Scene scene = new Scene(image, sought);
            float ground = scene.sign > 0 ? 0 : -new Values(scene.views().planes).quantile(0.25);
            PerPixel.OfTwo result =
                    corrected ? (f, under) -> f - scene.sign * under + ground : (f, under) -> scene.sign * under;
            return new Background(scene, image, size).combined(image.kept(), result);
        });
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
