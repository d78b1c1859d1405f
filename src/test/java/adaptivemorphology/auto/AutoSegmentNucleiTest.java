package adaptivemorphology.auto;

import static adaptivemorphology.auto.Scenes.apply;
import static adaptivemorphology.auto.Scenes.assertAbove;
import static adaptivemorphology.auto.Scenes.blurred;
import static adaptivemorphology.auto.Scenes.dice;
import static adaptivemorphology.auto.Scenes.flat;
import static adaptivemorphology.auto.Scenes.highest;
import static adaptivemorphology.auto.Scenes.matches;
import static adaptivemorphology.auto.Scenes.mean;
import static adaptivemorphology.auto.Scenes.measured;
import static adaptivemorphology.auto.Scenes.of;
import static adaptivemorphology.auto.Scenes.photons;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import adaptivemorphology.commands.internal.samples.Specimen;
import adaptivemorphology.structural.Polarity;
import adaptivemorphology.testing.Phantoms;
import adaptivemorphology.testing.Pixels;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AutoSegmentNucleiTest {
    private static Pixels disks(double radius, double... xAndBrightness) {
        Pixels shape = flat((int) (12 * radius), 1, 0);
        return shape.generate(p -> {
            for (int i = 0; i < xAndBrightness.length; i += 2) {
                double distance = Math.hypot(shape.x(p) - xAndBrightness[i] * radius, shape.y(p) - 6 * radius);
                if (distance < radius) return xAndBrightness[i + 1];
            }
            return 0;
        });
    }

    @Test
    void findsEachNucleusOnceInPlanesAndStacks() {
        for (Specimen specimen : List.of(Scenes.NUCLEI, Specimen.nuclei(160, 20))) {
            Pixels labels = apply(new AutoSegmentNuclei(), of(specimen.noisy()));
            assertEquals(specimen.count(), highest(labels));
            assertEquals(specimen.count(), matches(labels, of(specimen.labels())));
            assertAsLarge(of(specimen.labels()), labels);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {6, 12, 30})
    void measuresTheRadiusAndSplitsDisksThatOverlap(double radius) {
        Pixels drawn = disks(radius, 2, 100, 3.85, 100, 9, 100);
        for (Pixels f : List.of(drawn, Phantoms.noisy(drawn, 10, 1))) {
            assertEquals(1, measured(new AutoSegmentNuclei(), f) / radius, 0.12);
            assertEquals(3, highest(apply(new AutoSegmentNuclei(), f)));
            assertEquals(
                    3, highest(apply(new AutoSegmentNuclei().polarity(Polarity.DARK), f.map(value -> 200 - value))));
        }
    }

    @Test
    void aGlowAsBrightAsTheNucleiIsNoNucleus() {
        Pixels f = disks(20, 1.5, 100, 10, 100);
        Pixels glow = f.generate(p -> 100 * Math.exp(-(Math.pow(f.x(p) - 120, 2) + Math.pow(f.y(p) - 100, 2)) / 5000));
        assertEquals(20, measured(new AutoSegmentNuclei(), Phantoms.noisy(f.combine(glow, Double::sum), 3, 1)), 3);
    }

    @Test
    void aCrowdIsNotOneNucleusAndALoneOneIsNotOverlooked() {
        Pixels shape = flat(180, 1, 0);
        Pixels crowd = shape.generate(p -> Math.hypot(shape.x(p) % 18 - 8.5, shape.y(p) % 18 - 8.5) < 8 ? 100 : 0);
        assertEquals(100, highest(apply(new AutoSegmentNuclei(), Phantoms.noisy(blurred(crowd, 1.5), 5, 1))));
        Pixels field = flat(1536, 1, 0);
        Pixels lone = field.generate(p -> Math.hypot(field.x(p) - 1300, field.y(p) - 1300) < 10 ? 100 : 0);
        Pixels labels = apply(new AutoSegmentNuclei(), Phantoms.noisy(lone, 5, 1));
        assertEquals(1, highest(labels));
        assertAbove(0.95, dice(labels, lone));
    }

    @Test
    void sensitivityLetsInFaintNuclei() {
        Pixels f = Phantoms.noisy(disks(10, 2, 200, 5, 200, 9, 4), 0.5, 1);
        assertEquals(2, highest(apply(new AutoSegmentNuclei(), f)));
        assertEquals(3, highest(apply(new AutoSegmentNuclei().sensitivity(3), f)));
    }

    @Test
    void aBrightNeighbourHidesNoNucleus() {
        Pixels f = Phantoms.noisy(disks(10, 2, 2000, 4.3, 200, 7, 2000, 10, 200), 10, 1);
        assertEquals(4, highest(apply(new AutoSegmentNuclei(), f)));
    }

    @Test
    void grainsAreNotTakenForTheNuclei() {
        Pixels bodies = disks(30, 2, 100, 6, 60, 10, 100);
        Pixels grainy = bodies.generate(p ->
                bodies.get(p) * (Math.hypot(bodies.x(p) % 13 - 6, bodies.y(p) % 14 - 6) < 3 ? 4 : 1));
        Pixels labels = apply(new AutoSegmentNuclei(), Phantoms.noisy(blurred(grainy, 1), 5, 1));
        assertEquals(3, highest(labels));
        assertAbove(0.9, dice(labels, bodies));
    }

    @Test
    void stainedCytoplasmIsNeitherTheNucleusNorASecondOne() {
        Pixels shape = flat(400, 1, 0);
        Pixels nuclei = shape.generate(p -> Math.hypot(shape.x(p) % 200 - 100, shape.y(p) % 100 - 50) < 20 ? 100 : 0);
        Pixels cells = shape.generate(p -> {
            double along = Math.abs(shape.x(p) % 200 - 100) / 90.0;
            return 70 * Math.max(0, 1 - Math.pow(along + Math.abs(shape.y(p) % 100 - 50) / 60.0, 2));
        });
        Pixels f = Phantoms.noisy(blurred(nuclei.combine(cells, Double::sum), 2.5), 1, 1);
        assertEquals(20, measured(new AutoSegmentNuclei(), f), 3);
        assertEquals(8, highest(apply(new AutoSegmentNuclei(), f)));
    }

    @Test
    void aDarkCleftDoesNotSplitAnOval() {
        Pixels shape = flat(200, 1, 0);
        Pixels oval = shape.generate(p -> Math.hypot((shape.x(p) - 100) / 1.6, shape.y(p) - 100) < 30 ? 100 : 0);
        Pixels cleft = oval.generate(p -> Math.abs(shape.x(p) - 100) < 6 ? oval.get(p) / 2 : oval.get(p));
        assertEquals(1, highest(apply(new AutoSegmentNuclei(), Phantoms.noisy(blurred(cleft, 1), 3, 1))));
    }

    @Test
    void theBorderMayCutANucleusToASliver() {
        Pixels f = Phantoms.noisy(blurred(disks(25, -0.72, 100, 3, 100, 6, 100), 1), 3, 1);
        assertEquals(3, highest(apply(new AutoSegmentNuclei(), f)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {4, 9, 20})
    void areasAreWithinATenth(double radius) {
        Pixels drawn = disks(radius, 2.1, 300, 5.63, 300, 9.37, 300);
        assertAsLarge(drawn, apply(new AutoSegmentNuclei(), Phantoms.noisy(blurred(drawn, 1), 10, 1)));
    }

    private static void assertAsLarge(Pixels truth, Pixels labels) {
        assertEquals(1, mean(labels.map(Math::signum)) / mean(truth.map(Math::signum)), 0.1);
    }

    @Test
    void doubtNamesTheSettingToChange() {
        Pixels nuclei = of(Scenes.NUCLEI.noisy());
        assertEquals("", Scenes.doubt(new AutoSegmentNuclei(), nuclei));
        for (Pixels f :
                List.of(nuclei.negated(), of(Scenes.FILAMENTS.noisy()), Phantoms.noisy(flat(99, 1, 50), 5, 1))) {
            assertTrue(Scenes.doubt(new AutoSegmentNuclei(), f).contains("check polarity"));
        }
        Pixels large = disks(25, 2, 100, 6, 100);
        Pixels mixed = large.generate(p ->
                large.y(p) < 60 && Math.hypot(large.x(p) % 50 - 25, large.y(p) % 30 - 15) < 5 ? 100 : large.get(p));
        assertTrue(Scenes.doubt(new AutoSegmentNuclei(), Phantoms.noisy(blurred(mixed, 1), 5, 1))
                .endsWith("set radius."));
    }

    @Test
    void noiseAndUnevenLightAreNoNuclei() {
        Pixels white = Phantoms.noisy(flat(256, 1, 100), 10, 1);
        Pixels lit = photons(of(Scenes.NUCLEI.background()).map(value -> value - 100));
        assertEquals(0, highest(apply(new AutoSegmentNuclei(), lit)));
        Pixels stack = Phantoms.noisy(flat(64, 12, 100), 10, 1);
        for (Pixels f : List.of(white, blurred(white, 1), stack, photons(flat(256, 1, 0.1)), flat(20, 1, 7))) {
            assertEquals(0, highest(apply(new AutoSegmentNuclei(), f)));
            assertEquals(0, highest(apply(new AutoSegmentNuclei().radius(8), f)));
        }
    }
}
