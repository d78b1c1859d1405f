package adaptivemorphology.measure.internal;

import adaptivemorphology.core.internal.image.Volume;

/** The energy of an 8×8 block's cosine transform, by order: the sum of a coefficient's two frequencies. */
final class Spectrum {
    static final int SIDE = 8;
    static final int TOP = 2 * (SIDE - 1);

    private static final float[][] BASIS = new float[SIDE][SIDE];

    static {
        for (int u = 0; u < SIDE; u++) {
            for (int x = 0; x < SIDE; x++) {
                BASIS[u][x] =
                        (float) (Math.sqrt((u == 0 ? 1.0 : 2.0) / SIDE) * Math.cos(Math.PI * u * (x + 0.5) / SIDE));
            }
        }
    }

    /** NaN if the block has a hole. */
    final double mean;

    private final double[] energies = new double[TOP + 1];
    private int equalPairs;

    Spectrum(Volume plane, int left, int top) {
        float origin = plane.row(top)[left];
        float[][] halfway = new float[SIDE][SIDE];
        float[] line = new float[SIDE];
        double sum = 0;
        for (int y = 0; y < SIDE; y++) {
            for (int x = 0; x < SIDE; x++) {
                line[x] = plane.row(top + y)[left + x] - origin;
                sum += line[x];
                if (x > 0 && line[x] == line[x - 1]) equalPairs++;
            }
            for (int u = 0; u < SIDE; u++) halfway[u][y] = dot(BASIS[u], line);
        }
        for (int u = 0; u < SIDE; u++) {
            for (int v = 0; v < SIDE; v++) {
                double coefficient = dot(BASIS[v], halfway[u]);
                energies[u + v] += coefficient * coefficient;
            }
        }
        mean = origin + sum / (SIDE * SIDE);
    }

    private static float dot(float[] a, float[] b) {
        float sum = 0;
        for (int i = 0; i < SIDE; i++) sum += a[i] * b[i];
        return sum;
    }

    /** The mean energy of a coefficient in these orders. For white noise it is the variance, in any orders. */
    double energy(int from, int to) {
        double sum = 0;
        int count = 0;
        for (int order = from; order <= to; order++) {
            sum += energies[order];
            count += SIDE - Math.abs(order - (SIDE - 1));
        }
        return sum / count;
    }

    /** Whether it is flat but for an edge: saturated, padded or drawn. Sparse photons are as flat, but white. */
    boolean isBlank() {
        return 2 * equalPairs >= SIDE * (SIDE - 1) && energy(1, 2) >= 5 * energy(8, TOP);
    }
}
