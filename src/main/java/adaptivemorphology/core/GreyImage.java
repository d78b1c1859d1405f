package adaptivemorphology.core;

import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.RasterImg;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.settings.Limits;
import net.imglib2.Interval;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.real.FloatType;

/**
 * A float image with a grey unit and a z step. Every filter returns one, and takes one without copying it.
 *
 * <p>Filters take any ImgLib2 image of one to three dimensions, and never change it. They give it the automatic unit
 * and a z step of 1; to set either, pass {@code GreyImage.of(image).withUnit(16).withZStep(2.5)}. A result has the
 * interval, unit and z step of its input. NaN and infinite pixels count as outside the image, and are copied to it.
 */
public interface GreyImage extends RandomAccessibleInterval<FloatType> {
    /** A copy of the image in single precision. */
    static GreyImage of(RandomAccessibleInterval<? extends RealType<?>> image) {
        return of(RasterImg.rasterOf(image).stored(), image);
    }

    /** For this library's own filters. */
    static GreyImage of(Raster raster, Interval interval) {
        class Wrapped extends RasterImg implements GreyImage {
            Wrapped() {
                super(raster, interval);
            }
        }
        return new Wrapped();
    }

    /**
     * The stored difference that one unit of a grey-level setting stands for. Automatic: 1 for 8-bit images,
     * otherwise 1/255 of the range between the 0.1st and 99.9th percentiles.
     */
    default double unit() {
        return RasterImg.rasterOf(this).stored().unit();
    }

    /** The distance between planes, in x pixels. */
    default double zStep() {
        return RasterImg.rasterOf(this).stored().zStep;
    }

    default GreyImage withUnit(double unit) {
        Limits.positive("unit", unit);
        return of(RasterImg.rasterOf(this).stored().withUnit(() -> unit), this);
    }

    default GreyImage withZStep(double zStep) {
        Volume volume = RasterImg.rasterOf(this).stored();
        return of(volume.withZStep(Limits.inRange("The z step", zStep, 1e-3, Limits.NUMBER)), this);
    }
}
