package adaptivemorphology.core.internal.image;

import adaptivemorphology.core.internal.threads.Job;
import java.util.function.DoubleSupplier;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;

/**
 * The automatic grey unit: (99.9th − 0.1st percentile of the finite values) / 255, or else (max − min) / 255, or
 * else 1. Percentiles are exact and interpolate linearly; two passes over the data find them in constant memory.
 */
public final class GreyUnit implements DoubleSupplier {
    private static final int BINS = 1 << 16;
    private static final double[] QUANTILES = {0.001, 0.999, 0, 1};

    private final int parts;
    private IntFunction<float[][]> rowsOfPart;
    private double unit;

    private GreyUnit(int parts, IntFunction<float[][]> rowsOfPart) {
        this.parts = parts;
        this.rowsOfPart = rowsOfPart;
    }

    /** The unit of data that come in parts, such as the planes of a series. It is measured once, when first asked. */
    public static DoubleSupplier lazy(int parts, IntFunction<float[][]> rowsOfPart) {
        return new GreyUnit(parts, rowsOfPart);
    }

    @Override
    public synchronized double getAsDouble() {
        if (rowsOfPart != null) {
            unit = measure();
            rowsOfPart = null;
        }
        return unit;
    }

    private double measure() {
        long[] coarse = new long[BINS];
        forEachKey(key -> coarse[key >>> 16]++);
        long count = 0;
        for (long inBin : coarse) count += inBin;
        if (count == 0) return 1;

        long[][] fine = new long[BINS][];
        for (double quantile : QUANTILES) {
            double rank = quantile * (count - 1);
            fine[(int) locate(coarse, (long) rank)[0]] = new long[BINS];
            fine[(int) locate(coarse, (long) Math.ceil(rank))[0]] = new long[BINS];
        }
        forEachKey(key -> {
            if (fine[key >>> 16] != null) fine[key >>> 16][key & 0xffff]++;
        });
        for (int i = 0; i < QUANTILES.length; i += 2) {
            double low = valueAt(coarse, fine, QUANTILES[i] * (count - 1));
            double high = valueAt(coarse, fine, QUANTILES[i + 1] * (count - 1));
            if (high > low) return (high - low) / 255;
        }
        return 1;
    }

    /** Visits the finite values as keys in unsigned order. */
    private void forEachKey(IntConsumer visitor) {
        for (int part = 0; part < parts; part++) {
            for (float[] row : rowsOfPart.apply(part)) {
                Job.checkpoint();
                for (float value : row) {
                    if (Float.isFinite(value)) visitor.accept(FloatOrder.key(value) ^ Integer.MIN_VALUE);
                }
            }
        }
    }

    private static double valueAt(long[] coarse, long[][] fine, double rank) {
        double below = valueAt(coarse, fine, (long) rank);
        double above = valueAt(coarse, fine, (long) Math.ceil(rank));
        return below + (rank - Math.floor(rank)) * (above - below);
    }

    private static double valueAt(long[] coarse, long[][] fine, long rank) {
        long[] high = locate(coarse, rank);
        long[] low = locate(fine[(int) high[0]], high[1]);
        return FloatOrder.value((int) (high[0] << 16 | low[0]) ^ Integer.MIN_VALUE);
    }

    /** The bin that holds the rank, and the rank within that bin. */
    private static long[] locate(long[] histogram, long rank) {
        int bin = 0;
        long left = rank;
        while (left >= histogram[bin]) left -= histogram[bin++];
        return new long[] {bin, left};
    }
}
