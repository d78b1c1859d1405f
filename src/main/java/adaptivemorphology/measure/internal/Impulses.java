package adaptivemorphology.measure.internal;

import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.rows.Extremum;
import adaptivemorphology.core.internal.threads.Job;
import adaptivemorphology.core.internal.threads.Workers;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Hot and dead pixels: those far beyond all but one of their eight neighbours in the plane. */
public final class Impulses {
    /** The second round finds those that the first took for part of a line. */
    public static final int ROUNDS = 2;
    /** In ranges of the neighbours. The sharpest spot that a lens can make stays under it. */
    private static final float LEAST_JUMP = 3;

    private static final float LEAST_SIGMAS = 6;

    private Impulses() {}

    /** Replaces those that the noise cannot explain by the middle of their neighbours. */
    public static Volume removed(Volume f, Noise noise) {
        Judge judge =
                (value, nearest) -> Math.abs(value - nearest) > LEAST_SIGMAS * noise.sigma(Math.max(value, nearest));
        Volume first = once(f, judge);
        return mended(
                first,
                judge,
                r -> IntStream.rangeClosed(r - 1, r + 1)
                        .anyMatch(near -> near >= 0 && near < f.rowCount() && first.row(near) != f.row(near)));
    }

    static Volume once(Volume f, Judge judge) {
        return mended(f, judge, r -> true);
    }

    /** Rows that have no impulse, or are not suspect, are shared with the input. */
    private static Volume mended(Volume f, Judge judge, IntPredicate suspect) {
        if (f.width < 3 || f.height < 3) return f;
        float[][] rows = new float[f.rowCount()][];
        Workers.forRanges(rows.length, (from, to) -> {
            Neighbours neighbours = new Neighbours(f, judge);
            for (int r = from; r < to; r++) rows[r] = suspect.test(r) ? neighbours.mended(r) : f.row(r);
        });
        return f.adopt(rows);
    }

    /** Has the last word on a pixel that stands out, given the neighbour that comes nearest but for one. */
    interface Judge {
        boolean isImpulse(float value, float nearest);
    }

    /** Finds the two highest and the two lowest neighbours of each pixel of a row. Next to a hole they are NaN. */
    private static final class Neighbours {
        private final Volume f;
        private final Judge judge;
        private final float[][] highest;
        private final float[][] lowest;
        private final float[] neighbour;
        private final float[] loser;

        Neighbours(Volume f, Judge judge) {
            this.f = f;
            this.judge = judge;
            highest = new float[2][f.width];
            lowest = new float[2][f.width];
            neighbour = new float[f.width];
            loser = new float[f.width];
        }

        float[] mended(int index) {
            Job.checkpoint();
            for (float[] row : highest) Arrays.fill(row, Extremum.MAX.neutral);
            for (float[] row : lowest) Arrays.fill(row, Extremum.MIN.neutral);
            for (int k = 0; k < 9; k++) {
                if (k == 4) continue;
                read(k % 3 - 1, index % f.height + k / 3 - 1, index / f.height);
                rank(Extremum.MAX, highest);
                rank(Extremum.MIN, lowest);
            }
            float[] own = f.row(index);
            float[] out = own;
            excess(own, highest[1], lowest[1], loser);
            for (int x = 0; x < own.length; x++) {
                if (!(loser[x] > 0) || !judge.isImpulse(own[x], (own[x] > highest[1][x] ? highest : lowest)[1][x]))
                    continue;
                if (out == own) out = own.clone();
                out[x] = (highest[1][x] + lowest[1][x]) / 2;
            }
            return out;
        }

        /** Above 0 where a value lies too far outside the range. */
        private static void excess(float[] values, float[] high, float[] low, float[] out) {
            for (int x = 0; x < out.length; x++) {
                out[x] = Math.abs(values[x] - 0.5f * (high[x] + low[x])) - (LEAST_JUMP + 0.5f) * (high[x] - low[x]);
            }
        }

        /** The border is mirrored, or a pixel on it would be its own neighbour. */
        private void read(int dx, int y, int z) {
            float[] row = f.row(y < 0 ? 1 : y == f.height ? y - 2 : y, z);
            System.arraycopy(row, Math.max(0, dx), neighbour, Math.max(0, -dx), f.width - Math.abs(dx));
            if (dx < 0) neighbour[0] = row[1];
            if (dx > 0) neighbour[f.width - 1] = row[f.width - 2];
        }

        private void rank(Extremum extremum, float[][] best) {
            extremum.opposite().combine(best[0], neighbour, loser, f.width);
            extremum.combine(best[0], neighbour, best[0], f.width);
            extremum.combine(best[1], loser, best[1], f.width);
        }
    }
}
