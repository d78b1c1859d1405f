package adaptivemorphology.core.internal.rows;

import adaptivemorphology.core.internal.image.Box;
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

    /** The volume with that many more columns and rows on each side; fewer, if they are negative. */
    public static Volume framed(Volume f, int columns, int rows) {
        Box box = new Box(0, 0, 0, f.width + 2 * columns, f.height + 2 * rows, f.depth);
        return Volume.read(
                f,
                box,
                !f.hasHoles(),
                r -> read(f, -columns, r % box.height - rows, r / box.height, new float[box.width]));
    }

    static int clamp(int value, int highest) {
        return Math.max(0, Math.min(highest, value));
    }
}
