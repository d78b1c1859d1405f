package adaptivemorphology.oriented;

import adaptivemorphology.core.MorphologicalFilter;
import adaptivemorphology.core.Pilot;
import adaptivemorphology.core.internal.image.Chain;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.operations.Derived;
import adaptivemorphology.core.internal.operations.DualPair;
import adaptivemorphology.core.internal.operations.PilotImages;
import adaptivemorphology.core.internal.rows.Chords;
import adaptivemorphology.core.internal.settings.Limits;
import java.util.Objects;

/**
 * Bilateral morphology (Angulo, 2013). Inside a disk or ball, a pixel y costs the centre x
 * c = d² / 2σs² + (Δpilot / u)² / 2σr². The flat element holds the pixels with exp(−c) ≥ cutoff; the quadratic profile
 * is the structuring function −u·c. Both are symmetric, so erosion and dilation are adjoint and dual.
 *
 * <pre>new BilateralFilter(5, 3, 20).apply(Operation.AVERAGED, image)</pre>
 */
public final class BilateralFilter extends MorphologicalFilter {
    /** The largest radius in a plane. */
    public static final int MAX_RADIUS = 100;

    private static final int MAX_RADIUS_3D = 20;
    private static final double NARROWEST = 0.001;

    private final double radius;
    private final double sigmaSpace;
    private final double sigmaRange;
    private Profile profile = Profile.FLAT;
    private double cutoff = 0.2;
    private Pilot pilot = Pilot.blurred(1);

    /** The radius and σs are in x pixels, σr in grey units. */
    public BilateralFilter(double radius, double sigmaSpace, double sigmaRange) {
        this.radius = Limits.inRange("radius", radius, 0.5, MAX_RADIUS);
        this.sigmaSpace = Limits.inRange("sigma_space", sigmaSpace, NARROWEST, Limits.NUMBER);
        this.sigmaRange = Limits.inRange("sigma_range", sigmaRange, NARROWEST, Limits.NUMBER);
    }

    /** {@link Profile#FLAT} by default. */
    public BilateralFilter profile(Profile value) {
        if (value == Profile.GEODESIC) throw new IllegalArgumentException("Only ellipses have a Geodesic profile.");
        profile = Objects.requireNonNull(value, "profile");
        return this;
    }

    /** The product of the two Gaussians that a pixel of the flat element must reach; 0.2 by default. */
    public BilateralFilter cutoff(double value) {
        cutoff = Limits.inRange("cutoff", value, 0, 1);
        return this;
    }

    /** The image blurred by one pixel, unless set. */
    public BilateralFilter pilot(Pilot value) {
        pilot = Objects.requireNonNull(value, "pilot");
        return this;
    }

    @Override
    protected Raster derive(Derived operation, Raster image) {
        if (image.is3D()) Limits.inRange("In 3D, radius", radius, 0.5, MAX_RADIUS_3D);
        double budget = -Math.log(Math.max(cutoff, Double.MIN_VALUE));
        Chain<DualPair> pair = PilotImages.single(pilot, image)
                .then(
                        shape -> Reach.NONE,
                        guide -> new BilateralPair(guide, radius, sigmaSpace, sigmaRange, profile, budget));
        return operation.by(pair, radius, size -> Chords.reachOfDisk(size, image));
    }
}
