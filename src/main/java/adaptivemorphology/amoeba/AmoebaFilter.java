package adaptivemorphology.amoeba;

import adaptivemorphology.core.Pilot;
import adaptivemorphology.core.internal.image.Chain;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.operations.DualPair;
import adaptivemorphology.core.internal.operations.PilotImages;
import adaptivemorphology.core.internal.settings.Limits;
import java.util.Objects;

/**
 * Morphological amoebas (Lerallut, Decencière and Meyer, 2005). A step between neighbours of the Square grid costs
 * length + lambda·|Δpilot|/u, rounded to a multiple of 1/256, and A(x) holds the pixels at a path cost of at most the
 * radius.
 *
 * <pre>new AmoebaFilter(5).lambda(0.25).median(image)</pre>
 */
public final class AmoebaFilter extends AbstractAmoebaFilter {
    /** The stated limit on the radius. */
    public static final int LARGEST_RADIUS = 100;

    private final double radius;
    private double lambda = 0.25;
    private StepLength length = StepLength.EUCLIDEAN;
    private Pilot pilot = Pilot.blurred(1);

    /** The radius is from 1 to 100, and whole for ASF and AASF. */
    public AmoebaFilter(double radius) {
        this.radius = Limits.inRange("radius", radius, 1, LARGEST_RADIUS);
    }

    /** The cost of one grey unit of difference, in pixels; 0.25 by default. */
    public AmoebaFilter lambda(double value) {
        lambda = Limits.inRange("lambda", value, 0, Limits.NUMBER);
        return this;
    }

    /** Euclidean by default. */
    public AmoebaFilter length(StepLength value) {
        length = Objects.requireNonNull(value, "length");
        return this;
    }

    /** By default the image, blurred with σ = 1. It may have several channels. */
    public AmoebaFilter pilot(Pilot value) {
        pilot = Objects.requireNonNull(value, "pilot");
        return this;
    }

    @Override
    Chain<Amoebas> amoebasOf(Raster image) {
        return PilotImages.channels(pilot, image)
                .then(shape -> Reach.NONE, (blurred, block) -> ofRadius(new PilotGrid(blurred, block.image()), radius));
    }

    @Override
    double size() {
        return radius;
    }

    /** Costs are rounded, and so a step may cost a little less than its length. */
    @Override
    Reach reach(double size, Raster image) {
        double alongZ = Math.max(1e-9, length.of(new int[] {0, 0, 1}, image.zStep) - 1.0 / 512);
        return Reach.of((int) size, (int) (size / alongZ));
    }

    private Amoebas ofRadius(PilotGrid grid, double size) {
        return Amoebas.onGrid(
                grid,
                Metric.ofAmoeba(grid, length, lambda, size),
                () -> DualPair.upTo("radius", size, n -> ofRadius(grid, n)));
    }
}
