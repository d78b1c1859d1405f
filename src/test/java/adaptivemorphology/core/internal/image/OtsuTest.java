package adaptivemorphology.core.internal.image;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class OtsuTest {
    private static float threshold(float[] values) {
        return Otsu.threshold(Volume.read(values.length, 1, 1, false, row -> values.clone()));
    }

    /** Two overlapping classes of unequal size. */
    private static float[] mixture(long seed, double scale) {
        Random random = new Random(seed);
        float[] values = new float[2000];
        for (int i = 0; i < values.length; i++) {
            values[i] = (float) (scale * (i % 4 == 0 ? 8 + 12 * random.nextDouble() : 10 * random.nextDouble()));
        }
        return values;
    }

    /** Tries every cut of the sorted values. */
    private static double literal(float[] values) {
        double[] sorted = new double[values.length];
        Arrays.setAll(sorted, i -> values[i]);
        Arrays.sort(sorted);
        double best = 0;
        double threshold = 0;
        for (int cut = 1; cut < sorted.length; cut++) {
            double low = Arrays.stream(sorted, 0, cut).sum() / cut;
            double high = Arrays.stream(sorted, cut, sorted.length).sum() / (sorted.length - cut);
            double variance = (double) cut * (sorted.length - cut) * (high - low) * (high - low);
            if (variance > best) threshold = (sorted[cut - 1] + sorted[cut]) / 2;
            best = Math.max(best, variance);
        }
        return threshold;
    }

    @Test
    void isWithinABinOfTheBestCutAtAnyScale() {
        for (double scale : new double[] {1e-6, 1, 37, 1e9}) {
            float[] values = mixture(1, scale);
            double expected = literal(values);
            assertEquals(expected, threshold(values), expected / 32);
        }
    }

    @Test
    void holesDoNotCount() {
        float[] values = mixture(2, 1);
        float[] withHoles = Arrays.copyOf(values, 3 * values.length);
        Arrays.fill(withHoles, values.length, withHoles.length, Float.NaN);
        assertEquals(threshold(values), threshold(withHoles));
    }

    @Test
    void aFewHotPixelsDoNotBecomeTheUpperClass() {
        float[] values = mixture(3, 1);
        float clean = threshold(values);
        Arrays.fill(values, 0, 5, 1e5f);
        assertEquals(clean, threshold(values), clean / 20);
    }

    @Test
    void equalValuesHaveNoThreshold() {
        assertEquals(Float.POSITIVE_INFINITY, threshold(new float[] {3, 3, 3}));
    }
}
