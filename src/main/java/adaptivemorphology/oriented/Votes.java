package adaptivemorphology.oriented;

import adaptivemorphology.core.internal.image.FloatOrder;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.rows.Extremum;
import adaptivemorphology.core.internal.rows.Gaussian;
import adaptivemorphology.core.internal.threads.Workers;
import adaptivemorphology.oriented.internal.Star;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Several orientations per voxel. A bank of openings would need a volume for each of 150 directions. Instead each edge
 * voxel votes for the one line through it along which the gradient changes least. The votes are
 * pooled by a Gaussian, and the directions that have more than their neighbours are the orientations.
 */
final class Votes {
    /** A line that follows an edge is within 20° of a right angle to its gradient. */
    private static final double STEEPEST = 0.34;
    /** If the gradient changes by this share along every line, a voxel has no vote. */
    private static final float MOST_CHANGE = 0.7f;
    /** The share of the strongest orientation that others need. */
    private static final float WEAKEST = 0.3f;
    /** Under this share of the edge threshold, there is only the far tail of the Gaussian. */
    private static final float FAINTEST = 0.005f;
    /** The cosine of 25°. A weaker peak that near a stronger one is a part of it. */
    private static final double SAME = 0.9;

    private final Gradient gradient;
    private final Volume shape;
    private final Star star;
    private final int[][] around;
    /** By row, each vote as its weight and, packed with that, x times the number of directions plus its own. */
    private final long[][] votes;

    private final float[] inSlice;
    private final float[] acrossSlices;
    private final Directions result;

    private Votes(Gradient gradient, int length, double sigma, boolean withStrength) {
        this.gradient = gradient;
        shape = gradient.pilot;
        star = new Star(length / 2, (length + 1) / 4, shape);
        around = IntStream.range(0, star.axes.length).mapToObj(star::around).toArray(int[][]::new);
        votes = new long[shape.rowCount()][];
        inSlice = Gaussian.weights(sigma);
        acrossSlices = Gaussian.weights(sigma / shape.zStep);
        result = new Directions(shape, Directions.MOST, withStrength);
    }

    /** How far a vote reads the gradient. */
    static Reach reach(int length, Raster shape) {
        return Reach.distance(length / 2, shape).plus(Reach.steps(1));
    }

    static Directions directions(Gradient gradient, int length, double sigma, boolean withStrength) {
        Votes poll = new Votes(gradient, length, sigma, withStrength);
        Workers.forBands(poll.shape.depth, poll.shape.height, 0, () -> poll::cast);
        Workers.forBands(poll.shape.depth, poll.shape.height, 0, () -> poll.new Count()::row);
        return poll.result;
    }

    private void cast(int r) {
        float[] magnitudes = gradient.edges.row(r);
        Volume[] slopes = gradient.components;
        long[] cast = new long[shape.width];
        int count = 0;
        for (int x = 0; x < shape.width; x++) {
            if (!(magnitudes[x] > gradient.floor) || Float.isNaN(shape.row(r)[x])) continue;
            double[] own = {slopes[0].row(r)[x], slopes[1].row(r)[x], slopes[2].row(r)[x]};
            float least = MOST_CHANGE * magnitudes[x];
            int choice = -1;
            for (int n = 0; n < around.length; n++) {
                if (Math.abs(star.cosine(n, own)) > STEEPEST * magnitudes[x]) continue;
                float change = star.change(slopes, x, r % shape.height, r / shape.height, n, least);
                if (change < least) choice = n;
                least = Math.min(least, change);
            }
            if (choice >= 0)
                cast[count++] = FloatOrder.pack(magnitudes[x] - least / MOST_CHANGE, x * around.length + choice);
        }
        votes[r] = Arrays.copyOf(cast, count);
    }

    /** Counts the votes around one row at a time. All its arrays are by direction, then by x. */
    private final class Count {
        private final float[][] pooled = new float[around.length][shape.width];
        /** With the votes of the directions around. */
        private final float[][] joint = new float[around.length][shape.width];

