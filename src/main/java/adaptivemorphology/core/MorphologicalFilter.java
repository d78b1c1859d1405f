package adaptivemorphology.core;

import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.image.VolumeImg;
import adaptivemorphology.core.internal.operations.Derived;
import adaptivemorphology.core.internal.operations.DualPair;
import adaptivemorphology.core.internal.settings.Limits;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;

/**
 * An erosion and a dilation, with every {@link Operation} that derives from them. There are no pixels outside the
 * image, and results do not depend on the number of threads.
 *
 * <p>Setters change the filter and return it. Once it is set up, any number of threads may apply it. Bad settings
 * and images end in an {@link IllegalArgumentException} that names the cause. Only this library may extend this class.
 */
public abstract class MorphologicalFilter {
    /** The threshold of {@link Operation#EDGES} in {@link #apply}, in grey units. */
    public static final double DEFAULT_EDGE_THRESHOLD = 30;

    protected MorphologicalFilter() {}

    public final GreyImage apply(Operation operation, RandomAccessibleInterval<? extends RealType<?>> image) {
        Volume f = streams() ? VolumeImg.readOrStream(image) : VolumeImg.read(image);
        return VolumeImg.wrap(Derived.apply(operation, pairFor(f), f, DEFAULT_EDGE_THRESHOLD), image);
    }

    /** {@link Operation#EDGES} where the gradient reaches the threshold, or half of it next to such pixels. */
    public final GreyImage edges(RandomAccessibleInterval<? extends RealType<?>> image, double threshold) {
        Limits.inRange("threshold", threshold, 0, Limits.NUMBER);
        return VolumeImg.map(image, f -> Derived.apply(Operation.EDGES, pairFor(f), f, threshold));
    }

    /** The pair for all steps of one operation on this image. */
    protected abstract DualPair pairFor(Volume image);

    /** Whether {@link #pairFor} and its pair take a streamed volume. */
    protected boolean streams() {
        return false;
    }
}
