package adaptivemorphology.measure;

import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.threads.Job;
import adaptivemorphology.core.internal.threads.Workers;
import java.util.Arrays;
import java.util.function.ObjIntConsumer;

/** The local means, variances and covariance behind SSIM. In double precision: a variance is a small difference. */
final class WindowMoments {
    static final int SIDE = 11;

    private static final double SIGMA = 1.5;
    private static final int ROWS_PER_TASK = 64;
    /** a, b, a² + b² and ab. */
    private static final int MOMENTS = 4;

    private final Volume a;
    private final Volume b;
    private final double[] weights = new double[SIDE];

    WindowMoments(Volume a, Volume b) {
        this.a = a;
        this.b = b;
        Arrays.setAll(weights, i -> Math.exp(-0.5 * Math.pow((i - SIDE / 2) / SIGMA, 2)));
        double total = Arrays.stream(weights).sum();
        Arrays.setAll(weights, i -> weights[i] / total);
    }

    /** Hands over those of the windows that start in each row, with the row's index. */
    void similarities(double range, ObjIntConsumer<double[]> out) {
        int planes = a.is3D() ? a.depth - SIDE + 1 : 1;
        int rows = a.height - SIDE + 1;
        if (planes < 1 || rows < 1 || a.width < SIDE) return;
        int bands = (rows + ROWS_PER_TASK - 1) / ROWS_PER_TASK;
        Workers.forEach(planes * bands, task -> {
            int first = task % bands * ROWS_PER_TASK;
            double[][][] recent = new double[SIDE][][];
            for (int y = first; y < Math.min(rows, first + ROWS_PER_TASK) + SIDE - 1; y++) {
                Job.checkpoint();
                System.arraycopy(recent, 1, recent, 0, SIDE - 1);
                recent[SIDE - 1] = alongZAndX(y, task / bands);
                if (recent[0] != null)
                    out.accept(similarities(alongY(recent), range), task / bands * a.height + y - SIDE + 1);
            }
        });
    }

    private double[][] alongZAndX(int y, int firstPlane) {
        double[][] column = new double[MOMENTS][a.width];
        for (int k = 0; k < (a.is3D() ? SIDE : 1); k++) {
            double weight = a.is3D() ? weights[k] : 1;
            float[] one = a.row(y, firstPlane + k);
            float[] other = b.row(y, firstPlane + k);
            for (int x = 0; x < one.length; x++) {
                column[0][x] += weight * one[x];
                column[1][x] += weight * other[x];
                column[2][x] += weight * one[x] * one[x] + weight * other[x] * other[x];
                column[3][x] += weight * one[x] * other[x];
            }
        }
        double[][] blurred = new double[MOMENTS][a.width - SIDE + 1];
        for (int m = 0; m < MOMENTS; m++) {
            for (int k = 0; k < SIDE; k++) add(weights[k], column[m], k, blurred[m]);
        }
        return blurred;
    }

    private double[][] alongY(double[][][] rows) {
        double[][] blurred = new double[MOMENTS][a.width - SIDE + 1];
        for (int m = 0; m < MOMENTS; m++) {
            for (int k = 0; k < SIDE; k++) add(weights[k], rows[k][m], 0, blurred[m]);
        }
        return blurred;
    }

    private static void add(double weight, double[] values, int offset, double[] sums) {
        for (int x = 0; x < sums.length; x++) sums[x] += weight * values[offset + x];
    }

    private static double[] similarities(double[][] moments, double range) {
        double c1 = Math.pow(0.01 * range, 2);
        double c2 = Math.pow(0.03 * range, 2);
        double[] result = new double[moments[0].length];
        for (int x = 0; x < result.length; x++) {
            double product = moments[0][x] * moments[1][x];
            double squares = moments[0][x] * moments[0][x] + moments[1][x] * moments[1][x];
            double contrast = (2 * (moments[3][x] - product) + c2) / (moments[2][x] - squares + c2);
            result[x] = (2 * product + c1) / (squares + c1) * contrast;
        }
        return result;
    }
}
