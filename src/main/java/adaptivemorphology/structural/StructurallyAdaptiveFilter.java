package adaptivemorphology.structural;

import adaptivemorphology.core.Element;
import adaptivemorphology.core.MorphologicalFilter;
import adaptivemorphology.core.internal.element.FixedPair;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.operations.Derived;
import adaptivemorphology.core.internal.settings.Limits;
import adaptivemorphology.levelling.LevellingPyramid;
import java.util.Objects;

/**
 * Treats each layer of a {@link Decomposition} at its own scale (Angulo and Velasco-Forero, 2011): for ψ an erosion,
 * dilation, opening or closing, the result is c + ψ_last(s) + Σ ψₙ(tₙ). Composed operations decompose each
 * intermediate image afresh. The pair is not adjoint, and the openings are not quite idempotent.
 *
 * <pre>new StructurallyAdaptiveFilter(Element.HEXAGON, new LevellingPyramid(1, 1, 4)).apply(Operation.CENTRE, image)
 * </pre>
 */
public final class StructurallyAdaptiveFilter extends MorphologicalFilter {
    private final Element element;
    private final LevellingPyramid pyramid;
    private double steepness = 1;

    public StructurallyAdaptiveFilter(Element element, LevellingPyramid pyramid) {
        this.element = Objects.requireNonNull(element, "element");
        this.pyramid = Objects.requireNonNull(pyramid, "pyramid");
    }

    /** The steepness of the parabola, in grey units; 1 by default. */
    public StructurallyAdaptiveFilter steepness(double value) {
        steepness = Limits.positive("steepness", value);
        return this;
    }

    @Override
    protected Raster derive(Derived operation, Raster image) {
        return operation.by(new LayeredPair(pyramid, scale -> FixedPair.of(element, scale, steepness, image)), image);
    }
}
