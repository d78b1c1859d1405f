package adaptivemorphology.amoeba;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import adaptivemorphology.amoeba.LiteralAmoebas.Weight;
import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.Monitor;
import adaptivemorphology.core.Operation;
import adaptivemorphology.core.Pilot;
import adaptivemorphology.core.internal.image.VolumeImg;
import adaptivemorphology.testing.Laws;
import adaptivemorphology.testing.Literal;
import adaptivemorphology.testing.Pixels;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.function.Executable;

class AmoebaFilterTest {
    private static int[][] literal(
            Pixels f, Pixels pilot, Weight contrast, StepLength length, double zStep, double radius) {
        Weight cost = (p, q) -> {
            double exact =
                    switch (length) {
                        case EUCLIDEAN -> Math.sqrt(Literal.squaredDistance(f, p, q, zStep));
                        case UNIT -> 1;
                        case CHAMFER -> (2 + Literal.squaredDistance(f, p, q, 1)) / 3;
                    };
            return Math.round(256 * (exact + contrast.of(p, q))) / 256.0;
        };
        return LiteralAmoebas.amoebas(LiteralAmoebas.grid(f, pilot), cost, Double::sum, Integer.MAX_VALUE, radius);
    }

    private static void assertAsDefined(Pixels f, StepLength length, double zStep, double radius, Random random) {
        Pixels pilot = Pixels.random(random, f.width(), f.height(), f.depth()).perhapsWithHoles(random);
        double lambda = 0.2 * Math.pow(random.nextDouble(), 2);
        Weight contrast = (p, q) -> lambda * Math.abs(pilot.get(p) - pilot.get(q)) / 2;
        AmoebaFilter filter = new AmoebaFilter(radius)
                .lambda(lambda)
                .length(length)
                .pilot(Pilot.of(pilot.image().withUnit(2), 0));
        LiteralAmoebas.assertUses(
                literal(f, pilot, contrast, length, zStep, radius),
                filter,
                f,
                f.image().withZStep(zStep));
    }

    @Property(tries = 120, seed = "1")
    void filtersPlanesAsDefined(@ForAll StepLength length, @ForAll long seed) {
        Random random = new Random(seed);
        Pixels f = Pixels.randomPlane(random, 16).perhapsWithHoles(random);
        if (random.nextBoolean()) f = f.map(value -> (float) (value - 100 + random.nextDouble()));
        assertAsDefined(f, length, 1, 1 + random.nextInt(24) / 2.0, random);
    }

    @Property(tries = 60, seed = "2")
    void filtersAnisotropicVolumesAsDefined(@ForAll StepLength length, @ForAll long seed) {
        Random random = new Random(seed);
        double zStep = new double[] {0.001, 0.4, 1, 1.7, 2.5, 300}[random.nextInt(6)];
        Pixels f = Pixels.randomVolume(random, 6).perhapsWithHoles(random);
        assertAsDefined(f, length, zStep, 1 + random.nextInt(12) / 2.0, random);
    }

    @Example
    void filtersImagesOfManyRunsAsDefined() {
        Random random = new Random(3);
        assertAsDefined(Pixels.random(random, 61, 40, 1), StepLength.EUCLIDEAN, 1, 5, random);
        assertAsDefined(Pixels.random(random, 19, 14, 8), StepLength.EUCLIDEAN, 1.2, 3, random);
    }

    @Example
    void filtersAsDefinedWhereTheWindowIsTooLargeForLanes() {
        Pixels f = Pixels.random(new Random(4), 50, 48, 1).perhapsWithHoles(new Random(4096));
        Pilot pilot = Pilot.blurred(0);
        PilotGrid grid = new PilotGrid(List.of(VolumeImg.read(f.image())), VolumeImg.read(f.image()));
        assertNull(Window.of(grid, Metric.ofAmoeba(grid, StepLength.UNIT, 2, 50)));
        int[][] amoebas = literal(f, f, (p, q) -> 2 * Math.abs(f.get(p) - f.get(q)), StepLength.UNIT, 1, 50);
        AmoebaFilter filter =
                new AmoebaFilter(50).lambda(2).length(StepLength.UNIT).pilot(pilot);
        LiteralAmoebas.assertUses(amoebas, filter, f, f.image());
    }

