package adaptivemorphology.core.internal.image;

import adaptivemorphology.core.internal.image.Summary.Merge;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * What a computation needs to know of a whole image. Ask before a step, and hand the step the answer: within one, these
 * would tell of its block alone. Holes do not count.
 */
public final class Survey {
    /** Of a float: the values that its exponent can take, and the bits of its fraction. */
    private static final int EXPONENTS = 255;

    private static final int FRACTION_BITS = 23;

    private Survey() {}

    /** How many pixels lie in each bin. The function gives the bin of a value's {@link FloatOrder#key}. */
    public static long[] counts(Raster values, int bins, IntUnaryOperator binOfKey) {
        return values.summarise(histogram(bins, binOfKey));
    }

    static Summary histogram(int bins, IntUnaryOperator binOfKey) {
        return new Summary(bins, Merge.SUM, (row, counts) -> {
            for (float value : row) {
                if (!Holes.isHole(value)) counts[binOfKey.applyAsInt(FloatOrder.key(value))]++;
            }
        });
    }

    /** The lowest and the highest value; +∞ and −∞ if there are none. */
    public static float[] range(Raster values) {
        long[] keys = values.summarise(new Summary(2, Merge.MAX, (row, best) -> {
            float low = Float.POSITIVE_INFINITY;
            float high = Float.NEGATIVE_INFINITY;
            for (float value : row) {
                if (value < low && value > -Float.MAX_VALUE) low = value;
                if (value > high && value < Float.MAX_VALUE) high = value;
            }
            if (!Holes.isHole(low)) best[0] = Math.max(best[0], FloatOrder.key(-low));
            if (!Holes.isHole(high)) best[1] = Math.max(best[1], FloatOrder.key(high));
        }));
        if (keys[0] == Long.MIN_VALUE) return new float[] {Float.POSITIVE_INFINITY, Float.NEGATIVE_INFINITY};
        return new float[] {-FloatOrder.value((int) keys[0]), FloatOrder.value((int) keys[1])};
    }

    /** The mean; NaN if there are only holes. The values of each exponent are summed as whole numbers, exactly. */
    public static double mean(Raster values) {
        long[] sums = values.summarise(new Summary(EXPONENTS + 1, Merge.SUM, (row, total) -> {
            for (float value : row) {
                if (Holes.isHole(value)) continue;
                int bits = Float.floatToRawIntBits(value);
                int exponent = bits >> FRACTION_BITS & 0xff;
                int digits = bits & (1 << FRACTION_BITS) - 1 | (exponent > 0 ? 1 << FRACTION_BITS : 0);
                total[Math.max(1, exponent)] += bits < 0 ? -digits : digits;
                total[EXPONENTS]++;
            }
        }));
        return IntStream.range(1, EXPONENTS)
                        .mapToDouble(exponent -> Math.scalb((double) sums[exponent], exponent - 127 - FRACTION_BITS))
                        .sum()
                / sums[EXPONENTS];
    }
}
