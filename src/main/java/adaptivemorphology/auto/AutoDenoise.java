package adaptivemorphology.auto;

import adaptivemorphology.amoeba.internal.AmoebaMean;
import adaptivemorphology.auto.internal.Scene;
import adaptivemorphology.auto.internal.Tracked;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Samples;
import adaptivemorphology.core.internal.rows.Smooth;
import adaptivemorphology.core.internal.settings.Limits;
import adaptivemorphology.core.internal.settings.Names;
import adaptivemorphology.graph.internal.PatchMean;
import adaptivemorphology.measure.internal.Ballot;
import adaptivemorphology.structural.Polarity;
import java.util.Objects;

/**
 * Removes noise, and keeps the mean brightness. Only the pilot, which decides what is averaged, is brought to an even
 * noise; the values that are averaged are the image's own.
 *
 * <pre>new AutoDenoise().apply(image)</pre>
 */
public final class AutoDenoise extends AutoFilter {
    /** The stated limit on the strength. */
    public static final int STRONGEST = 10;
    /** What the filter took away is given back, blurred by this σ. */
    private static final double BALANCE = 8;
    /** The pilot's holes are filled by a blur of this σ, which reaches past the patches. */
    private static final double FILL = 1.5;

    /** In σ of the pilot's noise. */
    private static final double PATCH_TOLERANCE = 1.6;

    private static final double AMOEBA_TOLERANCE = 8.2;
    private static final double RADIUS = 7.1;

    private Method method = Method.PATCHES;
    private double strength = 1;
    private double noise;

    /** Patches by default. */
    public AutoDenoise method(Method value) {
        method = Objects.requireNonNull(value, "method");
        return this;
    }

    /** More than 1, the default, smooths more; 0 changes nothing. */
    public AutoDenoise strength(double value) {
        strength = Limits.inRange("strength", value, 0, STRONGEST);
        return this;
    }

    /** The σ of the noise in stored values. At 0, the default, it is measured for each brightness. */
    public AutoDenoise noise(double sigma) {
        noise = Limits.inRange("noise", sigma, 0, Limits.NUMBER);
        return this;
    }

    @Override
    public Recipe fit(Samples samples) {
        Scene scene = new Scene(samples, Polarity.BRIGHT, noise, 1);
        double sigma = Ballot.rounded(scene.noise.typical());
        if (scene.noise.isZero() || strength == 0)
            return new Recipe(sigma, (image, doubts) -> Tracked.apply(image, f -> f));
        Steps steps = new Steps(scene, method, strength);
        return new Recipe(sigma, (image, doubts) -> Tracked.apply(image, steps::apply));
    }

    /** Which pixels are averaged. */
    public enum Method {
        /** Those nearby whose surroundings look alike. */
        PATCHES,
        /** Those that can be reached without crossing an edge. */
        AMOEBA;

        @Override
        public String toString() {
            return Names.of(this);
        }
    }

    private static final class Steps {
        private final Scene scene;
        private final boolean patches;
        private final double strength;
        private final double pilotBlur;
        private final double lastBlur;

        Steps(Scene scene, Method method, double strength) {
            this.scene = scene;
            // Where texture is far above the noise all over, much of what was taken for noise is texture too.
            this.strength = strength * Math.max(0.4, Math.min(1, Math.sqrt(6 / scene.noise.usualDetail())));
            patches = method == Method.PATCHES;
            // The less detail there is above the noise, the less a blur can harm.
            pilotBlur = Math.max(0.35, 1.06 * Math.pow(Math.max(1.5, scene.noise.detail()), -0.2));
            double harmless = Math.pow(Math.max(0.004, scene.noise.fineDetail()), -0.2);
            lastBlur = (patches ? 0.27 : 0.34) * Math.sqrt(this.strength) * harmless;
        }

        /** In 3-D, a smaller one holds as many pixels. */
        private double radius(Raster shape) {
            return shape.is3D() ? Math.min(RADIUS, (patches ? 3.8 : 4.6) * Math.cbrt(shape.zStep)) : RADIUS;
        }

        Tracked apply(Tracked input) {
            Tracked f = scene.prepared(input);
            Tracked mean = mean(f).blur(lastBlur);
            return scene.restored(mean.plus(1, f.minus(mean).smooth(BALANCE)), input);
        }

        private Tracked mean(Tracked image) {
            Tracked pilot =
                    image.pointwise(scene.noise::stabilised).filled(FILL).blur(pilotBlur);
            double noise = strength * Smooth.noiseLeft(pilotBlur, image.pixels());
            double radius = radius(image.pixels());
            return image.then(
                    shape -> PatchMean.reach(radius, shape),
                    f -> patches
                            ? PatchMean.of(f, pilot.pixels(), radius, PATCH_TOLERANCE * noise)
                            : AmoebaMean.of(f, pilot.pixels(), radius, AMOEBA_TOLERANCE * noise),
                    pilot);
        }
    }
}
