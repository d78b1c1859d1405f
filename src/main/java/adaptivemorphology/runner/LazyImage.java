package adaptivemorphology.runner;

import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.internal.image.Box;
import adaptivemorphology.core.internal.image.GreyUnit;
import adaptivemorphology.core.internal.image.ImgReader;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.image.VolumeImg;
import adaptivemorphology.core.internal.settings.Limits;
import adaptivemorphology.runner.internal.Planner;
import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleSupplier;
import java.util.function.UnaryOperator;
import net.imglib2.FinalInterval;
import net.imglib2.Interval;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.basictypeaccess.array.FloatArray;
import net.imglib2.img.cell.Cell;
import net.imglib2.img.cell.CellGrid;
import net.imglib2.img.cell.LazyCellImg;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.view.Views;

/**
 * A filter's result as a cell image of any size, with the pixels that the whole image would give. A cell is computed
 * when it is first read, and forgotten when memory runs short. The filter must have a finite reach, and neither it nor
 * the image may change while the result is in use.
 *
 * <pre>new LazyImage(slide).apply(image -&gt; new AmoebaFilter(5).median(image))</pre>
 */
public final class LazyImage {
    private final Interval interval;
    private final ImgReader reader;
    private double unit;
    private double zStep = 1;
    private int side;

    public LazyImage(RandomAccessibleInterval<? extends RealType<?>> image) {
        interval = new FinalInterval(image);
        reader = new ImgReader(image);
        side = reader.bounds.depth > 1 ? 64 : 512;
    }

    /** The grey unit. The automatic one, which is the default, takes a look at every pixel unless they are 8-bit. */
    public LazyImage unit(double value) {
        unit = Limits.positive("unit", value);
        return this;
    }

    /** The distance between planes, in x pixels; 1 by default. */
    public LazyImage zStep(double value) {
        zStep = Limits.inRange("The z step", value, 1e-3, Limits.NUMBER);
        return this;
    }

    /** The side of a cell; by default 512 in 2-D and 64 in 3-D. */
    public LazyImage cells(int pixels) {
        side = Limits.inRange("The side of a cell", pixels, 1, reader.bounds.depth > 1 ? 512 : 8192);
        return this;
    }

    /** The function passes its image to filters of this library, and must not read pixels itself. */
    public RandomAccessibleInterval<FloatType> apply(UnaryOperator<GreyImage> filter) {
        Planner planner = new Planner();
        double fixed = unit == 0 && reader.eightBit ? 1 : unit;
        DoubleSupplier greyUnit =
                fixed > 0 ? () -> fixed : new GreyUnit(planner.surveyor(1, part -> source(() -> 1)), false);
        Raster result = VolumeImg.raster(filter.apply(VolumeImg.wrap(planner.feed(source(greyUnit)), interval)));
        planner.finish(Collections.singletonList(result));
        int[] sides = new int[interval.numDimensions()];
        Arrays.fill(sides, side);
        CellGrid grid = new CellGrid(interval.dimensionsAsLongArray(), sides);
        Map<Long, SoftReference<Cell<FloatArray>>> known = new ConcurrentHashMap<>();
        LazyCellImg<FloatType, FloatArray> cells = new LazyCellImg<>(grid, new FloatType(), index -> {
            Cell<FloatArray> cell = known.containsKey(index) ? known.get(index).get() : null;
            if (cell == null) known.put(index, new SoftReference<>(cell = cell(result, grid, index)));
            return cell;
        });
        return Views.isZeroMin(interval) ? cells : Views.translate(cells, interval.minAsLongArray());
    }

    private Raster source(DoubleSupplier greyUnit) {
        return new Raster(reader.bounds.width, reader.bounds.height, reader.bounds.depth, zStep, greyUnit) {
            @Override
            public Volume read(Box box) {
                return Volume.read(this, box, false, reader.rowsOf(box));
            }
        };
    }

    private static Cell<FloatArray> cell(Raster image, CellGrid grid, long index) {
        long[] corner = new long[grid.numDimensions()];
        int[] size = new int[corner.length];
        grid.getCellDimensions(index, corner, size);
        long[] at = Arrays.copyOf(corner, 3);
        int[] sides = {1, 1, 1};
        System.arraycopy(size, 0, sides, 0, size.length);
        Volume pixels = image.read(new Box((int) at[0], (int) at[1], (int) at[2], sides[0], sides[1], sides[2]));
        return new Cell<>(size, corner, new FloatArray(pixels.exported()));
    }
}
