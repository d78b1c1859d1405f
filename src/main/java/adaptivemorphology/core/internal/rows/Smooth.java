package adaptivemorphology.core.internal.rows;

import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.Volume;

/** Gaussian means of any width at about the same cost: wide ones are taken on a {@link Coarse} grid. */
public final class Smooth {
    private static final double CELLS_PER_SIGMA = 2;

    private Smooth() {}

    public static Reach reach(double sigma, Raster shape) {
        Coarse grid = grid(sigma, shape);
        return grid.reach(cells -> Gaussian.reach(sigma / grid.side, cells), shape);
    }

    public static Volume blur(Volume f, double sigma) {
        Coarse grid = grid(sigma, f);
        if (grid.side == 1) return Gaussian.blur(f, sigma);
        if (f.hasHoles()) return mean(f, PerPixel.map(f, value -> 1), sigma, Float.MIN_NORMAL);
        return grid.enlarge(onGrid(grid, f, sigma), f);
    }

    /**
     * The weighted mean around each pixel; both have the same holes. It fades to 0 where the mean weight is less than
     * {@code least}.
     */
    public static Volume mean(Volume f, Volume weights, double sigma, float least) {
        Coarse grid = grid(sigma, f);
        Volume sums = onGrid(grid, PerPixel.map(f, weights, (v, w) -> v * w).withHolesAs(0), sigma);
        Volume totals = onGrid(grid, weights.withHolesAs(0), sigma);
        return grid.enlarge(PerPixel.map(sums, totals, (sum, total) -> sum / (total + least)), f);
    }

    /** A volume without holes: they take the mean of the pixels around them, or 0 if there are none in reach. */
    public static Volume filled(Volume f, double sigma) {
        if (!f.hasHoles()) return f;
        Volume whole = f.withHolesAs(0);
        Volume means = mean(whole, PerPixel.map(f, value -> 1).withHolesAs(0), sigma, Float.MIN_NORMAL);
        return PerPixel.map(means, f, (mean, value) -> Float.isNaN(value) ? mean : value);
    }

    /** The share of white noise's σ that a blur leaves. */
    public static double noiseLeft(double sigma, Raster shape) {
        return energy(sigma) * (shape.is3D() ? Math.sqrt(energy(sigma / shape.zStep)) : 1);
    }

    private static double energy(double sigma) {
        float[] weights = Gaussian.weights(sigma);
        double sum = -weights[0] * weights[0];
        for (float weight : weights) sum += 2 * weight * weight;
        return sum;
    }

    private static Coarse grid(double sigma, Raster shape) {
        return new Coarse(sigma / CELLS_PER_SIGMA, shape);
    }

    private static Volume onGrid(Coarse grid, Volume f, double sigma) {
        return Gaussian.blur(grid.shrink(f), sigma / grid.side);
    }
}
