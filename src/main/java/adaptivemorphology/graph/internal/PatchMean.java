package adaptivemorphology.graph.internal;

import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.rows.Shifted;
import adaptivemorphology.core.internal.rows.WeightedRow;
import adaptivemorphology.core.internal.threads.Job;
import java.util.Arrays;
import java.util.List;

/**
 * The weighted mean on the nonlocal graph (Buades, Coll and Morel, 2005). An edge's weight falls with its length and
 * with the mean squared difference of the pilot's 5×5 patches, and is then averaged over the 25 patches that hold both
 * ends alike. No graph is stored: a strip of rows is worked through offset by offset.
 */
public final class PatchMean implements Volume.RowKernel {
    private static final int SIDE = 5;
    private static final int MARGIN = SIDE - 1;
    private static final int STRIP = 32;
    /** An edge of length d has the weight (1 + d²/NEAR²)^−FALL between equal patches. */
    private static final double NEAR = 3;

    private static final double FALL = 0.8;
    /** An edge of length d tolerates differences 1 + LENIENCE/d times as large. */
    private static final double LENIENCE = 0.3;

    private final Volume pilot;
    private final List<int[]> offsets;
    private final double tolerance;
    private final WeightedRow[] strip = new WeightedRow[STRIP];
    private final float[][] squares;
    private final float[][] likenesses;
    private final float[][] shifted;
    private final float[] sums;
    private int end = -1;
    private int first;

    private PatchMean(Volume f, Volume pilot, List<int[]> offsets, double tolerance) {
        this.pilot = pilot;
        this.offsets = offsets;
        this.tolerance = tolerance;
        Arrays.setAll(strip, i -> new WeightedRow(f));
        sums = new float[f.width + 2 * MARGIN];
        squares = new float[SIDE][sums.length];
        likenesses = new float[SIDE][sums.length];
        shifted = new float[MARGIN][sums.length];
    }

    public static Reach reach(double radius, Raster shape) {
        return Reach.distance(radius, shape).plus(Reach.of(MARGIN, 0));
    }

    /** The pilot has no holes. Patches whose RMS difference is the tolerance weigh about a third of equal ones. */
    public static Volume of(Volume f, Volume pilot, double radius, double tolerance) {
        List<int[]> offsets = WeightedRow.offsets(radius, f);
        return f.mapBands(8 * STRIP, () -> new PatchMean(f, pilot, offsets.subList(1, offsets.size()), tolerance));
    }

    @Override
    public void compute(int index, float[] out) {
        if (index >= end) {
            first = index;
            end = index + Math.min(STRIP, pilot.height - index % pilot.height);
            for (int r = first; r < end; r++) strip[r - first].start(r);
            for (int[] offset : offsets) add(offset);
        }
        strip[index - first].finish(out);
    }

    private void add(int[] offset) {
        Job.checkpoint();
        double length = WeightedRow.length(offset, pilot);
        float peak = (float) (Math.pow(1 + length * length / (NEAR * NEAR), -FALL) / (SIDE * SIDE));
        float steepness = (float) (Math.pow(tolerance * (1 + LENIENCE / length), -2) / (8 * SIDE * SIDE));
        int z = first / pilot.height;
        for (int i = 0; i < end - first + 2 * MARGIN; i++) {
            int y = first % pilot.height - MARGIN + i;
            Shifted.read(pilot, -MARGIN, y, z, shifted[0]);
            Shifted.read(pilot, offset[0] - MARGIN, y + offset[1], z + offset[2], shifted[1]);
            squaredDifference(shifted[0], shifted[1], next(squares));
            if (i < MARGIN) continue;
            likeness(boxSum(squares), steepness, peak, next(likenesses));
            if (i >= 2 * MARGIN) strip[i - 2 * MARGIN].add(offset, boxSum(likenesses));
        }
    }

    /**
     * Moves the rows up, and returns the last. They stay in order, so that sums round alike wherever a strip starts.
     */
    private static float[] next(float[][] rows) {
        float[] oldest = rows[0];
        System.arraycopy(rows, 1, rows, 0, MARGIN);
        rows[MARGIN] = oldest;
        return oldest;
    }

    /** At each index, the sum of the square that starts there. */
    private float[] boxSum(float[][] rows) {
        sum(rows[0], rows[1], rows[2], rows[3], rows[4], sums);
        for (int d = 1; d < SIDE; d++) System.arraycopy(sums, d, shifted[d - 1], 0, sums.length - MARGIN);
        sum(sums, shifted[0], shifted[1], shifted[2], shifted[3], sums);
        return sums;
    }

    private static void sum(float[] a, float[] b, float[] c, float[] d, float[] e, float[] out) {
        for (int i = 0; i < out.length; i++) out[i] = a[i] + b[i] + c[i] + d[i] + e[i];
    }

    private static void squaredDifference(float[] a, float[] b, float[] out) {
        for (int i = 0; i < out.length; i++) out[i] = (a[i] - b[i]) * (a[i] - b[i]);
    }

    /** (1 − x/8)⁸ stands for exp(−x), which does not vectorise. Its floor keeps clear of slow, subnormal floats. */
    private static void likeness(float[] distances, float steepness, float peak, float[] out) {
        for (int i = 0; i < out.length; i++) {
            float base = Math.max(1e-3f, 1 - steepness * distances[i]);
            float fourth = base * base * (base * base);
            out[i] = peak * fourth * fourth;
        }
    }
}