    @Property(tries = 20, seed = "5")
    void measuresChannelsTogetherEachInItsUnit(@ForAll long seed) {
        Random random = new Random(seed);
        Pixels f = Pixels.randomPlane(random, 14);
        Pixels other = Pixels.random(random, f.width(), f.height(), 1).perhapsWithHoles(random);
        Weight contrast =
                (p, q) -> 0.1 * Math.hypot((f.get(p) - f.get(q)) / 2, (other.get(p) - other.get(q)) / 5) / Math.sqrt(2);
        Pilot pilot =
                Pilot.ofChannels(List.of(f.image().withUnit(2), other.image().withUnit(5)), 0);
        AmoebaFilter filter = new AmoebaFilter(6).lambda(0.1).pilot(pilot);
        LiteralAmoebas.assertUses(literal(f, other, contrast, StepLength.EUCLIDEAN, 1, 6), filter, f, f.image());
    }

    @Property(tries = 45, seed = "6")
    void obeysTheLawsWithAFloatPilot(@ForAll StepLength length, @ForAll long seed) {
        Random random = new Random(seed);
        Pixels f = (random.nextBoolean() ? Pixels.randomPlane(random, 40) : Pixels.randomVolume(random, 8))
                .perhapsWithHoles(random);
        AmoebaFilter filter = new AmoebaFilter(1 + 5 * random.nextDouble())
                .lambda(0.1)
                .length(length)
                .pilot(Pilot.of(f.image().withUnit(0.9), 0.8));
        Laws.assertAdjoint(filter, f, random, 0);
        Laws.assertIdempotent(filter, f, 0);
        Laws.assertDual(filter, f, 0);
    }

    @Example
    void alternatesThroughTheRadiiOnOnePilot() {
        GreyImage image = Pixels.random(new Random(7), 30, 20, 1).image();
        GreyImage expected = image;
        for (int radius = 1; radius <= 4; radius++) {
            expected = new AmoebaFilter(radius).pilot(Pilot.of(image, 1)).apply(Operation.OPEN_THEN_CLOSE, expected);
        }
        Pixels.of(expected).assertMatches(new AmoebaFilter(4).apply(Operation.ASF, image), 0);
    }

    @Example
    void threadsDoNotMatter() {
        for (int depth : new int[] {1, 9}) {
            GreyImage image = Pixels.random(new Random(8), 150, 500 / depth / depth, depth)
                    .map(Math::sqrt)
                    .image();
            Laws.assertSameOnAnyThreads(() -> new AmoebaFilter(4).mean(image));
            Laws.assertSameOnAnyThreads(() -> new AmoebaFilter(4).median(image));
        }
    }

    @Example
    void stopsInTheMiddleOfAPass() {
        GreyImage image = Pixels.random(new Random(9), 200, 200, 1).image();
        AtomicInteger polls = new AtomicInteger();
        Monitor monitor = () -> polls.incrementAndGet() > 5000;
        assertThrows(
                CancellationException.class,
                () -> monitor.watch(() -> new AmoebaFilter(100).lambda(0).median(image)));
    }

    @Example
    void namesWhatItRefuses() {
        GreyImage image = Pixels.plane(2, 1, 2, 3, 4).image();
        assertEquals("radius must be from 1 to 100, not 101.", refusal(() -> new AmoebaFilter(101)));
        assertEquals("lambda must be from 0 to 1000000, not -1.", refusal(() -> new AmoebaFilter(5).lambda(-1)));
        assertEquals(
                "radius must be a whole number for ASF and AASF, not 2.5.",
                refusal(() -> new AmoebaFilter(2.5).apply(Operation.AASF, image)));
        assertEquals(
                "x must be from 0 to 1, not 2.",
                refusal(() -> new AmoebaFilter(5).elements(image).at(2, 0, 0)));
    }

    private static String refusal(Executable call) {
        return assertThrows(IllegalArgumentException.class, call).getMessage();
    }
}
