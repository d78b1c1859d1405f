package adaptivemorphology.core.internal.image;

import java.util.Arrays;
import java.util.function.IntFunction;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.blocks.PrimitiveBlocks;
import net.imglib2.converter.RealTypeConverters;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.integer.GenericByteType;
import net.imglib2.type.numeric.real.FloatType;

/** Reads parts of any ImgLib2 image as floats: arrays, cells and views of them in bulk, the rest pixel by pixel. */
public final class ImgReader {
    /** The whole image, counted from its corner. */
    public final Box bounds;
    /** Whether the automatic grey unit is 1. */
    public final boolean eightBit;

    private final long[] corner;
    private final PrimitiveBlocks<FloatType> blocks;

    public ImgReader(RandomAccessibleInterval<? extends RealType<?>> image) {
        int axes = image.numDimensions();
        if (axes < 1 || axes > 3) {
            throw new IllegalArgumentException("The image has " + axes
                    + " dimensions, but filters take 1 to 3. Pass each channel and frame on its own.");
        }
        int[] size = {1, 1, 1};
        for (int d = 0; d < axes; d++) size[d] = (int) Math.min(Integer.MAX_VALUE, image.dimension(d));
        bounds = Box.between(0, 0, 0, size[0], size[1], size[2]);
        if (bounds == null) throw new IllegalArgumentException("The image is empty.");
        eightBit = image.getType() instanceof GenericByteType;
        corner = image.minAsLongArray();
        blocks = PrimitiveBlocks.of(asFloats(image), PrimitiveBlocks.OnFallback.ACCEPT)
                .threadSafe();
    }

    @SuppressWarnings("unchecked") // The type has just been checked.
    private static RandomAccessibleInterval<FloatType> asFloats(RandomAccessibleInterval<? extends RealType<?>> image) {
        if (image.getType() instanceof FloatType) return (RandomAccessibleInterval<FloatType>) image;
        return RealTypeConverters.convert(image, new FloatType());
    }

    /** The rows of a box by their index, in new arrays, for any number of threads. */
    public IntFunction<float[]> rowsOf(Box box) {
        int[] size = Arrays.copyOf(new int[] {box.width, 1, 1}, corner.length);
        return r -> {
            long[] start = {box.x, box.y + r % box.height, box.z + r / box.height};
            long[] position = new long[corner.length];
            Arrays.setAll(position, d -> corner[d] + start[d]);
            float[] row = new float[box.width];
            blocks.copy(position, row, size);
            return row;
        };
    }
}
