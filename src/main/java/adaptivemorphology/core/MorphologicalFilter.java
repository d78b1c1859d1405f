package adaptivemorphology.core;

import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.VolumeImg;
import adaptivemorphology.core.internal.operations.Derived;
import adaptivemorphology.core.internal.operations.Edges;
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
        return derive(operation, image, DEFAULT_EDGE_THRESHOLD);
    }

    /** {@link Operation#EDGES} where the gradient reaches the threshold, or half of it next to such pixels. */
    public final GreyImage edges(RandomAccessibleInterval<? extends RealType<?>> image, double threshold) {
        Limits.inRange("threshold", threshold, 0, Limits.NUMBER);
        return derive(Operation.EDGES, image, threshold);
    }

    private GreyImage derive(
            Operation operation, RandomAccessibleInterval<? extends RealType<?>> image, double threshold) {
        Raster result = derive(new Derived(operation, threshold), VolumeImg.raster(image));
        return VolumeImg.wrap(operation == Operation.EDGES ? Edges.trace(result) : result, image);
    }

    /** Hands the operation this filter's erosion and dilation for the image. */
    protected abstract Raster derive(Derived operation, Raster image);
}
