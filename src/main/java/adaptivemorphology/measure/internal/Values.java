package adaptivemorphology.measure.internal;

import adaptivemorphology.core.internal.image.Otsu;
import adaptivemorphology.core.internal.image.Volume;
import java.util.Arrays;
import java.util.List;

/** The sorted values of some tiles, without their holes. Of large tiles, every so many pixels are taken. */
public final class Values {
    /** Enough for any quantile that is asked for. */
    public static final int MOST = 1 << 16;

    /** Enough for a rough one. */
    public static final int QUICK = MOST / 8;

    private final float[] sorted;

    public Values(List<Volume> tiles) {
        this(tiles, MOST);
    }

    /** Of about that many pixels at most. */
    public Values(List<Volume> tiles, int most) {
        long pixels = tiles.stream().mapToLong(Volume::pixelCount).sum();
        // An odd step does not fall in with patterns whose period is a power of two.
        int step = (int) (pixels / most) | 1;
        float[] values = new float[(int) (pixels / step) + tiles.size()];
        int count = 0;
        for (Volume tile : tiles) {
            for (long i = 0; i < tile.pixelCount(); i += step) {
                values[count] = tile.row((int) (i / tile.width))[(int) (i % tile.width)];
                if (!Float.isNaN(values[count])) count++;
            }
        }
        sorted = Arrays.copyOf(values, count);
        Arrays.sort(sorted);
    }

    private Values(float[] sorted) {
        this.sorted = sorted;
    }

    /** The median of other numbers, which it sorts; of an even count, the upper one. */
    public static double median(double[] values, double ifNone) {
        Arrays.sort(values);
        return values.length == 0 ? ifNone : values[values.length / 2];
    }

    public int count() {
        return sorted.length;
    }

    /** 0 if there are no values. */
    public float quantile(double share) {
        return sorted.length == 0 ? 0 : sorted[(int) Math.round(share * (sorted.length - 1))];
    }

    /** The least step between two values: a photon or a grey level in whole-numbered images. 0 if all are equal. */
    public float quantum() {
        float least = quantile(1) - quantile(0);
        for (int i = 1; i < sorted.length; i++) {
            if (sorted[i] > sorted[i - 1]) least = Math.min(least, sorted[i] - sorted[i - 1]);
        }
        return least;
    }

    public float mean() {
        double sum = 0;
        for (float value : sorted) sum += value;
        return (float) (sum / Math.max(1, sorted.length));
    }

    public Values upTo(float limit) {
        return new Values(Arrays.copyOf(sorted, countUpTo(limit)));
    }

    public Values above(float limit) {
        return new Values(Arrays.copyOfRange(sorted, countUpTo(limit), sorted.length));
    }

    private int countUpTo(float limit) {
        int count = 0;
        while (count < sorted.length && sorted[count] <= limit) count++;
        return count;
    }

    /** How far the lower values lie under the median. For a Gaussian, that is its σ. */
    public float lowerSpread() {
        return quantile(0.5) - quantile(0.1587);
    }

    /** Otsu's threshold, which a few very high values do not move. */
    public float split() {
        return split(quantile(1 - Otsu.OUTLIERS));
    }

    /** The same, with higher values cut to the ceiling. It needs no bins, so any scale and offset do. */
    public float split(float ceiling) {
        return Math.min(quantile(1), Otsu.threshold(sorted.length, i -> Math.min(ceiling, sorted[i]), i -> 1));
    }

    /** The share of the variance that a threshold explains: 0.64 at best for Gaussian noise, and 1 for two levels. */
    public double separation(float threshold) {
        Values low = upTo(threshold);
        Values high = above(threshold);
        float mean = mean();
        double squares = 0;
        for (float value : sorted) squares += ((double) value - mean) * (value - mean);
        return Math.pow(high.mean() - low.mean(), 2) * low.count() * high.count() / count() / squares;
    }
}
