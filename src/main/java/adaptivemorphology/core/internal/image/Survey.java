package adaptivemorphology.core.internal.image;

import adaptivemorphology.core.internal.threads.Workers;
import java.util.function.IntUnaryOperator;

/**
 * What a computation needs to know of the whole image. Given a volume that was made from one block, these still answer
 * for all blocks, so every block must ask the same questions in the same order. Holes do not count.
 */
public final class Survey {
    private Survey() {}

    /** How many pixels lie in each bin. The function gives the bin of a value's {@link FloatOrder#key}. */
    public static long[] counts(Volume values, int bins, IntUnaryOperator binOfKey) {
        long[] counts = new long[bins];
        Workers.forRanges(values.rowCount(), (from, to) -> {
            int[] own = new int[bins];
            for (int r = from; r < to; r++) {
                for (float value : values.row(r)) {
                    if (!Float.isNaN(value)) own[binOfKey.applyAsInt(FloatOrder.key(value))]++;
                }
            }
            synchronized (counts) {
                for (int bin = 0; bin < bins; bin++) counts[bin] += own[bin];
            }
        });
        return counts;
    }

    /** The lowest and the highest value; +∞ and −∞ if there are none. */
    public static float[] range(Volume values) {
        float[] range = {Float.POSITIVE_INFINITY, Float.NEGATIVE_INFINITY};
        for (int r = 0; r < values.rowCount(); r++) {
            for (float value : values.row(r)) {
                if (value < range[0]) range[0] = value;
                if (value > range[1]) range[1] = value;
            }
        }
        return range;
    }
}
