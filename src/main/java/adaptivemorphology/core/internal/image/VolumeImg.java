package adaptivemorphology.core.internal.image;

import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.internal.settings.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import net.imglib2.AbstractInterval;
import net.imglib2.FinalInterval;
import net.imglib2.Interval;
import net.imglib2.RandomAccess;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.integer.GenericByteType;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.view.Views;

/** The border between ImgLib2 and {@link Volume}. Pixels are copied out only if somebody asks for them. */
public final class VolumeImg extends AbstractInterval implements GreyImage {
    private final Volume volume;
    /** Once handed out it may be written to, and so it replaces the volume's pixels. */
    private RandomAccessibleInterval<FloatType> exported;

    private VolumeImg(Volume volume, Interval interval) {
        super(interval);
        this.volume = volume;
    }

    public static GreyImage wrap(Volume volume, Interval interval) {
        return new VolumeImg(volume, interval);
    }

    public static GreyImage wrap(Volume volume) {
        return wrap(
                volume,
                volume.is3D()
                        ? new FinalInterval(volume.width, volume.height, volume.depth)
                        : new FinalInterval(volume.width, volume.height));
    }

    public static List<GreyImage> wrap(List<Volume> volumes, Interval interval) {
        List<GreyImage> images = new ArrayList<>();
        for (Volume volume : volumes) images.add(wrap(volume, interval));
        return images;
    }

    /** The whole of a typical public method: read, compute, wrap. */
    public static GreyImage map(RandomAccessibleInterval<? extends RealType<?>> image, UnaryOperator<Volume> filter) {
        return wrap(filter.apply(read(image)), image);
    }

    public static Volume read(RandomAccessibleInterval<? extends RealType<?>> image) {
        return readOrStream(image).stored();
    }

    /** The volume may be streamed. Only the adapter makes such images. */
    public static Volume readOrStream(RandomAccessibleInterval<? extends RealType<?>> image) {
        if (image instanceof VolumeImg) return ((VolumeImg) image).current();
        Volume volume = copy(image);
        return image.getType() instanceof GenericByteType ? volume.withUnit(() -> 1) : volume;
    }

    private Volume current() {
        synchronized (this) {
            if (exported == null) return volume;
        }
        return copy(this).withUnit(volume::unit).withZStep(volume.zStep);
    }

    private static Volume copy(RandomAccessibleInterval<? extends RealType<?>> image) {
        int axes = image.numDimensions();
        if (axes < 1 || axes > 3) {
            throw new IllegalArgumentException("The image has " + axes
                    + " dimensions, but filters take 1 to 3. Pass each channel and frame on its own.");
        }
        long[] size = {1, 1, 1};
        for (int d = 0; d < axes; d++) size[d] = image.dimension(d);
        if (Math.min(size[0], Math.min(size[1], size[2])) < 1)
            throw new IllegalArgumentException("The image is empty.");
        Limits.checkPixels(size[0], size[1], size[2]);
        int height = (int) size[1];
        return Volume.read((int) size[0], height, (int) size[2], false, r -> {
            RandomAccess<? extends RealType<?>> pixel = image.randomAccess();
            int[] position = {0, r % height, r / height};
            for (int d = 0; d < axes; d++) pixel.setPosition(image.min(d) + position[d], d);
            float[] row = new float[(int) size[0]];
            for (int x = 0; x < row.length; x++) {
                if (x > 0) pixel.fwd(0);
                row[x] = pixel.get().getRealFloat();
            }
            return row;
        });
    }

    private synchronized RandomAccessibleInterval<FloatType> exported() {
        if (exported == null) {
            float[] pixels = new float[volume.pixelCount()];
            Volume stored = volume.stored();
            for (int r = 0; r < volume.rowCount(); r++) {
                System.arraycopy(stored.exportedRow(r), 0, pixels, r * volume.width, volume.width);
            }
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
        return volume.unit();
    }

    @Override
    public double zStep() {
        return volume.zStep;
    }
}
