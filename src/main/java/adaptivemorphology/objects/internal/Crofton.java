package adaptivemorphology.objects.internal;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The length of an outline, or the area of a surface, from how often straight lines cross it (Crofton's formula).
 * Counting the sides of pixels would make a disk's outline 27% too long. This is right on a disk or a ball.
 */
public final class Crofton {
    /** The axes come first. */
    private static final int[][] IN_PLANE = {{1, 0, 0}, {0, 1, 0}, {1, 1, 0}, {-1, 1, 0}};

    private static final int[][] IN_VOLUME = {
        {1, 0, 0},
        {0, 1, 0},
        {0, 0, 1},
        {1, 1, 0},
        {-1, 1, 0},
        {1, 0, 1},
        {-1, 0, 1},
        {0, 1, 1},
        {0, -1, 1},
        {1, 1, 1},
        {-1, 1, 1},
        {1, -1, 1},
        {-1, -1, 1}
    };
    private static final int SAMPLES = 7200;
    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    /** What one intercept along each direction adds. */
    private final double[] weights;

    /** For pixels of that width and height, and in a volume depth. */
    public Crofton(double[] voxel) {
        boolean plane = voxel.length == 2;
        double[][] steps = Arrays.stream(directions(voxel.length))
                .map(step -> IntStream.range(0, voxel.length)
                        .mapToDouble(axis -> step[axis] * voxel[axis])
                        .toArray())
                .toArray(double[][]::new);
        double[] lengths = Arrays.stream(steps)
                .mapToDouble(step -> Math.sqrt(dot(step, step)))
                .toArray();
        double scale = (plane ? Math.PI : 4) * Arrays.stream(voxel).reduce(1, (a, b) -> a * b) / SAMPLES;
        weights = new double[steps.length];
        // Each direction stands for all those that are nearer to it than to any other.
        for (int i = 0; i < SAMPLES; i++) {
            double[] sample = plane
                    ? onHemisphere(Math.PI * (i + 0.5) / SAMPLES, 0)
                    : onHemisphere(i * GOLDEN_ANGLE, (i + 0.5) / SAMPLES);
            int best = 0;
            for (int d = 1; d < steps.length; d++) {
                if (Math.abs(dot(steps[d], sample)) / lengths[d] > Math.abs(dot(steps[best], sample)) / lengths[best])
                    best = d;
            }
            weights[best] += scale / lengths[best];
        }
    }

    /** The steps {dx, dy, dz} to half of a pixel's neighbours. */
    static int[][] directions(int axes) {
        return axes == 2 ? IN_PLANE : IN_VOLUME;
    }

    public double of(Shape shape) {
        double sum = 0;
        for (int d = 0; d < weights.length; d++) sum += weights[d] * shape.intercepts(d);
        return sum;
    }

    private static double[] onHemisphere(double angle, double z) {
        double across = Math.sqrt(1 - z * z);
        return new double[] {across * Math.cos(angle), across * Math.sin(angle), z};
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) sum += a[i] * b[i];
        return sum;
    }
}
