package adaptivemorphology.auto;

import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.internal.image.Samples;
import adaptivemorphology.core.internal.image.VolumeImg;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;

/**
 * A filter that takes its sizes and thresholds from a sample of the image. Setters change the filter and return it. Bad
 * settings end in an {@link IllegalArgumentException} that names the cause.
 */
public abstract class AutoFilter {
    AutoFilter() {}

    /** Measures the image, and filters it. */
    public final GreyImage apply(RandomAccessibleInterval<? extends RealType<?>> image) {
        GreyImage once = VolumeImg.wrap(VolumeImg.raster(image), image);
        return fit(once).apply(once);
    }

    /** Measures the image. The recipe treats this image and any other alike, so that a series does not flicker. */
    public final Recipe fit(RandomAccessibleInterval<? extends RealType<?>> image) {
        return fit(Samples.of(VolumeImg.raster(image)));
    }

    /** For the commands, which sample whole series. */
    public abstract Recipe fit(Samples samples);
}
