package adaptivemorphology.core.internal.image;

/** Where an image was NaN or infinite, and which of these it was. */
final class Holes {
    private final int[][] columns;
    private final float[][] originals;

    Holes(int rowCount) {
        columns = new int[rowCount][];
        originals = new float[rowCount][];
    }

    /** Notes the holes of a row and sets them to NaN. */
    void collect(int index, float[] row) {
        int count = 0;
        for (float value : row) {
            if (!Float.isFinite(value)) count++;
        }
        if (count == 0) return;
        columns[index] = new int[count];
        originals[index] = new float[count];
        for (int x = 0, i = 0; i < count; x++) {
            if (Float.isFinite(row[x])) continue;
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
