package adaptivemorphology.core;

import adaptivemorphology.core.internal.operations.PilotImages;
import java.util.Collections;
import java.util.List;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;

/**
 * The image from which an adaptive filter builds its elements. Differences in a pilot are measured in the pilot's own
 * grey unit. Two calls use the same elements, and so are adjoint, only if their pilot is the same given image.
 */
public interface Pilot {
    /** The image that is being filtered, blurred by a Gaussian; 0 is no blur. */
    static Pilot blurred(double sigma) {
        return new PilotImages(Collections.emptyList(), sigma);
    }

    /** Another image of the same size, blurred by a Gaussian. */
    static Pilot of(RandomAccessibleInterval<? extends RealType<?>> image, double sigma) {
        return ofChannels(Collections.singletonList(image), sigma);
    }

    /** Several channels, for the filters that take them. A difference is the root mean square of the channels'. */
    static Pilot ofChannels(List<? extends RandomAccessibleInterval<? extends RealType<?>>> channels, double sigma) {
        if (channels.isEmpty()) throw new IllegalArgumentException("A pilot needs at least one channel.");
        return new PilotImages(channels, sigma);
    }
}
