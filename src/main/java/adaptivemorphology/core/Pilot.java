package adaptivemorphology.core;

import adaptivemorphology.core.internal.image.VolumeImg;
import adaptivemorphology.core.internal.settings.Limits;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;

/**
 * The image from which an adaptive filter builds its elements. Differences in a pilot are measured in the pilot's own
 * grey unit. Two calls use the same elements, and so are adjoint, only if their pilot is the same given image.
 */
public interface Pilot {
    /** The images that were given; none if the pilot is the image that is being filtered. */
    List<GreyImage> channels();

    /** That of the Gaussian which blurs them. */
    double sigma();

    /** The image that is being filtered, blurred by a Gaussian; 0 is no blur. */
    static Pilot blurred(double sigma) {
        Limits.inRange("pilot_sigma", sigma, 0, Limits.RADIUS);
        return new Pilot() {
            @Override
            public List<GreyImage> channels() {
                return Collections.emptyList();
            }

            @Override
            public double sigma() {
                return sigma;
            }
        };
    }

    /** Another image of the same size, blurred by a Gaussian. */
    static Pilot of(RandomAccessibleInterval<? extends RealType<?>> image, double sigma) {
        return ofChannels(Collections.singletonList(image), sigma);
    }

    /** Several channels, for the filters that take them. A difference is the root mean square of the channels'. */
    static Pilot ofChannels(List<? extends RandomAccessibleInterval<? extends RealType<?>>> channels, double sigma) {
        if (channels.isEmpty()) throw new IllegalArgumentException("A pilot needs at least one channel.");
        Pilot blur = blurred(sigma);
        List<GreyImage> given = new ArrayList<>();
        channels.forEach(channel -> given.add(VolumeImg.wrap(VolumeImg.raster(channel), channel)));
        return new Pilot() {
            @Override
            public List<GreyImage> channels() {
                return Collections.unmodifiableList(given);
            }

            @Override
            public double sigma() {
                return blur.sigma();
            }
        };
    }
}
