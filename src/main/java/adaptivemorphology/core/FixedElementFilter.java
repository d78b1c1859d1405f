package adaptivemorphology.core;

import adaptivemorphology.core.internal.element.FixedPair;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.operations.Derived;
import adaptivemorphology.core.internal.settings.Limits;
import java.util.Objects;

/**
 * Classical morphology (Serra, 1982): εf(x) is the minimum of f(y) − b(y − x), and δf(x) the maximum of
 * f(y) + b(y − x), over the pixels y of the image.
 *
 * <pre>new FixedElementFilter(Element.DISK, 5).apply(Operation.WHITE_TOP_HAT, image)</pre>
 */
public final class FixedElementFilter extends MorphologicalFilter {
    private final Element element;
    private final double radius;
    private double steepness = 1;

    /** The radius must be whole, except for the disk and the parabola. */
    public FixedElementFilter(Element element, double radius) {
        this.element = Objects.requireNonNull(element, "element");
        this.radius = Limits.inRange("radius", radius, 0.5, Limits.RADIUS);
    }

    /** The steepness of the parabola, in grey units; 1 by default. */
    public FixedElementFilter steepness(double value) {
        steepness = Limits.positive("steepness", value);
        return this;
    }

    @Override
    protected Raster derive(Derived operation, Raster image) {
        return FixedPair.of(element, radius, steepness, image).step(operation, image);
    }
}
