package adaptivemorphology.auto;

import static adaptivemorphology.auto.Scenes.apply;
import static adaptivemorphology.auto.Scenes.assertAbove;
import static adaptivemorphology.auto.Scenes.assertBelow;
import static adaptivemorphology.auto.Scenes.dice;
import static adaptivemorphology.auto.Scenes.flat;
import static adaptivemorphology.auto.Scenes.mean;
import static adaptivemorphology.auto.Scenes.measured;
import static adaptivemorphology.auto.Scenes.of;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import adaptivemorphology.commands.internal.samples.Specimen;
import adaptivemorphology.structural.Polarity;
import adaptivemorphology.testing.Phantoms;
import adaptivemorphology.testing.Pixels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AutoEnhanceFilamentsTest {
    private static final Pixels NOISY = of(Scenes.FILAMENTS.noisy());

    @Test
    void oneThresholdFindsThemInNoiseAndUnevenLight() {
        Pixels response = apply(new AutoEnhanceFilaments(), NOISY);
        assertAbove(0.8, dice(response.map(value -> value - 2.5), of(Scenes.FILAMENTS.labels())));
        assertEquals(1, mean(response), 0.1);
        assertTrue(response.inside().allMatch(p -> response.get(p) >= 0));
        Pixels ofDark = apply(new AutoEnhanceFilaments().polarity(Polarity.DARK), NOISY.negated());
        assertBelow(0.15, Scenes.error(response, ofDark));
    }

    @ParameterizedTest
    @ValueSource(doubles = {3, 6, 14})
    void measuresTheWidthInNoise(double width) {
        Pixels shape = flat(384, 1, 0);
        Pixels bars = shape.generate(p -> (0.94 * shape.x(p) + 0.34 * shape.y(p)) % 70 < width ? 100 : 50);
        assertEquals(1, measured(new AutoEnhanceFilaments(), Phantoms.noisy(bars, 20, 1)) / width, 0.2);
    }

    @Test
    void aTubeThroughTheSlicesOutshinesASpotAndAStep() {
        Pixels shape = flat(40, 20, 0);
        Pixels f = shape.generate(p -> {
            double z = Specimen.Z_STEP * shape.z(p);
            boolean tube = Math.hypot((shape.x(p) - z) / Math.sqrt(2), shape.y(p) - 8) < 2;
            boolean spot = Math.hypot(Math.hypot(shape.x(p) - 20, shape.y(p) - 20), z - 20) < 2;
            return tube || spot || shape.y(p) > 28 ? 100 : 0;
        });
        Pixels response = apply(new AutoEnhanceFilaments().width(4), f);
        double tube = response.get((10 * 40 + 8) * 40 + 20);
        assertBelow(0.4 * tube, response.get((10 * 40 + 20) * 40 + 20));
        assertBelow(0.1 * tube, response.get((10 * 40 + 30) * 40 + 20));
    }

    @Test
    void roundObjectsAreDoubtedAndFilamentsAreNot() {
        assertEquals("", Scenes.doubt(new AutoEnhanceFilaments(), of(Scenes.FILAMENTS.noisy())));
        assertEquals(
                "Most objects are round, and not lines: check channels, or set width.",
                Scenes.doubt(new AutoEnhanceFilaments(), of(Scenes.NUCLEI.noisy())));
    }
}
