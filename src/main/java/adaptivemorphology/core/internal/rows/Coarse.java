package adaptivemorphology.core.internal.rows;

import adaptivemorphology.core.internal.image.Box;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.Volume;
import java.util.Arrays;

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

    /** Of going to this grid, reading that many x pixels far on it, and coming back. */
    public Reach reach(double distance, Raster shape) {
        return Reach.distance(distance, shape)
                .plus(Reach.of(3 * side, 3 * slices))
                .alignedTo(side, slices);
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
        double[] sums = new double[cells(f.width, side)];
        int[] counts = new int[sums.length];
        int shift = Integer.numberOfTrailingZeros(side);
        for (int z = front; z < Math.min(f.depth, front + slices); z++) {
            for (int y = top; y < Math.min(f.height, top + side); y++) {
                float[] row = f.row(y, z);
                for (int x = 0; x < row.length; x++) {
                    if (Float.isNaN(row[x])) continue;
                    sums[x >> shift] += row[x];
                    counts[x >> shift]++;
                }
            }
        }
        float[] means = new float[sums.length];
        for (int x = 0; x < means.length; x++) means[x] = (float) (sums[x] / counts[x]);
        return means;
    }

    /** Interpolates cells without holes linearly, to the size and holes of the other volume. */
    public Volume enlarge(Volume cells, Volume like) {
        if (side == 1 && slices == 1) return like.withValuesOf(cells);
        int[] lefts = new int[like.width];
        Arrays.setAll(lefts, x -> before(x, side) + 1);
        float[] shares = new float[like.width];
        for (int x = 0; x < shares.length; x++) shares[x] = share(x, side);
        return like.mapRows((r, out) -> {
            int y = r % like.height;
            int z = r / like.height;
            float[] line = between(cells, y, before(z, slices));
            if (slices > 1) blend(line, between(cells, y, before(z, slices) + 1), share(z, slices));
            for (int x = 0; x < out.length; x++) {
                int left = lefts[x];
                out[x] = line[left] + shares[x] * (line[left + 1] - line[left]);
            }
        });
    }

    /** The cells' values at the height of a row of pixels, with one more at each end. */
    private float[] between(Volume cells, int y, int plane) {
        float[] line = Shifted.read(cells, -1, before(y, side), plane, new float[cells.width + 2]);
        blend(line, Shifted.read(cells, -1, before(y, side) + 1, plane, new float[line.length]), share(y, side));
        return line;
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
