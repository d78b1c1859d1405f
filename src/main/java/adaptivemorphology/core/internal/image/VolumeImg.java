package adaptivemorphology.core.internal.image;

import adaptivemorphology.core.GreyImage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import net.imglib2.FinalInterval;
import net.imglib2.Interval;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;

/** The border between ImgLib2 and {@link Raster}, as the public methods of the families cross it. */
public final class VolumeImg {
    private VolumeImg() {}

    public static GreyImage wrap(Raster raster, Interval interval) {
        return GreyImage.of(raster, interval);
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
        return RasterImg.rasterOf(image);
    }
}
