package adaptivemorphology.oriented;

import adaptivemorphology.core.internal.image.FloatOrder;
import java.util.Arrays;

/** The pixels of one paraboloid, by rising penalty. So a search can stop where the penalty leaves no chance. */
final class Stencil {
    /** Stands for one that was not made. */
    static final Stencil NONE = new Stencil(new long[0]);

    private final int[] offsets;
    private final float[] penalties;

    Stencil(long[] sortedEntries) {
        offsets = Arrays.stream(sortedEntries).mapToInt(entry -> (int) entry).toArray();
        penalties = new float[offsets.length];
        for (int i = 0; i < offsets.length; i++)
            penalties[i] = Float.intBitsToFloat((int) (sortedEntries[i] >> Integer.SIZE));
    }

    /** A number that sorts by the penalty. */
    static long entry(float penalty, int offset) {
        return (long) Float.floatToRawIntBits(penalty) << Integer.SIZE | offset & 0xffffffffL;
    }

    /** The least height plus penalty around a position. No height is under {@code lowest}. */
    float gather(float[] heights, int position, float lowest) {
        float best = heights[position];
        for (int i = 0; i < offsets.length && lowest + penalties[i] < best; i++) {
            float offer = heights[position + offsets[i]] + penalties[i];
            if (offer < best) best = offer;
        }
        return best;
    }

    /** Raises the {@link FloatOrder} keys around a position to the value less the penalty, unless that is too low. */
    void scatter(int[] keys, int position, float value, float lowest) {
        for (int i = 0; i < offsets.length; i++) {
            float offer = value - penalties[i];
            if (offer < lowest) return;
            keys[position + offsets[i]] = Math.max(keys[position + offsets[i]], FloatOrder.key(offer));
        }
    }
}
