package adaptivemorphology.core.internal.image;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Otsu's threshold (1979) of magnitudes, such as a gradient's, on logarithmic bins that need no range. */
public final class Otsu {
    /** Dropping these bits of a float leaves 32 bins to the octave. */
    private static final int FINE_BITS = 18;
    /** So much of the top is clipped, or a few hot pixels would be the only edges. */
    public static final double OUTLIERS = 0.005;

    private static final int BINS = FloatOrder.key(Float.POSITIVE_INFINITY) >> FINE_BITS;
    private static final Summary HISTOGRAM =
            Survey.histogram(BINS, key -> Math.max(0, Math.min(BINS - 1, key >> FINE_BITS)));

    private Otsu() {}

    /** Of the whole image, without its holes. Negative values count as 0. Infinite if all values are the same. */
    public static float threshold(Raster magnitudes) {
        return threshold(magnitudes.summarise(HISTOGRAM));
    }

    /** The same for the magnitudes that a chain gives. */
    public static float threshold(Chain<Volume> magnitudes) {
        return threshold(magnitudes.survey(
                HISTOGRAM.merge, (values, block) -> values.read(block.core).summarise(HISTOGRAM)));
    }

    private static float threshold(long[] counts) {
        long total = Arrays.stream(counts).sum();
        int top = counts.length - 1;
        for (; top > 1 && counts[top] <= OUTLIERS * (total - counts[0]); top--) counts[top - 1] += counts[top];
        return threshold(top + 1, Otsu::start, bin -> counts[bin]);
    }

    /** Of that many rising values, each of which occurs so many times. Infinite if all are the same. */
    public static float threshold(int size, IntToDoubleFunction value, IntToDoubleFunction times) {
        double total = 0;
        double sum = 0;
        for (int i = 0; i < size; i++) {
            total += times.applyAsDouble(i);
            sum += times.applyAsDouble(i) * value.applyAsDouble(i);
        }
        double below = 0;
        double sumBelow = 0;
        double best = 0;
        float threshold = Float.POSITIVE_INFINITY;
        for (int i = 0; i < size - 1; i++) {
            below += times.applyAsDouble(i);
            sumBelow += times.applyAsDouble(i) * value.applyAsDouble(i);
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

    private static float start(int bin) {
        return FloatOrder.value(bin << FINE_BITS);
    }
}
