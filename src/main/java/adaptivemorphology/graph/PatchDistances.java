package adaptivemorphology.graph;

import adaptivemorphology.core.internal.image.Volume;
import java.util.Arrays;
import java.util.List;

/**
 * The mean squared difference ρ² between the patch at each pixel of successive rows and the patch one offset away,
 * over the places where both have a pixel. Every sum is taken afresh in the same order: running sums would make the
 * rounding, and so the choice of neighbours, depend on where bands begin.
 */
final class PatchDistances {
    private final Volume mask;
    private final boolean holes;
    private final List<Volume> pilot;
    private final float[] factors;
    private final int reach;
    /** A ring of the rows of one patch, summed through the depth of the patch. */
    private final float[][] squares;

    private final float[][] counts;
    private final float[] present;
    private final float[] buffer;
    private final float[] second;
    private final float[] column;
    private final float[] divisors;
    private final float[] result;
    private Offset offset;
    private int nextRow;
    private int z;
    /** Without holes, the divisors change only with the number of rows that two patches share. */
    private int rowsInDivisors;

    /** The mask is 1 at pixels and 0 at holes, where the pilot must be finite. */
    PatchDistances(Volume mask, boolean holes, List<Volume> pilot, float[] factors, int reach) {
        this.mask = mask;
        this.holes = holes;
        this.pilot = pilot;
        this.factors = factors;
        this.reach = reach;
        squares = new float[2 * reach + 1][mask.width];
        counts = new float[squares.length][mask.width];
        present = new float[mask.width];
        buffer = new float[mask.width];
        second = new float[mask.width];
        column = new float[mask.width];
        divisors = new float[mask.width];
        result = new float[mask.width];
    }

    /** Turns to an offset, for the rows of a plane, which must be asked for in rising order. */
    void turnTo(Offset step, int plane) {
        offset = step;
        z = plane;
        nextRow = 0;
        rowsInDivisors = -1;
    }

    private void square(int y) {
        float[] sum = squares[y % squares.length];
        Arrays.fill(sum, 0);
        forLayers(y, (row, other) -> compare(row, other, sum));
        if (holes) count(y);
    }

    /** Visits the rows through the depth of the patch from which the offset stays in the image, and where it leads. */
    private void forLayers(int y, RowPair rows) {
        for (int layer = Math.max(0, z - reach); layer <= Math.min(mask.depth - 1, z + reach); layer++) {
            int other = offset.rowFrom(y, layer, mask);
            if (other >= 0) rows.visit(layer * mask.height + y, other);
        }
    }

    private void count(int y) {
        float[] count = counts[y % counts.length];
        Arrays.fill(count, 0);
        forLayers(y, (row, other) -> {
            markPresent(row, other);
            add(count, present, count);
        });
    }

    /** The distances in a row from which the offset stays in the image; NaN or infinite where an end is no pixel. */
    float[] row(int y) {
        int top = Math.max(y - reach, Math.max(0, -offset.dy));
        int bottom = Math.min(y + reach, mask.height - 1 - Math.max(0, offset.dy));
        for (nextRow = Math.max(nextRow, top); nextRow <= bottom; nextRow++) square(nextRow);
        if (holes || bottom - top != rowsInDivisors) {
            rowsInDivisors = bottom - top;
            for (int row = top; !holes && row <= bottom; row++) count(row);
            sumPatches(counts, top, bottom, divisors);
            markPresent(z * mask.height + y, offset.rowFrom(y, z, mask));
            multiply(divisors, present, divisors);
        }
        sumPatches(squares, top, bottom, result);
        divide(result, divisors);
        return result;
    }

    private void compare(int row, int other, float[] sum) {
        if (holes) markPresent(row, other);
        for (int c = 0; c < factors.length; c++) {
            float[] own = pilot.get(c).row(row);
            float[] there = Offset.shifted(pilot.get(c).row(other), offset.dx, 0, buffer);
            // Beyond the border, a pixel meets itself.
            int edge = offset.dx > 0 ? own.length - offset.dx : 0;
            System.arraycopy(own, edge, buffer, edge, Math.abs(offset.dx));
            if (holes) addSquares(own, there, present, factors[c], sum);
            else OffsetNetwork.addSquares(own, there, factors[c], sum);
        }
    }

    private void markPresent(int row, int other) {
        multiply(mask.row(row), Offset.shifted(mask.row(other), offset.dx, 0, buffer), present);
    }

    private void sumPatches(float[][] rows, int top, int bottom, float[] out) {
        float[] sum = rows[top % rows.length];
        for (int y = top + 1; y <= bottom; y += 2) {
            if (y == bottom) add(sum, rows[y % rows.length], column);
            else add(sum, rows[y % rows.length], rows[(y + 1) % rows.length], column);
            sum = column;
        }
        if (reach == 0) System.arraycopy(sum, 0, out, 0, out.length);
        else Offset.shifted(sum, -reach, 0, out);
        for (int dx = 1 - reach; dx < reach; dx += 2) {
            add(out, Offset.shifted(sum, dx, 0, buffer), Offset.shifted(sum, dx + 1, 0, second), out);
        }
    }

    private static void addSquares(float[] a, float[] b, float[] present, float factor, float[] sum) {
        for (int x = 0; x < sum.length; x++) {
            float difference = (a[x] - b[x]) * present[x] * factor;
            sum[x] += difference * difference;
        }
    }

    private static void add(float[] a, float[] b, float[] out) {
        for (int x = 0; x < out.length; x++) out[x] = a[x] + b[x];
    }

    private static void add(float[] a, float[] b, float[] c, float[] out) {
        for (int x = 0; x < out.length; x++) out[x] = a[x] + b[x] + c[x];
    }

    private static void multiply(float[] a, float[] b, float[] out) {
        for (int x = 0; x < out.length; x++) out[x] = a[x] * b[x];
    }

    private static void divide(float[] values, float[] divisors) {
        for (int x = 0; x < values.length; x++) values[x] /= divisors[x];
    }

    private interface RowPair {
        void visit(int row, int other);
    }
}
