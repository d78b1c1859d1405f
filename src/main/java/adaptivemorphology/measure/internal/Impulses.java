package adaptivemorphology.measure.internal;

import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.rows.Extremum;
import adaptivemorphology.core.internal.rows.Shifted;
import adaptivemorphology.core.internal.threads.Job;
import adaptivemorphology.core.internal.threads.Workers;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Hot and dead pixels: those far beyond all but one of their eight neighbours in the plane. */
public final class Impulses {
    /** The second round finds those that the first took for part of a line. */
    public static final int ROUNDS = 2;
    /** In ranges of the neighbours. The sharpest spot that a lens can make stays under it. */
    private static final float LEAST_JUMP = 3;
    /** In σ: a jump that noise itself does not make, even with the long tail of few photons. */
    private static final float LEAST_SIGMAS = 6;

    private Impulses() {}

    /** Replaces those that the noise cannot explain by the middle of their neighbours. */
    public static Volume removed(Volume f, Noise noise) {
        Volume first = once(f, noise);
        return first == f ? f : once(first, noise);
    }

    /** Rows with no impulse are shared with the input. */
    private static Volume once(Volume f, Noise noise) {
        if (f.width < 3 || f.height < 3) return f;
        float[][] rows = new float[f.rowCount()][];
        Workers.forRanges(rows.length, (from, to) -> {
            float[][] scratch = new float[3][f.width];
            for (int r = from; r < to; r++) rows[r] = mended(f, r, jumps(f, r, scratch), noise);
        });
        return IntStream.range(0, rows.length).allMatch(r -> rows[r] == f.row(r)) ? f : f.adopt(rows);
    }

    private static float[] mended(Volume f, int r, float[] jumps, Noise noise) {
        Job.checkpoint();
        float least = (float) (LEAST_SIGMAS * noise.sigma(-Float.MAX_VALUE));
        float[] row = f.row(r);
        float[] out = row;
        for (int x = 0; x < row.length; x++) {
            if (!(jumps[x] > least && jumps[x] > LEAST_SIGMAS * noise.sigma(row[x]))) continue;
            float[] range = neighbours(f, x, r);
            if (!(jump(row[x], range) > LEAST_SIGMAS * noise.sigma(Math.max(row[x], range[0])))) continue;
            if (out == row) out = row.clone();
            out[x] = (range[0] + range[1]) / 2;
        }
        return out;
    }

    /** A quick bound on each pixel's {@link #jump}. Of two opposite neighbours, it must leave at least one behind. */
    private static float[] jumps(Volume f, int r, float[][] scratch) {
        float[] row = f.row(r);
        float[] left = Shifted.read(f, -1, r % f.height, r / f.height, scratch[0]);
        float[] right = Shifted.read(f, 1, r % f.height, r / f.height, scratch[1]);
        farther(row, left, right, left);
        farther(row, beside(f, r, -1), beside(f, r, 1), right);
        Extremum.MIN.combine(left, right, scratch[2], row.length);
        return scratch[2];
    }

    private static void farther(float[] own, float[] a, float[] b, float[] out) {
        for (int x = 0; x < out.length; x++) out[x] = Math.max(Math.abs(own[x] - a[x]), Math.abs(own[x] - b[x]));
    }

    /** How far a value lies outside the range of its {@link #neighbours}; 0 if a lens could have made it. */
    static float jump(float value, float[] range) {
        float jump = Math.max(value - range[1], range[0] - value);
        return jump > LEAST_JUMP * (range[1] - range[0]) ? jump : 0;
    }

    /** The second lowest and the second highest, NaN next to a hole. The border is mirrored. */
    static float[] neighbours(Volume f, int x, int r) {
        int left = Math.abs(x - 1);
        int right = x + 1 < f.width ? x + 1 : x - 1;
        float[] above = beside(f, r, -1);
        float[] row = f.row(r);
        float[] below = beside(f, r, 1);
        float[] ring = {above[left], above[x], above[right], row[left], row[right], below[left], below[x], below[right]
        };
        Arrays.sort(ring);
        return new float[] {ring[1], Float.isNaN(ring[7]) ? Float.NaN : ring[6]};
    }

    private static float[] beside(Volume f, int r, int step) {
        int y = r % f.height + step;
        return f.row(y < 0 || y == f.height ? r - step : r + step);
    }
}
