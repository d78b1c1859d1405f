package adaptivemorphology.core.internal.element;

import adaptivemorphology.core.internal.rows.Extremum;

/** The extremum of the last few rows that were pushed, in three passes per row however many they are (van Herk). */
final class RowQueue {
    private final Extremum extremum;
    private final int width;
    /** The rows of the current block up to {@link #position}; after it, the suffix extrema of the block before. */
    private final float[][] ring;

    private final float[] prefix;
    private final float[] result;
    private int position;

    RowQueue(Extremum extremum, int length, int width) {
        this.extremum = extremum;
        this.width = width;
        ring = new float[length][width];
        prefix = new float[width];
        result = new float[width];
    }

    /** The array to fill with the next row. */
    float[] slot() {
        return ring[position];
    }

    /** Takes in the slot. The result has a meaning once the queue is full, and lasts until the next push. */
    float[] push() {
        int last = ring.length - 1;
        if (position == last) {
            for (int i = last - 1; i > 0; i--) extremum.combine(ring[i], ring[i + 1], ring[i], width);
            position = 0;
            if (last == 0) return ring[0];
            extremum.combine(ring[0], ring[1], result, width);
            return result;
        }
        if (position > 0) extremum.combine(position == 1 ? ring[0] : prefix, ring[position], prefix, width);
        extremum.combine(position == 0 ? ring[0] : prefix, ring[position + 1], result, width);
        position++;
        return result;
    }
}
