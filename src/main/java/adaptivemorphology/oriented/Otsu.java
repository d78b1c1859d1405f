package adaptivemorphology.oriented;

import adaptivemorphology.core.internal.image.FloatOrder;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.threads.Workers;

/** Otsu's threshold (1979) of gradient magnitudes, on logarithmic bins that need no range. */
final class Otsu {
    /** Dropping these bits of a float leaves 32 bins to the octave. */
    private static final int FINE_BITS = 18;
    /** So much of the top is clipped, or a few hot pixels would be the only edges. */
    private static final double OUTLIERS = 0.005;

    private Otsu() {}

    /** Infinite if all values are the same. */
    static float threshold(Volume magnitudes) {
        long[] counts = histogram(magnitudes);
        long total = magnitudes.pixelCount();
        int top = counts.length - 1;
        for (; top > 1 && counts[top] <= OUTLIERS * (total - counts[0]); top--) counts[top - 1] += counts[top];
        double sum = 0;
        for (int bin = 0; bin <= top; bin++) sum += counts[bin] * (double) start(bin);
        double below = 0;
        double sumBelow = 0;
        double best = 0;
        float threshold = Float.POSITIVE_INFINITY;
        for (int bin = 0; bin < top; bin++) {
            below += counts[bin];
            sumBelow += counts[bin] * (double) start(bin);
            double low = sumBelow / below;
            double high = (sum - sumBelow) / (total - below);
            double variance = below * (total - below) * (high - low) * (high - low);
            if (variance > best) {
                best = variance;
                threshold = (float) ((low + high) / 2);
            }
        }
        return threshold;
    }

    private static long[] histogram(Volume magnitudes) {
        long[] counts = new long[FloatOrder.key(Float.POSITIVE_INFINITY) >> FINE_BITS];
        Workers.forRanges(magnitudes.rowCount(), (from, to) -> {
            int[] own = new int[counts.length];
            for (int r = from; r < to; r++) {
                for (float value : magnitudes.row(r)) own[FloatOrder.key(value) >> FINE_BITS]++;
            }
            synchronized (counts) {
                for (int bin = 0; bin < own.length; bin++) counts[bin] += own[bin];
            }
        });
        return counts;
    }

    private static float start(int bin) {
        return FloatOrder.value(bin << FINE_BITS);
    }
}
