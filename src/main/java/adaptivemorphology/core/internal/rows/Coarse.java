package adaptivemorphology.core.internal.rows;

import adaptivemorphology.core.internal.image.Box;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.Volume;
import java.util.Arrays;
import java.util.function.Function;

/** A coarser grid, whose cells start at the first pixel. Their sides are powers of two. */
public final class Coarse {
    /** Pixels along each side of a cell. */
    public final int side;

    private final int slices;

    /** The largest cells that are no larger than that many x pixels. */
    public Coarse(double size, Raster shape) {
        side = Integer.highestOneBit((int) Math.max(1, size));
        slices = shape.is3D() ? Integer.highestOneBit((int) Math.max(1, size / shape.zStep)) : 1;
    }

    public int pixelsPerCell() {
        return side * side * slices;
    }

    /** Of going to this grid, reading that far on it, and coming back. */
    public Reach reach(Function<Raster, Reach> onCells, Raster shape) {
        Volume cells = Volume.read(1, 1, Math.min(2, shape.depth), true, r -> new float[1]);
        return onCells.apply(cells.withZStep(shape.zStep * slices / side))
                .plus(Reach.steps(2))
                .scaled(side, slices);
    }

    /** The mean of each cell; a hole if it has no pixels. */
    public Volume shrink(Volume f) {
        if (side == 1 && slices == 1) return f;
        Box cells = new Box(0, 0, 0, cells(f.width, side), cells(f.height, side), cells(f.depth, slices));
        return Volume.read(f, cells, !f.hasHoles(), r -> means(f, r % cells.height * side, r / cells.height * slices))
                .withZStep(f.zStep * slices / side);
    }

    private static int cells(int length, int step) {
        return (length + step - 1) / step;
    }

    private float[] means(Volume f, int top, int front) {
        int cells = cells(f.width, side);
        float[] sums = new float[cells * side];
        float[] counts = new float[f.hasHoles() ? sums.length : 0];
        int rows = 0;
        for (int z = front; z < Math.min(f.depth, front + slices); z++) {
            for (int y = top; y < Math.min(f.height, top + side); y++, rows++) {
                if (f.hasHoles()) addPixels(f.row(y, z), sums, counts);
                else Pointwise.add(f.row(y, z), sums);
            }
        }
        float[] means = totals(sums);
        float[] pixels = totals(counts);
        for (int x = 0; x < cells; x++)
            means[x] /= f.hasHoles() ? pixels[x] : rows * Math.min(side, f.width - x * side);
        return means;
    }

    /** The sum of each cell's columns, pair by pair. The columns are used up. */
    private float[] totals(float[] columns) {
        int length = columns.length;
        for (int width = 1; width < side; width *= 2) {
            length /= 2;
            for (int x = 0; x < length; x++) columns[x] = columns[2 * x] + columns[2 * x + 1];
        }
        return Arrays.copyOf(columns, length);
    }

    private static void addPixels(float[] row, float[] sums, float[] counts) {
        for (int x = 0; x < row.length; x++) {
            if (Float.isNaN(row[x])) continue;
            sums[x] += row[x];
            counts[x]++;
        }
    }

    /** Interpolates cells linearly, to the size and holes of the other volume. Cells that are holes count as 0. */
    public Volume enlarge(Volume cells, Volume like) {
        Volume wide = side == 1 ? cells.withHolesAs(0) : widened(cells.withHolesAs(0), like.width);
        if (side == 1 && slices == 1) return like.withValuesOf(wide);
        return like.mapRows((r, out) -> {
            int z = r / like.height;
            between(wide, r % like.height, before(z, slices), out);
            if (slices == 1) return;
            blend(out, between(wide, r % like.height, before(z, slices) + 1, new float[out.length]), share(z, slices));
        });
    }

    private Volume widened(Volume cells, int width) {
        int[] lefts = new int[width];
        float[] shares = new float[width];
        for (int x = 0; x < width; x++) {
            lefts[x] = before(x, side) + 1;
            shares[x] = share(x, side);
        }
        return Volume.read(width, cells.height, cells.depth, true, r -> {
            float[] line = Shifted.read(cells, -1, r % cells.height, r / cells.height, new float[cells.width + 2]);
            float[] row = new float[width];
            for (int x = 0; x < width; x++) row[x] = line[lefts[x]] + shares[x] * (line[lefts[x] + 1] - line[lefts[x]]);
            return row;
        });
    }

    /** Interpolates between the rows of a plane of cells, to the height of a row of pixels. */
    private float[] between(Volume wide, int y, int plane, float[] out) {
        Shifted.read(wide, 0, before(y, side), plane, out);
        int next = Math.min(wide.height - 1, before(y, side) + 1);
        blend(out, wide.row(next, Shifted.clamp(plane, wide.depth - 1)), share(y, side));
        return out;
    }

    private static void blend(float[] line, float[] next, float share) {
        for (int x = 0; x < line.length; x++) line[x] += share * (next[x] - line[x]);
    }

    /** The last cell whose centre is not after the pixel's. */
    private static int before(int pixel, int step) {
        return Math.floorDiv(2 * pixel + 1 - step, 2 * step);
    }

    private static float share(int pixel, int step) {
        return Math.floorMod(2 * pixel + 1 - step, 2 * step) / (2f * step);
    }
}
