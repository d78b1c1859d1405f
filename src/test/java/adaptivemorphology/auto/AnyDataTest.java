package adaptivemorphology.auto;

import static adaptivemorphology.auto.Scenes.apply;
import static adaptivemorphology.auto.Scenes.assertBelow;
import static adaptivemorphology.auto.Scenes.flat;
import static adaptivemorphology.auto.Scenes.highest;
import static adaptivemorphology.auto.Scenes.mean;
import static adaptivemorphology.auto.Scenes.measured;
import static adaptivemorphology.auto.Scenes.of;
import static adaptivemorphology.auto.Scenes.page;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import adaptivemorphology.testing.Pixels;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import net.imglib2.parallel.Parallelization;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** No Auto filter is fooled by how a picture is stored, or by what else is in it. */
class AnyDataTest {
    private static final Pixels NUCLEI = of(Scenes.NUCLEI.noisy());

    /** A result changes with the gain and the offset of the input to these powers. */
    record Case(AutoFilter filter, Pixels image, int gain, int offset) {
        @Override
        public String toString() {
            return filter.getClass().getSimpleName();
        }

        void assertMeasuresAsUsual(Pixels other, double tolerance) {
            assertEquals(1, measured(filter, other) / measured(filter, image), tolerance, toString());
        }

        /** Labels may be numbered otherwise, so they count as a mask. */
        Pixels result(Pixels f) {
            Pixels result = apply(filter, f);
            return filter instanceof AutoSegmentNuclei ? result.map(label -> Math.min(1, label)) : result;
        }

        void assertGivesAsUsual(Pixels result, double tolerance) {
            Pixels usual = result(image);
            assertBelow(tolerance * highest(usual), mean(result.combine(usual, (a, b) -> Math.abs(a - b))));
        }
    }

    static Stream<Case> cases() {
        return Stream.of(
                new Case(new AutoDenoise(), NUCLEI, 1, 1),
                new Case(new AutoDenoise().method(AutoDenoise.Method.AMOEBA), NUCLEI, 1, 1),
                new Case(new AutoRemoveBackground(), NUCLEI, 1, 0),
                new Case(new AutoEnhanceFilaments(), of(Scenes.FILAMENTS.noisy()), 0, 0),
                new Case(new AutoSegmentNuclei(), NUCLEI, 0, 0),
                new Case(new AutoBinarizePage(), page(), 0, 0));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void gainAndOffsetDoNotMatter(Case c) {
        for (double[] line : new double[][] {{16, 1000}, {1 / 255.0, 0}, {1e-9, 0}, {1e9, -1e11}}) {
            Pixels result = c.result(c.image.map(value -> line[0] * value + line[1]));
            c.assertGivesAsUsual(result.map(value -> (value - c.offset * line[1]) / Math.pow(line[0], c.gain)), 1e-3);
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void zeroPaddingIsNoPartOfTheImage(Case c) {
        Pixels f = c.image;
        Pixels turned = f.generate(p -> f.x(p) < 50 - f.y(p) / 8 || f.y(p) < 20 + f.x(p) / 8 ? 0 : f.get(p));
        c.assertMeasuresAsUsual(turned, 0.1);
        Pixels result = c.result(turned);
        assertEquals(c.filter instanceof AutoBinarizePage ? 255 : 0, result.get(0));
        c.assertGivesAsUsual(result.combine(turned, (value, input) -> input == 0 ? Double.NaN : value), 0.01);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void holesAndGlareDoNotFoolTheEstimates(Case c) {
        Pixels f = c.image;
        IntPredicate patch = p -> Math.abs(f.x(p) - 180) < 35 && Math.abs(f.y(p) - 170) < 30;
        Pixels holed = f.generate(p -> patch.test(p) || p % 211 == 0 ? Double.NaN : f.get(p));
        c.assertMeasuresAsUsual(holed, 0.1);
        c.assertGivesAsUsual(c.result(holed).combine(holed, (value, input) -> value + 0 * input), 0.01);
        c.assertMeasuresAsUsual(f.generate(p -> patch.test(p) ? 4095 : f.get(p)), 0.1);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void threadsDoNotMatter(Case c) {
        Pixels alone = Parallelization.runSingleThreaded(() -> apply(c.filter, c.image));
        alone.assertMatches(Parallelization.runWithNumThreads(5, () -> apply(c.filter, c.image)), 0);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void tinyImagesAndThoseThatAreAllHolesGiveSoundResults(Case c) {
        Random random = new Random(1);
        for (int i = 0; i < 60; i++) {
            boolean plane = i % 2 == 0 || c.filter instanceof AutoBinarizePage;
            Pixels f =
                    (plane ? Pixels.randomPlane(random, 30) : Pixels.randomVolume(random, 12)).perhapsWithHoles(random);
            Pixels result = apply(c.filter, f);
            assertTrue(f.inside().allMatch(p -> Math.abs(result.get(p)) < 1000), c + " on " + f);
        }
        assertEquals("20x20x1", apply(c.filter, flat(20, 1, Double.NaN)).toString());
    }
}
