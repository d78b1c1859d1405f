package adaptivemorphology.core.internal.image;

/** Where an image has no value, and what it held there. */
public final class Holes {
    private final int[][] columns;
    private final float[][] originals;

    Holes(int rowCount) {
        columns = new int[rowCount][];
        originals = new float[rowCount][];
    }

    /** NaN, the infinities, and the largest floats, which some programs write for "no data". */
    public static boolean isHole(float value) {
        return !(Math.abs(value) < Float.MAX_VALUE);
    }

    /** Notes the holes of a row and sets them to NaN. */
    void collect(int index, float[] row) {
        int count = 0;
        for (float value : row) {
            if (isHole(value)) count++;
        }
        if (count == 0) return;
        columns[index] = new int[count];
        originals[index] = new float[count];
        for (int x = 0, i = 0; i < count; x++) {
            if (!isHole(row[x])) continue;
            columns[index][i] = x;
            originals[index][i++] = row[x];
            row[x] = Float.NaN;
        }
    }

    boolean isEmpty() {
        for (int[] row : columns) {
            if (row != null) return false;
        }
        return true;
    }

    void fill(int index, float[] row, float value) {
        if (columns[index] == null) return;
        for (int x : columns[index]) row[x] = value;
    }

    float[] restored(int index, float[] row) {
        if (columns[index] == null) return row;
        float[] copy = row.clone();
        for (int i = 0; i < columns[index].length; i++) copy[columns[index][i]] = originals[index][i];
        return copy;
    }
}
