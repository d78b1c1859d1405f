package adaptivemorphology.core.internal.image;

import net.imglib2.AbstractInterval;
import net.imglib2.Interval;
import net.imglib2.RandomAccess;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.view.Views;

/** A raster as an ImgLib2 image. Pixels are copied out only if somebody asks for them. */
public class RasterImg extends AbstractInterval implements RandomAccessibleInterval<FloatType> {
    private final Raster raster;
    /** Once handed out it may be written to, and so it replaces the raster's pixels. */
    private RandomAccessibleInterval<FloatType> exported;

    protected RasterImg(Raster raster, Interval interval) {
        super(interval);
        this.raster = raster;
    }

    /** A volume, unless the image comes from the runner. */
    public static Raster rasterOf(RandomAccessibleInterval<? extends RealType<?>> image) {
        return image instanceof RasterImg ? ((RasterImg) image).current() : copy(image);
    }

    private synchronized Raster current() {
        return exported == null ? raster : copy(exported).withUnit(raster::unit).withZStep(raster.zStep);
    }

    private static Volume copy(RandomAccessibleInterval<? extends RealType<?>> image) {
        ImgReader reader = new ImgReader(image);
        Box all = reader.bounds;
        Volume volume = Volume.read(all.width, all.height, all.depth, false, reader.rowsOf(all));
        return reader.eightBit ? volume.withUnit(() -> 1) : volume;
    }

    private synchronized RandomAccessibleInterval<FloatType> exported() {
        if (exported == null) {
            float[] pixels = raster.stored().exported();
            exported = Views.translate(ArrayImgs.floats(pixels, dimensionsAsLongArray()), minAsLongArray());
        }
        return exported;
    }

    @Override
    public RandomAccess<FloatType> randomAccess() {
        return exported().randomAccess();
    }

    @Override
    public RandomAccess<FloatType> randomAccess(Interval interval) {
        return exported().randomAccess(interval);
    }

    @Override
    public FloatType getType() {
        return new FloatType();
    }

    public double unit() {
        return raster.unit();
    }

    public double zStep() {
        return raster.zStep;
    }
}
