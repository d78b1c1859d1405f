package adaptivemorphology.core.internal.rows;

import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.Volume;
import java.util.Arrays;

/** Gaussian blur, cut at 4σ, with replicated borders. Holes have no weight. Along z, σ is divided by the z step. */
public final class Gaussian {
    private Gaussian() {}

    public static Volume blur(Volume f, double sigma) {
        if (sigma == 0) return f;
        if (!f.hasHoles()) return blurWhole(f, sigma);
        Volume filled = f.withHolesAs(0);
        Volume sums = blurWhole(filled, sigma);
        Volume weights = blurWhole(
                filled.mapRows((r, out) -> {
                    for (int x = 0; x < out.length; x++) out[x] = Float.isNaN(f.row(r)[x]) ? 0 : 1;
                }),
                sigma);
        return f.mapRows((r, out) -> {
            for (int x = 0; x < out.length; x++) out[x] = sums.row(r)[x] / weights.row(r)[x];
        });
    }

    public static Reach reach(double sigma, Raster shape) {
        return Reach.of(radius(sigma), radius(sigma / shape.zStep));
    }

    private static int radius(double sigma) {
        return (int) (4 * sigma + 0.5);
    }

    /** The weights at distances 0, 1, 2, …; with their mirror images they sum to 1. */
    public static float[] weights(double sigma) {
        double[] exact = new double[radius(sigma) + 1];
        Arrays.setAll(exact, d -> d == 0 ? 1 : Math.exp(-0.5 * d * d / (sigma * sigma)));
        double total = 2 * Arrays.stream(exact).sum() - 1;
        float[] weights = new float[exact.length];
        for (int d = 0; d < exact.length; d++) weights[d] = (float) (exact[d] / total);
        return weights;
    }

    private static Volume blurWhole(Volume f, double sigma) {
        Volume source = f.is3D() ? alongZ(f, weights(sigma / f.zStep)) : f;
        float[] weights = weights(sigma);
        int reach = weights.length - 1;
        int width = f.width;
        return f.mapBands(0, () -> {
            float[] column = new float[width];
            float[] padded = new float[width + 2 * reach];
            float[] left = new float[width];
            float[] right = new float[width];
            return (r, out) -> {
                across(source, r, 1, r % f.height, f.height, weights, column);
                Arrays.fill(padded, 0, reach, column[0]);
                System.arraycopy(column, 0, padded, reach, width);
                Arrays.fill(padded, reach + width, padded.length, column[width - 1]);
                for (int d = reach; d > 0; d--) {
                    System.arraycopy(padded, reach - d, left, 0, width);
                    System.arraycopy(padded, reach + d, right, 0, width);
                    addDepartures(left, column, right, weights[d], out);
                }
                Pointwise.add(column, out);
            };
        });
    }

    private static Volume alongZ(Volume f, float[] weights) {
        return f.mapBands(0, () -> (r, out) -> across(f, r, f.height, r / f.height, f.depth, weights, out));
    }

    /** Blurs row r with the rows that lie multiples of the stride away; it is at that position of that many. */
    private static void across(Volume f, int r, int stride, int position, int count, float[] weights, float[] out) {
        Arrays.fill(out, 0);
        for (int d = weights.length - 1; d > 0; d--) {
            float[] before = f.row(r - Math.min(d, position) * stride);
            float[] after = f.row(r + Math.min(d, count - 1 - position) * stride);
            addDepartures(before, f.row(r), after, weights[d], out);
        }
        Pointwise.add(f.row(r), out);
    }

    /** Summing departures from the centre, not values, leaves flat areas exactly as they are. */
    private static void addDepartures(float[] a, float[] centre, float[] b, float weight, float[] sum) {
        for (int x = 0; x < sum.length; x++) sum[x] += weight * ((a[x] - centre[x]) + (b[x] - centre[x]));
    }
}
