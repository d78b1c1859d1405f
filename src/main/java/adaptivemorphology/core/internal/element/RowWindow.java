package adaptivemorphology.core.internal.element;

import adaptivemorphology.core.internal.rows.Extremum;
import java.util.Arrays;

/** Running extrema along a row. The window triples with each vectorised pass. */
final class RowWindow {
    private final Extremum extremum;
    private final float[] near;
    private final float[] far;

    RowWindow(Extremum extremum, int capacity) {
        this.extremum = extremum;
        near = new float[capacity];
        far = new float[capacity];
    }

    /** Copies the row between two margins of the neutral value. */
    void pad(float[] row, int width, int margin, float[] padded) {
        Arrays.fill(padded, 0, margin, extremum.neutral);
        System.arraycopy(row, 0, padded, margin, width);
        Arrays.fill(padded, margin + width, width + 2 * margin, extremum.neutral);
    }

    /** Sets out[i] to the extremum of row[i] … row[i + extra], for i below count. The row is used up; it may be out. */
    void slide(float[] row, int count, int extra, float[] out) {
        slide(row, count, extra, 1, out);
    }

    /** The same over every so many values; {@code extra} is a multiple of the stride. */
    void slide(float[] row, int count, int extra, int stride, float[] out) {
        if (extra == 0 && out != row) System.arraycopy(row, 0, out, 0, count);
        for (int covered = stride, left = extra; left > 0; ) {
            int step = Math.min(left, 2 * covered);
            left -= step;
            int length = count + left;
            float[] target = left == 0 ? out : row;
            System.arraycopy(row, step, far, 0, length);
            if (step <= covered) {
                extremum.combine(row, far, target, length);
            } else {
                System.arraycopy(row, covered, near, 0, length);
                extremum.combine(row, near, far, target, length);
            }
            covered += step;
        }
    }
}
