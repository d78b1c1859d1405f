package adaptivemorphology.graph;

import adaptivemorphology.core.internal.image.Volume;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * Turns differences in the pilot into conductances, the √w by which edges pass on differences in value. It belongs
 * to the thread that builds a network; once {@link #channels} has been called, any thread may use it.
 */
final class Weighting {
    /** Smaller conductances become 0: their squares would be denormal, which is slow. */
    private static final float NEGLIGIBLE = 1e-9f;

    private final Weight weight;
    private final double sigma;
    private final Supplier<List<Volume>> source;
    private List<Volume> channels;

    /** The pilot is made only if something depends on it. */
    Weighting(Weight weight, double sigma, Supplier<List<Volume>> pilot) {
        this.weight = weight;
        this.sigma = sigma;
        source = pilot;
    }

    boolean isConstant() {
        return weight == Weight.CONSTANT;
    }

    List<Volume> channels() {
        if (channels == null) channels = source.get();
        return channels;
    }

    /** The same weights, from a function of each channel. */
    Weighting map(Function<Volume, Volume> function) {
        return new Weighting(
                weight, sigma, () -> channels().stream().map(function).collect(Collectors.toList()));
    }

    /** For each channel, the factor on its differences that makes their squares add up to ρ². */
    float[] factors() {
        float[] factors = new float[channels().size()];
        for (int c = 0; c < factors.length; c++) {
            factors[c] = (float) (1 / (channels.get(c).unit() * Math.sqrt(factors.length)));
        }
        return factors;
    }

    /** Replaces each ρ² by its conductance, and the NaN from a hole in the pilot by 0. Not for constant weights. */
    void conduct(float[] values, boolean perhapsNaN) {
        if (weight == Weight.GAUSSIAN) {
            // √w = e⁻ˣ for x = ρ²/2σ², and the series takes x/8.
            growthSeries(values, (float) (1 / (16 * sigma * sigma)));
            inverseEighthPower(values);
        } else {
            inverseRoot(values);
        }
        if (!perhapsNaN) return;
        for (int i = 0; i < values.length; i++) {
            if (Float.isNaN(values[i])) values[i] = 0;
        }
    }

    /** HotSpot cannot vectorise Math.exp. This series and the next loop give e⁻ˣ as (e^(x/8))⁻⁸, within 1e-6. */
    private static void growthSeries(float[] values, float factor) {
        for (int i = 0; i < values.length; i++) {
            float y = Math.min(values[i] * factor, 3);
            values[i] = 1 + y * (1 + y * (1f / 2 + y * (1f / 6 + y * (1f / 24 + y * (1f / 120 + y * (1f / 720))))));
        }
    }

    private static void inverseEighthPower(float[] values) {
        for (int i = 0; i < values.length; i++) {
            float square = values[i] * values[i];
            float fourth = square * square;
            values[i] = Math.max(1 / (fourth * fourth) - NEGLIGIBLE, 0);
        }
    }

    private static void inverseRoot(float[] values) {
        for (int i = 0; i < values.length; i++) values[i] = 1 / (float) Math.sqrt(1 + (float) Math.sqrt(values[i]));
    }
}
