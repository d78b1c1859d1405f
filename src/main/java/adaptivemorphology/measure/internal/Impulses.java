package adaptivemorphology.measure.internal;

import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.rows.Extremum;
import java.util.Arrays;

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
        Volume result = f;
        for (int round = 0; round < ROUNDS; round++) result = once(result, judge);
        return result;
    }

    static Volume once(Volume f, Judge judge) {
        return f.mapBands(0, () -> new Neighbours(f, judge));
    }

    /** Has the last word on a pixel that stands out, given the neighbour that comes nearest but for one. */
    interface Judge {
        boolean isImpulse(float value, float nearest);
    }

    /** Finds the two highest and the two lowest neighbours of each pixel of a row. Next to a hole they are NaN. */
    private static final class Neighbours implements Volume.RowKernel {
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

        @Override
        public void compute(int index, float[] out) {
            f.copyRow(index, out);
            if (f.width < 3 || f.height < 3) return;
            for (float[] row : highest) Arrays.fill(row, Extremum.MAX.neutral);
            for (float[] row : lowest) Arrays.fill(row, Extremum.MIN.neutral);
            for (int k = 0; k < 9; k++) {
                if (k == 4) continue;
                read(k % 3 - 1, index % f.height + k / 3 - 1, index / f.height);
                rank(Extremum.MAX, highest);
                rank(Extremum.MIN, lowest);
            }
            for (int x = 0; x < out.length; x++) {
                float high = highest[1][x];
                float low = lowest[1][x];
                float jump = LEAST_JUMP * (high - low);
                boolean far = out[x] - high > jump || low - out[x] > jump;
                if (far && judge.isImpulse(out[x], out[x] > high ? high : low)) out[x] = (high + low) / 2;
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
