package adaptivemorphology.core.internal.image;

import adaptivemorphology.core.internal.settings.Limits;
import adaptivemorphology.core.internal.threads.Job;
import adaptivemorphology.core.internal.threads.Workers;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * The working image: one float array per row, plane after plane. A 2-D image has depth 1.
 *
 * <p>Pixels that were not finite are <i>holes</i>: they hold NaN, here and in every volume derived from this one.
 * A finished volume is never written to, so volumes and rows can be shared.
 *
 * <p>A plane without holes may be <i>streamed</i>: its rows are made when they are read, and so stay in cache. It has
 * no {@link #row} until it is {@link #stored}. Only {@link #pass} and {@link #forEachRow} read it as it is.
 */
public final class Volume {
    public final int width;
    public final int height;
    public final int depth;
    /** The distance between planes, in x pixels. */
    public final double zStep;

    private final DoubleSupplier unit;
    private final Holes holes;
    /** Null while they are only streamed. */
    private final float[][] rows;
    /** Null unless passes over this volume are to be chained. */
    private final RowStream stream;

    private Volume(Volume shape, float[][] rows, RowStream stream, Holes holes) {
        this(shape.width, shape.height, rows, stream, holes, shape.unit, shape.zStep);
    }

    private Volume(
            int width, int height, float[][] rows, RowStream stream, Holes holes, DoubleSupplier unit, double zStep) {
        this.width = width;
        this.height = height;
        this.depth = rows == null ? 1 : rows.length / height;
        this.rows = rows;
        this.stream = stream;
        this.holes = holes;
        this.unit = unit;
        this.zStep = zStep;
    }

    /** Reads an image, with the automatic grey unit. The source returns a new array for each row index. */
    public static Volume read(int width, int height, int depth, boolean surelyFinite, IntFunction<float[]> source) {
        Limits.checkPixels(width, height, depth);
        float[][] rows = new float[height * depth][];
        Holes holes = new Holes(rows.length);
        Workers.forRanges(rows.length, (from, to) -> {
            for (int r = from; r < to; r++) {
                rows[r] = source.apply(r);
                if (!surelyFinite) holes.collect(r, rows[r]);
            }
        });
        DoubleSupplier unit = GreyUnit.lazy(1, part -> rows);
        return new Volume(width, height, rows, null, holes.isEmpty() ? null : holes, unit, 1);
    }

    /** A streamed plane of finite values. Any number of threads may call the source. */
    public static Volume streamed(int width, int height, DoubleSupplier unit, RowKernel source) {
        return new Volume(width, height, null, new RowStream(() -> source), null, unit, 1);
    }

    public Volume withUnit(DoubleSupplier greyUnit) {
        return new Volume(width, height, rows, stream, holes, greyUnit, zStep);
    }

    public Volume withZStep(double step) {
        return new Volume(width, height, rows, stream, holes, unit, step);
    }

    /** The grey unit. Ask only when it matters: the first call may read a whole series. */
    public double unit() {
        return unit.getAsDouble();
    }

    /** A grey-level setting in stored values. */
    public double inGreyLevels(double units) {
        return units == 0 ? 0 : units * unit();
    }

    public boolean is3D() {
        return depth > 1;
    }

    public boolean hasHoles() {
        return holes != null;
    }

    public int rowCount() {
        return height * depth;
    }

    public int pixelCount() {
        return rowCount() * width;
    }

    /** The row with index z · height + y. */
    public float[] row(int index) {
        return rows[index];
    }

    public float[] row(int y, int z) {
        return rows[z * height + y];
    }

    /** The row as it leaves the library, with NaN and infinities back in the holes. */
    public float[] exportedRow(int index) {
        return holes == null ? rows[index] : holes.restored(index, rows[index]);
    }

    /** Refuses an image of another size; {@code role} is what the message calls it. */
    public Volume requireSameSize(Volume other, String role) {
        if (other.width == width && other.height == height && other.depth == depth) return other;
        throw new IllegalArgumentException(
                "The " + role + " is " + other.size() + " pixels, but the image is " + size() + ".");
    }

    private String size() {
        return width + "x" + height + (is3D() ? "x" + depth : "");
    }

    /** A new volume like this one, computed row by row. For cheap passes: the progress bar does not move. */
    public Volume mapRows(RowKernel kernel) {
        Volume result = withRows(new float[rows.length][], holes);
        Workers.forRanges(rows.length, (from, to) -> {
            for (int r = from; r < to; r++) result.compute(r, kernel);
        });
        return result;
    }

    /**
     * A new volume like this one, computed in bands. Each band gets a new kernel, which may keep buffers and is
     * called for consecutive rows of one plane. A kernel that starts with much work asks for taller bands.
     */
    public Volume mapBands(int preferredRows, Supplier<RowKernel> kernelOfBand) {
        Volume result = withRows(new float[rowCount()][], holes);
        Workers.forBands(depth, height, preferredRows, () -> {
            RowKernel kernel = kernelOfBand.get();
            return r -> result.compute(r, kernel);
        });
        return result;
    }

    /**
     * As {@link #mapBands}, for a kernel that reads no further than that many rows away; streamed if this volume is.
     * The kernel reads the volume it is given by {@link #inOrder} or {@link #around}, and writes every pixel.
     */
    public Volume pass(int reach, Function<Volume, RowKernel> kernelOfBand) {
        if (stream == null) return mapBands(RowStream.ROWS_PER_REACH * reach, () -> kernelOfBand.apply(this));
        Volume input = stream.takes(reach, height) ? this : stored().streaming();
        return new Volume(this, null, input.stream.then(reach, () -> kernelOfBand.apply(input)), null);
    }

    /** A {@link #pass} that many times over. */
    public Volume repeat(int count, int reach, Function<Volume, RowKernel> kernelOfBand) {
        return fused(input -> {
            Job.Steps steps = Job.steps(count);
            Volume result = input;
            for (int i = 0; i < count; i++) {
                Volume before = result;
                result = steps.next(() -> before.pass(reach, kernelOfBand));
            }
            return result;
        });
    }

    /** Copies consecutive rows, for one band. */
    public RowKernel inOrder() {
        return rows == null ? stream.kernelOfBand.get() : this::copyRow;
    }

    /** The rows within that reach of consecutive rows, for one band. */
    public IntFunction<float[]> around(int reach) {
        return rows == null ? new RowRing(inOrder(), this, reach) : this::row;
    }

    /** Runs passes with as few images between them as pays. The result is streamed only if this volume is. */
    public Volume fused(UnaryOperator<Volume> passes) {
        if (is3D() || hasHoles()) return passes.apply(this);
        // Half of the progress bar is left for the passes that have not run yet.
        Volume result = Job.steps(2).next(() -> passes.apply(streaming()));
        return stream == null ? result.stored() : result;
    }

    private Volume streaming() {
        return stream == null ? new Volume(this, rows, new RowStream(this::inOrder), null) : this;
    }

    /** This volume with all its rows in memory. */
    public Volume stored() {
        if (rows != null) return withRows(rows, holes);
        if (stream.stored == null) stream.stored = mapBands(bandRows(), stream.kernelOfBand).rows;
        return withRows(stream.stored, null);
    }

    /** Hands each {@link #exportedRow} of a plane, with its y, to a reader that neither changes nor keeps it. */
    public void forEachRow(int plane, Supplier<ObjIntConsumer<float[]>> readerOfBand) {
        Workers.forBands(1, height, rows == null ? bandRows() : 0, () -> {
            ObjIntConsumer<float[]> reader = readerOfBand.get();
            IntFunction<float[]> source = rows == null ? around(0) : y -> exportedRow(plane * height + y);
            return y -> reader.accept(source.apply(y), y);
        });
    }

    private int bandRows() {
        return RowStream.ROWS_PER_REACH * stream.reach;
    }

    private void compute(int index, RowKernel kernel) {
        rows[index] = new float[width];
        kernel.compute(index, rows[index]);
        if (holes != null) holes.fill(index, rows[index], Float.NaN);
    }

    /** A volume like this one from rows that a kernel made in its own order. The holes are marked in them. */
    public Volume adopt(float[][] newRows) {
        if (holes != null) {
            for (int r = 0; r < newRows.length; r++) holes.fill(r, newRows[r], Float.NaN);
        }
        return withRows(newRows, holes);
    }

    /** A volume without holes: they take the value. Without any, this volume itself. */
    public Volume withHolesAs(float value) {
        if (holes == null) return this;
        return withRows(rows, null).mapRows((r, out) -> {
            System.arraycopy(rows[r], 0, out, 0, width);
            holes.fill(r, out, value);
        });
    }

    /** Undoes {@link #withHolesAs}: the values of the other volume, with the holes of this one. */
    public Volume withValuesOf(Volume other) {
        return holes == null
                ? new Volume(this, other.rows, other.stream, null)
                : mapRows((r, out) -> other.copyRow(r, out));
    }

    /** This volume with the holes of the other as well, in which it has lost its values. */
    public Volume withHolesOf(Volume other) {
        if (other.holes == null || other.holes == holes) return this;
        Volume merged = read(width, height, depth, false, r -> {
            float[] row = rows[r].clone();
            other.holes.fill(r, row, Float.NaN);
            return row;
        });
        return withRows(merged.rows, merged.holes);
    }

    public void copyRow(int index, float[] out) {
        System.arraycopy(rows[index], 0, out, 0, width);
    }

    private Volume withRows(float[][] newRows, Holes newHoles) {
        return new Volume(this, newRows, null, newHoles);
    }

    /** Computes the row with index z · height + y into an array of zeros. What it leaves in holes is ignored. */
    public interface RowKernel {
        void compute(int index, float[] out);
    }
}
