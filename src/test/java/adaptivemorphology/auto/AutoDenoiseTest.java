package adaptivemorphology.auto;

import static adaptivemorphology.auto.Scenes.apply;
import static adaptivemorphology.auto.Scenes.assertBelow;
import static adaptivemorphology.auto.Scenes.blurred;
import static adaptivemorphology.auto.Scenes.error;
import static adaptivemorphology.auto.Scenes.flat;
import static adaptivemorphology.auto.Scenes.mean;
import static adaptivemorphology.auto.Scenes.measured;
import static adaptivemorphology.auto.Scenes.of;
import static adaptivemorphology.auto.Scenes.photons;
import static org.junit.jupiter.api.Assertions.assertEquals;

import adaptivemorphology.commands.internal.samples.Specimen;
import adaptivemorphology.measure.internal.Noise;
import adaptivemorphology.testing.Commands;
import adaptivemorphology.testing.Phantoms;
import adaptivemorphology.testing.Pixels;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class AutoDenoiseTest {
    @Test
    void noiseThatIsCutOffAtZeroIsNoPadding() {
        Pixels shape = flat(256, 1, 0);
        Pixels f = Phantoms.noisy(shape.generate(p -> 15 + shape.x(p) / 4.0), 10, 1)
                .map(value -> Math.max(0, value));
        Pixels clean = apply(new AutoDenoise(), f);
        Scenes.assertAbove(10, mean(clean.combine(f, (value, input) -> input == 0 ? value : Double.NaN)));
    }

    private static final Pixels CLEAN = of(Scenes.NUCLEI.clean());
    private static final Pixels NOISY = of(Scenes.NUCLEI.noisy());

    @ParameterizedTest
    @EnumSource
    void beatsTheBestGaussian(AutoDenoise.Method method) {
        double best = Stream.of(1.0, 1.4, 2.0, 2.8)
                .mapToDouble(sigma -> error(blurred(NOISY, sigma), CLEAN))
                .min()
                .orElseThrow();
        assertBelow(0.95 * best, error(apply(new AutoDenoise().method(method), NOISY), CLEAN));
    }

    @ParameterizedTest
    @EnumSource
    void gainsFromNeighbouringSlices(AutoDenoise.Method method) {
        Specimen stack = Specimen.nuclei(64, 16);
        AutoFilter filter = new AutoDenoise().method(method);
        Pixels clean = of(stack.clean());
        Pixels noisy = of(stack.noisy());
        Pixels sideBySide = apply(filter, new Pixels(64, 64 * 16, 1, noisy.values()));
        assertBelow(0.95 * error(sideBySide, clean), error(apply(filter, noisy), clean));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.5, 2, 20})
    void keepsTheMeanAtFewPhotons(double photons) {
        double scale = photons / (mean(CLEAN) - 100);
        Pixels counts = photons(CLEAN.map(value -> (value - 100) * scale));
        for (AutoDenoise.Method method : AutoDenoise.Method.values()) {
            assertEquals(1, mean(apply(new AutoDenoise().method(method), counts)) / mean(counts), 0.001);
        }
    }

    @Test
    void measuresWhiteNoiseAndNoiseThatRisesWithTheBrightness() {
        assertEquals(12, measured(new AutoDenoise(), Phantoms.noisy(CLEAN, 12, 1)), 0.4);
        Noise noise = new Noise(List.of(Scenes.NUCLEI.noisy()), 0);
        for (int photons : new int[] {15, 50})
            assertEquals(1, noise.sigma(100 + 4 * photons) / (4 * Math.sqrt(photons)), 0.05);
    }

    @Test
    void removesNoiseThatIsSharedByNeighbours() {
        Pixels noisy = CLEAN.combine(blurred(Phantoms.noisy(flat(256, 1, 0), 50, 1), 0.7), Double::sum);
        assertEquals(1, measured(new AutoDenoise(), noisy) / error(noisy, CLEAN), 0.15);
        assertBelow(0.5 * error(noisy, CLEAN), error(apply(new AutoDenoise(), noisy), CLEAN));
    }

    @Test
    void fillsHotPixelsAndSaltAndPepper() {
        Random random = new Random(1);
        double usual = error(apply(new AutoDenoise(), NOISY), CLEAN);
        Pixels hot = NOISY.map(value -> random.nextInt(500) == 0 ? 5000 + random.nextInt(50_000) : value);
        Pixels salted = NOISY.map(value -> random.nextInt(10) == 0 ? 600 * random.nextInt(2) : value);
        for (Pixels f : List.of(hot, salted)) assertBelow(1.15 * usual, error(apply(new AutoDenoise(), f), CLEAN));
    }

    @Test
    void leavesCleanImagesAlone() {
        for (Pixels drawn : List.of(Phantoms.chequerboard(20), Phantoms.lineGrid(20))) {
            drawn.assertMatches(apply(new AutoDenoise(), drawn), 0);
        }
        Pixels photograph = Commands.pixels(Commands.sample("Camera"));
        assertBelow(1.2, error(apply(new AutoDenoise(), photograph), photograph));
    }

    @Test
    void strengthAndAGivenNoiseSetHowMuchIsRemoved() {
        NOISY.assertMatches(apply(new AutoDenoise().strength(0), NOISY), 0);
        double usual = error(apply(new AutoDenoise(), NOISY), NOISY);
        assertBelow(0.95 * usual, error(apply(new AutoDenoise().strength(0.4), NOISY), NOISY));
        assertBelow(0.2 * usual, error(apply(new AutoDenoise().noise(2), NOISY), NOISY));
        assertEquals(2, measured(new AutoDenoise().noise(2), NOISY));
    }
}