        private final float[] highest = new float[shape.width];
        private final float[] padded = new float[shape.width + 2 * inSlice.length];
        private final float[] shifted = new float[shape.width];
        private final long[] peaks = new long[around.length];

        void row(int r) {
            if (!pool(r % shape.height, r / shape.height)) return;
            Arrays.fill(highest, 0);
            for (int n = 0; n < around.length; n++) {
                Arrays.fill(joint[n], 0);
                for (int other : around[n]) LineBank.addScaled(pooled[other], 1, joint[n]);
                Extremum.MAX.combine(highest, joint[n], highest, highest.length);
            }
            for (int x = 0; x < shape.width; x++) {
                if (highest[x] > FAINTEST * gradient.threshold) store(r, x);
            }
        }

        /** False if no vote is in reach. */
        private boolean pool(int y, int z) {
            boolean[] used = new boolean[around.length];
            for (float[] row : pooled) Arrays.fill(row, 0);
            for (int k = Math.max(0, z - acrossSlices.length + 1);
                    k < Math.min(shape.depth, z + acrossSlices.length);
                    k++) {
                for (int j = Math.max(0, y - inSlice.length + 1); j < Math.min(shape.height, y + inSlice.length); j++) {
                    float weight = acrossSlices[Math.abs(k - z)] * inSlice[Math.abs(j - y)];
                    for (long vote : votes[k * shape.height + j]) {
                        int x = (int) vote / used.length;
                        int n = (int) vote - x * used.length;
                        pooled[n][x] += weight * FloatOrder.valueOf(vote);
                        used[n] = true;
                    }
                }
            }
            boolean any = false;
            for (int n = 0; n < used.length; n++) {
                if (used[n]) blur(pooled[n]);
                any |= used[n];
            }
            return any;
        }

        private void blur(float[] row) {
            System.arraycopy(row, 0, padded, inSlice.length, row.length);
            Arrays.fill(row, 0);
            for (int d = 1 - inSlice.length; d < inSlice.length; d++) {
                System.arraycopy(padded, inSlice.length + d, shifted, 0, row.length);
                LineBank.addScaled(shifted, inSlice[Math.abs(d)], row);
            }
        }

        private void store(int r, int x) {
            int count = 0;
            for (int n = 0; n < around.length; n++) {
                if (joint[n][x] >= WEAKEST * highest[x] && isPeak(n, x))
                    peaks[count++] = FloatOrder.pack(-joint[n][x], n);
            }
            Arrays.sort(peaks, 0, count);
            double[][] found = new double[Directions.MOST][];
            for (int i = 0, rank = 0; i < count && rank < found.length; i++) {
                double[] axis = meanAround((int) peaks[i], x);
                if (isNear(axis, found)) continue;
                result.ranks[rank].writableRow(r)[x] = Axes.code(axis[0], axis[1], axis[2]);
                found[rank++] = axis;
            }
            if (result.strength != null) result.strength[r][x] = highest[x];
        }

        private boolean isPeak(int n, int x) {
            for (int other : around[n]) {
                if (joint[other][x] > joint[n][x]) return false;
            }
            return true;
        }

        private boolean isNear(double[] a, double[][] others) {
            for (double[] b : others) {
                if (b != null && Math.abs(a[0] * b[0] + a[1] * b[1] + a[2] * b[2]) > SAME) return true;
            }
            return false;
        }

        /** The unit vector of the votes for a direction and those around it, which is finer than the directions are. */
        private double[] meanAround(int n, int x) {
            double[] sum = new double[3];
            for (int other : around[n]) {
                double[] axis = star.axes[other];
                double weight = Math.copySign(pooled[other][x], star.cosine(n, axis));
                for (int i = 0; i < sum.length; i++) sum[i] += weight * axis[i];
            }
            double length = Math.sqrt(sum[0] * sum[0] + sum[1] * sum[1] + sum[2] * sum[2]);
            return new double[] {sum[0] / length, sum[1] / length, sum[2] / length};
        }
    }
}
