package adaptivemorphology.objects.internal;

import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.function.LongConsumer;

/**
 * The distinct values of some pixels in rising order, each with its count. Holes are left out. Every measure is taken
 * from this form, so that it does not depend on how blocks have cut an object.
 */
public final class Histogram {
    private final float[] values;
    private final long[] counts;
    private int size;
    private long pixels;

    private Histogram(int capacity) {
        values = new float[capacity];
        counts = new long[capacity];
    }

    /** It sorts the array. */
    static Histogram of(float[] values) {
        Arrays.sort(values);
        int distinct = 0;
        for (int i = 0; i < values.length; i++) distinct += i == 0 || values[i] != values[i - 1] ? 1 : 0;
        Histogram histogram = new Histogram(distinct);
        for (int i = 0; i < values.length && !Float.isNaN(values[i]); i++) histogram.append(values[i], 1);
        return histogram;
    }

    static Histogram read(LongBuffer numbers) {
        Histogram histogram = new Histogram((int) numbers.get());
        for (int i = 0; i < histogram.values.length; i++)
            histogram.append(Float.intBitsToFloat((int) numbers.get()), numbers.get());
        return histogram;
    }

    void write(LongConsumer out) {
        out.accept(size);
        for (int i = 0; i < size; i++) {
            out.accept(Float.floatToRawIntBits(values[i]));
            out.accept(counts[i]);
        }
    }

    Histogram plus(Histogram other) {
        Histogram both = new Histogram(size + other.size);
        for (int i = 0, j = 0; i < size || j < other.size; ) {
            if (j == other.size || i < size && values[i] <= other.values[j]) both.append(values[i], counts[i++]);
            else both.append(other.values[j], other.counts[j++]);
        }
        return both;
    }

    private void append(float value, long count) {
        // Adding 0 makes one value of −0 and 0.
        if (size == 0 || values[size - 1] != value) values[size++] = value + 0f;
        counts[size - 1] += count;
        pixels += count;
    }

    public double total() {
        double total = 0;
        for (int i = 0; i < size; i++) total += (double) values[i] * counts[i];
        return total;
    }

    public double mean() {
        return total() / pixels;
    }

    /** That of a sample, over n − 1, as ImageJ has it. */
    public double deviation() {
        double mean = mean();
        double squares = 0;
        for (int i = 0; i < size; i++) squares += (values[i] - mean) * (values[i] - mean) * counts[i];
        return pixels == 0 ? Double.NaN : Math.sqrt(squares / Math.max(1, pixels - 1));
    }

    public double median() {
        return (atRank((pixels - 1) / 2) + atRank(pixels / 2)) / 2;
    }

    public double min() {
        return atRank(0);
    }

    public double max() {
        return atRank(pixels - 1);
    }

    /** The most common value above 0, and of several the lowest; 0 if there is none. */
    public double commonestLabel() {
        int best = -1;
        for (int i = 0; i < size; i++) {
            if (values[i] > 0 && (best < 0 || counts[i] > counts[best])) best = i;
        }
        return best < 0 ? 0 : values[best];
    }

    /** How many pixels have the value. */
    public long count(double value) {
        int at = Arrays.binarySearch(values, 0, size, (float) value);
        return at < 0 ? 0 : counts[at];
    }

    private double atRank(long rank) {
        long passed = 0;
        for (int i = 0; i < size; i++) {
            passed += counts[i];
            if (passed > rank) return values[i];
        }
        return Double.NaN;
    }
}
