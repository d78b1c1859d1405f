package adaptivemorphology.oriented;

import adaptivemorphology.core.internal.image.Volume;
import java.util.Arrays;

/** A code for each pixel, 0 for none. Rows without any take no memory. */
final class Layer {
    private final char[][] rows;
    private final char[] empty;

    Layer(Volume like) {
        empty = new char[like.width];
        rows = new char[like.rowCount()][];
        Arrays.fill(rows, empty);
    }

    /** For reading only. */
    char[] row(int index) {
        return rows[index];
    }

    /** Threads may write to different pixels of the row. */
    synchronized char[] writableRow(int index) {
        if (rows[index] == empty) rows[index] = new char[empty.length];
        return rows[index];
    }

    boolean isEmpty() {
        return Arrays.stream(rows).allMatch(row -> row == empty);
    }

    boolean isEmpty(int index) {
        return rows[index] == empty;
    }
}
