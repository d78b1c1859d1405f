package adaptivemorphology.core.internal.image;

import adaptivemorphology.core.internal.settings.Limits;
import adaptivemorphology.core.internal.threads.Workers;
import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;

/**
 * The working image: one float array per row, plane after plane.
 *
 * <p>Pixels that had no value are {@link Holes}: they hold NaN, here and in every volume derived from this one.
 * A finished volume is never written to, so volumes and rows can be shared.
 */
public final class Volume extends Raster {
    private final float[][] rows;
    /** Null if there are none. */
    private final Holes holes;

    private Volume(Raster like, float[][] rows, Holes holes) {
        this(like.width, like.height, like.zStep, like.unit, rows, holes);
    }

    private Volume(int width, int height, double zStep, DoubleSupplier unit, float[][] rows, Holes holes) {
        super(width, height, rows.length / height, zStep, unit);
        this.rows = rows;
        this.holes = holes;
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
        Volume plain = new Volume(width, height, 1, () -> 1, rows, holes.isEmpty() ? null : holes);
        return plain.withUnit(new GreyUnit(1, part -> plain, false));
    }

    /** The same for a box of another image, whose grey unit and z step it takes. */
    public static Volume read(Raster image, Box box, boolean surelyFinite, IntFunction<float[]> source) {
        Volume part = read(box.width, box.height, box.depth, surelyFinite, source);
        return new Volume(box.width, box.height, image.zStep, image.unit, part.rows, part.holes);
    }

    static Volume ofBands(Raster shape, int preferredRows, Supplier<RowKernel> kernelOfBand) {
        return new Volume(shape, new float[shape.height * shape.depth][], null).mapBands(preferredRows, kernelOfBand);
    }

    public Volume withUnit(DoubleSupplier greyUnit) {
        return new Volume(width, height, zStep, greyUnit, rows, holes);
    }

    public Volume withZStep(double step) {
        return new Volume(width, height, step, unit, rows, holes);
    }

    @Override
    public Volume stored() {
        return this;
    }

    @Override
    public Volume read(Box box) {
        Box all = bounds();
        if (box.pixelCount() == all.pixelCount()) return this;
        return read(
                this, box, holes == null, r -> Arrays.copyOfRange(exportedRow(box.rowIn(all, r)), box.x, box.endX()));
    }

    @Override
    public boolean hasHoles() {
        return holes != null;
    }

    public int rowCount() {
        return rows.length;
    }

    public int pixelCount() {
        return rows.length * width;
    }

    /** The row with index z · height + y. */
    public float[] row(int index) {
        return rows[index];
    }

    public float[] row(int y, int z) {
        return rows[z * height + y];
    }

    /** The row as it leaves the library, with the original values back in the holes. */
    public float[] exportedRow(int index) {
        return holes == null ? rows[index] : holes.restored(index, rows[index]);
    }

    /** All the rows so, in one new array. */
    public float[] exported() {
        float[] pixels = new float[pixelCount()];
        for (int r = 0; r < rows.length; r++) System.arraycopy(exportedRow(r), 0, pixels, r * width, width);
        return pixels;
    }

    public void copyRow(int index, float[] out) {
        System.arraycopy(rows[index], 0, out, 0, width);
    }

    @Override
    public void forEachRow(int plane, Supplier<ObjIntConsumer<float[]>> readerOfBand) {
        Workers.forBands(1, height, 0, () -> {
            ObjIntConsumer<float[]> reader = readerOfBand.get();
            return y -> reader.accept(exportedRow(plane * height + y), y);
        });
    }

    /** A new volume like this one, computed row by row. For cheap passes: the progress bar does not move. */
    public Volume mapRows(RowKernel kernel) {
        Volume result = new Volume(this, new float[rows.length][], holes);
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
        Volume result = new Volume(this, new float[rows.length][], holes);
        Workers.forBands(depth, height, preferredRows, () -> {
            RowKernel kernel = kernelOfBand.get();
            return r -> result.compute(r, kernel);
        });
        return result;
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
        return new Volume(this, newRows, holes);
    }

    /** A volume without holes: they take the value. Without any, this volume itself. */
    public Volume withHolesAs(float value) {
        if (holes == null) return this;
        return new Volume(this, rows, null).mapRows((r, out) -> {
            copyRow(r, out);
            holes.fill(r, out, value);
        });
    }

    /** Undoes {@link #withHolesAs}: the values of the other volume, with the holes of this one. */
    public Volume withValuesOf(Volume other) {
        return holes == null ? new Volume(this, other.rows, null) : mapRows(other::copyRow);
    }

    /** This volume with the holes of the other as well, in which it has lost its values. */
    public Volume withHolesOf(Volume other) {
        if (other.holes == null || other.holes == holes) return this;
        return read(this, bounds(), false, r -> {
            float[] row = rows[r].clone();
            other.holes.fill(r, row, Float.NaN);
            return row;
        });
    }

    /** Computes the row with index z · height + y into an array of zeros. What it leaves in holes is ignored. */
    public interface RowKernel {
        void compute(int index, float[] out);
    }
}
