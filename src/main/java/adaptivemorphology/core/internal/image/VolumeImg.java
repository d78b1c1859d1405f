package adaptivemorphology.core.internal.image;

import adaptivemorphology.core.GreyImage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import net.imglib2.AbstractInterval;
import net.imglib2.FinalInterval;
import net.imglib2.Interval;
import net.imglib2.RandomAccess;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.view.Views;

/** The border between ImgLib2 and {@link Raster}. Pixels are copied out only if somebody asks for them. */
public final class VolumeImg extends AbstractInterval implements GreyImage {
    private final Raster raster;
    /** Once handed out it may be written to, and so it replaces the raster's pixels. */
    private RandomAccessibleInterval<FloatType> exported;

    private VolumeImg(Raster raster, Interval interval) {
        super(interval);
        this.raster = raster;
    }

    public static GreyImage wrap(Raster raster, Interval interval) {
        return new VolumeImg(raster, interval);
    }

    public static GreyImage wrap(Raster raster) {
        return wrap(
                raster,
                raster.is3D()
                        ? new FinalInterval(raster.width, raster.height, raster.depth)
                        : new FinalInterval(raster.width, raster.height));
    }

    public static List<GreyImage> wrap(List<? extends Raster> rasters, Interval interval) {
        List<GreyImage> images = new ArrayList<>();
        for (Raster raster : rasters) images.add(wrap(raster, interval));
        return images;
    }

    /** The whole of a typical public method: read, compute as far as the reach, wrap. */
    public static GreyImage map(
            RandomAccessibleInterval<? extends RealType<?>> image,
            Function<Raster, Reach> reach,
            UnaryOperator<Volume> filter) {
        return wrap(raster(image).local(reach, block -> filter.apply(block.stored())), image);
    }

    /** The same for a filter that needs the whole image in memory. */
    public static GreyImage map(RandomAccessibleInterval<? extends RealType<?>> image, UnaryOperator<Volume> filter) {
        return wrap(filter.apply(read(image)), image);
    }

    public static Volume read(RandomAccessibleInterval<? extends RealType<?>> image) {
        return raster(image).stored();
    }

    /** A volume, unless the image comes from the runner. */
    public static Raster raster(RandomAccessibleInterval<? extends RealType<?>> image) {
        return image instanceof VolumeImg ? ((VolumeImg) image).current() : copy(image);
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

    @Override
    public double unit() {
        return raster.unit();
    }

    @Override
    public double zStep() {
        return raster.zStep;
    }
}
