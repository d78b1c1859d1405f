package adaptivemorphology.core.internal.image;

import adaptivemorphology.core.internal.threads.Job;
import adaptivemorphology.core.internal.threads.Workers;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * An image without holes, whose rows are made when they are read: from a cheap source, or in a plane by a chain of
 * passes that has not run yet. Each band of rows pulls its rows through all of them, and so they stay in cache.
 */
public final class RowStream extends Raster {
    /** Bands this many times taller than the reach of their passes waste little on the overlap. */
    private static final int ROWS_PER_REACH = 16;
    /** The buffers of more passes would not stay in cache. */
    private static final int MOST_PASSES = 8;

    /** Rows above and below a row that it depends on. */
    private final int reach;

    private final int passes;
    private Supplier<Volume.RowKernel> kernelOfBand;
    /** Replaces the chain, once somebody has needed all rows at once. */
    private Volume stored;
    /** A source's rows are so cheap to make again that they are kept only while somebody holds them. */
    private Reference<Volume> lent = new WeakReference<>(null);

    private Object wholeNumbers;
    private boolean spare;

    /** A box of another image. Any number of threads may ask the source for any row. */
    public RowStream(Raster image, Box box, Volume.RowKernel source) {
        super(box.width, box.height, box.depth, image.zStep, image.unit);
        kernelOfBand = () -> source;
        reach = 0;
        passes = 0;
    }

    /**
     * A box of another image that is one plane, with these unsigned bytes or shorts as its pixels. They
     * are spare if nobody else holds them.
     */
    public static RowStream ofWholeNumbers(Raster image, Box box, Object pixels, boolean spare) {
        RowStream plane = new RowStream(image, box, (y, row) -> readWholeNumbers(pixels, y * row.length, row));
        plane.wholeNumbers = pixels;
        plane.spare = spare;
        return plane;
    }

    /** Fills the row from unsigned bytes or shorts. */
    public static void readWholeNumbers(Object pixels, int offset, float[] row) {
        if (pixels instanceof byte[]) {
            byte[] bytes = (byte[]) pixels;
            for (int x = 0; x < row.length; x++) row[x] = bytes[offset + x] & 0xff;
        } else {
            short[] shorts = (short[]) pixels;
            for (int x = 0; x < row.length; x++) row[x] = shorts[offset + x] & 0xffff;
        }
    }

    private RowStream(Raster like, Supplier<Volume.RowKernel> kernelOfBand, int reach, int passes) {
        super(like);
        this.kernelOfBand = kernelOfBand;
        this.reach = reach;
        this.passes = passes;
    }

    /**
     * As {@link Volume#mapBands}, for a kernel that reads no further than that many rows away; streamed where that can
     * be. The kernel reads the image it is given by {@link #inOrder} or {@link #around}, and writes every pixel.
     */
    public static Raster pass(Raster f, int reach, Function<Raster, Volume.RowKernel> kernelOfBand) {
        if (f instanceof RowStream && ((RowStream) f).takes(reach)) {
            RowStream chain = (RowStream) f;
            return new RowStream(f, () -> kernelOfBand.apply(f), chain.reach + reach, chain.passes + 1);
        }
        Volume input = f.stored();
        Supplier<Volume.RowKernel> kernel = () -> kernelOfBand.apply(input);
        if (input.is3D() || input.hasHoles()) return input.mapBands(ROWS_PER_REACH * reach, kernel);
        return new RowStream(input, kernel, reach, 1);
    }

    /** A {@link #pass} that many times over. */
    public static Raster repeat(Raster f, int count, int reach, Function<Raster, Volume.RowKernel> kernelOfBand) {
        Job.Steps steps = Job.steps(count);
        Raster result = f;
        for (int i = 0; i < count; i++) {
            Raster before = result;
            result = steps.next(() -> pass(before, reach, kernelOfBand));
        }
        return result;
    }

    /** Runs passes on the image with that value in its holes, and gives the result the holes back. */
    public static Raster acrossHoles(Raster f, float value, UnaryOperator<Raster> passes) {
        if (!f.hasHoles()) return passes.apply(f);
        Volume holed = f.stored();
        return holed.withValuesOf(passes.apply(holed.withHolesAs(value)).stored());
    }

    /** Whether one more pass should join the chain, whose passes then run again wherever its bands overlap. */
    private boolean takes(int moreReach) {
        int threads = Workers.threads();
        boolean littleOverlap = threads == 1 || (long) (reach + moreReach) * ROWS_PER_REACH * threads <= height;
        return stored == null && !is3D() && (passes == 0 || passes < MOST_PASSES && littleOverlap);
    }

    @Override
    public Volume read(Box box) {
        if (passes > 0) return stored().read(box);
        return Volume.read(this, box, true, r -> {
            float[] row = new float[width];
            inOrder().compute(box.rowIn(bounds(), r), row);
            return box.width == width ? row : Arrays.copyOfRange(row, box.x, box.endX());
        });
    }

    @Override
    public Raster kept() {
        return passes == 0 ? this : stored();
    }

    @Override
    public Volume stored() {
        if (passes == 0) {
            Volume rows = lent.get();
            if (rows == null) lent = new WeakReference<>(rows = read(bounds()));
            return rows;
        }
        if (stored == null) {
            stored = Volume.ofBands(this, ROWS_PER_REACH * reach, kernelOfBand);
            kernelOfBand = stored::inOrder;
        }
        return stored;
    }

    @Override
    public Object wholeNumbers() {
        return wholeNumbers;
    }

    /** The {@link #wholeNumbers} of an image for one taker to keep; null if they are not to be had. */
    public static Object takeWholeNumbers(Raster image) {
        if (!(image instanceof RowStream && ((RowStream) image).spare)) return null;
        ((RowStream) image).spare = false;
        return image.wholeNumbers();
    }

    @Override
    public boolean hasHoles() {
        return false;
    }

    @Override
    public Volume.RowKernel inOrder() {
        return kernelOfBand.get();
    }

    @Override
    public IntFunction<float[]> around(int rows) {
        return stored == null && !is3D() ? new RowRing(inOrder(), this, rows) : stored()::row;
    }

    @Override
    public void forEachRow(int plane, Supplier<ObjIntConsumer<float[]>> readerOfBand) {
        Workers.forBands(1, height, ROWS_PER_REACH * reach, () -> {
            ObjIntConsumer<float[]> reader = readerOfBand.get();
            Volume.RowKernel rows = inOrder();
            float[] row = new float[width];
            return y -> {
                rows.compute(plane * height + y, row);
                reader.accept(row, y);
            };
        });
    }
}
