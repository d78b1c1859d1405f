package adaptivemorphology.core.internal.rows;

import adaptivemorphology.core.internal.image.Volume;
import java.util.Arrays;

/** Rows read at an offset, so that vector loops can index them all alike. */
public final class Shifted {
    private Shifted() {}

    /** Fills the array with the pixels from (x, y, z) on, and returns it. Outside the image, the border repeats. */
    public static float[] read(Volume f, int x, int y, int z, float[] out) {
        float[] row = f.row(clamp(y, f.height - 1), clamp(z, f.depth - 1));
        int from = clamp(-x, out.length);
        int to = clamp(f.width - x, out.length);
        Arrays.fill(out, 0, from, row[0]);
        if (from < to) System.arraycopy(row, x + from, out, from, to - from);
        Arrays.fill(out, to, out.length, row[f.width - 1]);
        return out;
    }

    static int clamp(int value, int highest) {
        return Math.max(0, Math.min(highest, value));
    }
}
