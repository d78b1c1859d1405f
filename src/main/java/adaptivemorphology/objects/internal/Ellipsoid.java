package adaptivemorphology.objects.internal;

import java.util.Arrays;

/** The ellipse, or ellipsoid, with an object's size and the proportions of its second moments, as ImageJ fits it. */
public final class Ellipsoid {
    private static final int SWEEPS = 8;

    /** The full lengths of the axes, the longest first. */
    public final double[] axes;
    /** Along the longest axis. */
    private final double[] direction;

    public Ellipsoid(Shape shape, double[] voxel) {
        int n = voxel.length;
        double[][] moments = new double[n][n];
        double[][] vectors = new double[n][n];
        double size = shape.pixels();
        for (int i = 0; i < n; i++) {
            // A pixel is a square, not a point, and has a variance of 1/12 itself.
            for (int j = 0; j < n; j++)
                moments[i][j] = (shape.covariance(i, j) + (i == j ? 1.0 / 12 : 0)) * voxel[i] * voxel[j];
            vectors[i][i] = 1;
            size *= voxel[i];
        }
        for (int sweep = 0; sweep < (n == 2 ? 1 : SWEEPS); sweep++) {
            for (int i = 0; i < n; i++) {
                for (int j = i + 1; j < n; j++) rotate(moments, vectors, i, j);
            }
        }
        int longest = 0;
        double unitSize = n == 2 ? Math.PI / 4 : Math.PI / 6;
        axes = new double[n];
        for (int i = 0; i < n; i++) {
            if (moments[i][i] > moments[longest][longest]) longest = i;
            axes[i] = -Math.sqrt(moments[i][i]);
            unitSize *= -axes[i];
        }
        direction = vectors[longest];
        Arrays.sort(axes);
        for (int i = 0; i < n; i++) axes[i] *= -Math.pow(size / unitSize, 1.0 / n);
    }

    /** One of Jacobi's rotations, which clears the moment (i, j). The vectors are rows. */
    private static void rotate(double[][] moments, double[][] vectors, int i, int j) {
        if (moments[i][j] == 0) return;
        double angle = Math.atan(2 * moments[i][j] / (moments[i][i] - moments[j][j])) / 2;
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        for (double[][] rows : Arrays.asList(moments, vectors)) {
            for (int k = 0; k < rows.length; k++) turn(rows[i], k, rows[j], k, cos, sin);
        }
        for (double[] row : moments) turn(row, i, row, j, cos, sin);
    }

    private static void turn(double[] a, int i, double[] b, int j, double cos, double sin) {
        double turned = cos * a[i] + sin * b[j];
        b[j] = cos * b[j] - sin * a[i];
        a[i] = turned;
    }

    /** Degrees from 0 to under 180, counter-clockwise on screen from +x. */
    public double angle() {
        return (Math.toDegrees(Math.atan2(-direction[1], direction[0])) + 360) % 180;
    }

    /** Degrees from 0 to 90 by which the longest axis leaves the plane. */
    public double tilt() {
        return Math.toDegrees(Math.atan2(Math.abs(direction[2]), Math.hypot(direction[0], direction[1])));
    }

    public double roundness() {
        return axes[axes.length - 1] / axes[0];
    }
}
