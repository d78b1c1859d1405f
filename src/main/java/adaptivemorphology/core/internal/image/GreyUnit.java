package adaptivemorphology.core.internal.image;

import adaptivemorphology.core.internal.image.Summary.Merge;
import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.LongToDoubleFunction;
import java.util.stream.DoubleStream;

/**
 * The automatic grey unit: (99.9th − 0.1st percentile) / 255, or else (max − min) / 255, or else 1. Percentiles are
 * exact and interpolate linearly; two histograms find them in constant memory. It is measured once, when first asked.
 */
public final class GreyUnit implements DoubleSupplier {
    private static final int BINS = 1 << 16;
    private static final double[] QUANTILES = {0.001, 0.999, 0, 1};

    private final boolean sixteenBit;
    /** Null once the unit is known, so that the image can go. */
    private volatile Function<Summary, long[]> survey;

    private volatile double unit;

    /** The unit of an image that comes in parts, such as the planes of a series. */
    public GreyUnit(int parts, IntFunction<Raster> part, boolean sixteenBit) {
        this(summary -> summary.of(parts, part), sixteenBit);
    }

    /** Whole numbers from 0 to 65535 need just one histogram. */
    public GreyUnit(Function<Summary, long[]> survey, boolean sixteenBit) {
        this.survey = survey;
        this.sixteenBit = sixteenBit;
    }

    @Override
    public double getAsDouble() {
        // Threads that come at once each measure, and find the same. A lock would stall them all.
        Function<Summary, long[]> pending = survey;
        if (pending != null) {
            unit = measure(pending);
            survey = null;
        }
        return unit;
    }

    private double measure(Function<Summary, long[]> pending) {
        long[] coarse = pending.apply(
                sixteenBit ? new Summary(BINS, Merge.SUM, GreyUnit::count) : Survey.histogram(BINS, GreyUnit::binOf));
        long count = Arrays.stream(coarse).sum();
        if (count == 0) return 1;
        double[] ranks = Arrays.stream(QUANTILES).map(q -> q * (count - 1)).toArray();
        LongToDoubleFunction valueAt =
                sixteenBit ? rank -> locate(coarse, 0, rank)[0] : refined(pending, coarse, ranks);
        double[] values = Arrays.stream(ranks)
                .map(rank -> {
                    double below = valueAt.applyAsDouble((long) rank);
                    return below + (rank - Math.floor(rank)) * (valueAt.applyAsDouble((long) Math.ceil(rank)) - below);
                })
                .toArray();
        double span = values[1] > values[0] ? values[1] - values[0] : values[3] - values[2];
        return span > 0 ? span / 255 : 1;
    }

    private static void count(float[] row, long[] counts) {
        for (float value : row) counts[(int) value]++;
    }

    private static int binOf(int key) {
        return (key ^ Integer.MIN_VALUE) >>> 16;
    }

    /** The values next to those ranks, from the low bits in their coarse bins. All other bins share the last count. */
    private static LongToDoubleFunction refined(Function<Summary, long[]> survey, long[] coarse, double[] ranks) {
        int[] wanted = Arrays.stream(ranks)
                .flatMap(rank -> DoubleStream.of(Math.floor(rank), Math.ceil(rank)))
                .mapToInt(rank -> (int) locate(coarse, 0, (long) rank)[0])
                .distinct()
                .toArray();
        int rest = wanted.length * BINS;
        int[] start = new int[BINS];
        Arrays.fill(start, rest);
        for (int i = 0; i < wanted.length; i++) start[wanted[i]] = i * BINS;
        long[] fine =
                survey.apply(Survey.histogram(rest + 1, key -> Math.min(rest, start[binOf(key)] + (key & 0xffff))));
        return rank -> {
            long[] high = locate(coarse, 0, rank);
            long low = locate(fine, start[(int) high[0]], high[1])[0];
            return FloatOrder.value((int) (high[0] << 16 | low) ^ Integer.MIN_VALUE);
        };
    }

    /** The bin that holds the rank, counted from the first, and the rank within that bin. */
    private static long[] locate(long[] histogram, int first, long rank) {
        int bin = first;
        long left = rank;
        while (left >= histogram[bin]) left -= histogram[bin++];
        return new long[] {bin - first, left};
    }
}
