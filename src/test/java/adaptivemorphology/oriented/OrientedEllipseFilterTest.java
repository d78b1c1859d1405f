package adaptivemorphology.oriented;

import static adaptivemorphology.core.Operation.AASF;
import static adaptivemorphology.core.Operation.AVERAGED;
import static adaptivemorphology.core.Operation.CLOSING;
import static adaptivemorphology.core.Operation.DILATION;
import static adaptivemorphology.core.Operation.EROSION;
import static adaptivemorphology.core.Operation.OPENING;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import adaptivemorphology.core.ElementMap;
import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.Monitor;
import adaptivemorphology.core.Operation;
import adaptivemorphology.core.Pilot;
import adaptivemorphology.oriented.OrientationField.Method;
import adaptivemorphology.structural.Polarity;
import adaptivemorphology.testing.Laws;
import adaptivemorphology.testing.Literal;
import adaptivemorphology.testing.Pixels;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OrientedEllipseFilterTest {
    private static final double TIME = 0.006;

    private static OrientedEllipseFilter randomFilter(Random random, Method method) {
        double minor = 0.5 + 1.5 * random.nextDouble();
        return new OrientedEllipseFilter(minor + 5 * random.nextDouble(), minor, 0.5 + 3 * random.nextDouble())
                .field(new OrientationField(method)
                        .length(3 + 2 * random.nextInt(3))
                        .sigma(2 * random.nextDouble()))
                .junction(random.nextDouble())
                .time(TIME);
    }

    private static void assertLiteral(LiteralEllipses settings, Pixels f, double zStep, Profile... profiles) {
        GreyImage image = f.image().withZStep(zStep);
        List<List<LiteralEllipses.Ellipse>> ellipses = settings.on(f, zStep);
        for (Profile profile : profiles) {
            LiteralOperators literal = new LiteralOperators(f, ellipses, profile, TIME);
            double tolerance = profile == Profile.FLAT ? 0 : 3e-3;
            OrientedEllipseFilter filter = settings.filter().profile(profile).time(TIME);
            literal.apply(f, false).assertMatches(filter.apply(EROSION, image), tolerance);
            literal.apply(f, true).assertMatches(filter.apply(DILATION, image), tolerance);
            for (Combination combination : Combination.values()) {
                filter.combine(combination);
                literal.filter(f, false, combination).assertMatches(filter.apply(OPENING, image), tolerance);
                literal.filter(f, true, combination).assertMatches(filter.apply(CLOSING, image), tolerance);
            }
        }
    }

    /** Thick crossing lines in noise, so that there are edges, junctions and room between them. */
    private static Pixels lines(Random random, Pixels noise) {
        double slope = random.nextDouble();
        return noise.generate(p -> {
            double u = noise.x(p) + slope * noise.y(p) + noise.z(p);
            double v = noise.y(p) - slope * noise.x(p) + 200;
            return (u % 17 < 3 || v % 19 < 3 ? 140 : 0) + noise.get(p) / 4 + random.nextInt(16);
        });
    }

    @Test
    void planesMatchTheDefinition() {
        Random random = new Random(1);
        for (int trial = 0; trial < 24; trial++) {
            Pixels f = lines(random, Pixels.randomPlane(random, 20)).perhapsWithHoles(random);
            LiteralEllipses settings = LiteralEllipses.random(
                    random,
                    Method.values()[trial % 4],
                    AxisLaw.values()[trial / 12],
                    Shortening.values()[trial / 4 % 3]);
            assertLiteral(settings, f, 1, Profile.values());
        }
    }

    @Test
    void tilesMatchTheDefinition() {
        Random random = new Random(9);
        for (int[] size : new int[][] {{140, 6}, {9, 75}}) {
            LiteralEllipses settings =
                    LiteralEllipses.random(random, Method.MULTIPLE, AxisLaw.DISTANCE, Shortening.AUTO);
            assertLiteral(settings, lines(random, Pixels.random(random, size[0], size[1], 1)), 1, Profile.values());
        }
    }

    @Test
    void anisotropicVolumesMatchTheDefinition() {
        Random random = new Random(2);
        for (int trial = 0; trial < 8; trial++) {
            Pixels f = lines(random, trial == 0 ? Pixels.random(random, 1, 35, 18) : Pixels.randomVolume(random, 8));
            LiteralEllipses settings = LiteralEllipses.random(
                    random,
                    trial % 3 == 2 ? Method.MULTIPLE : Method.TENSOR,
                    AxisLaw.values()[trial % 2],
                    Shortening.AUTO);
            assertLiteral(settings, f.perhapsWithHoles(random), 0.5 + 0.3 * trial, Profile.FLAT, Profile.QUADRATIC);
        }
    }

    @Test
    void darkIsTheDualOfBright() {
        Random random = new Random(10);
        Operation[][] duals = {{EROSION, DILATION}, {OPENING, CLOSING}, {CLOSING, OPENING}, {AVERAGED, AVERAGED}};
        for (int trial = 0; trial < 12; trial++) {
            Pixels f = lines(random, Pixels.random(random, 22, 20, 1)).perhapsWithHoles(random);
            OrientedEllipseFilter filter =
                    randomFilter(random, Method.values()[trial % 4]).profile(Profile.values()[trial % 3]);
            for (Operation[] pair : duals) {
                Pixels bright = Laws.apply(filter.polarity(Polarity.BRIGHT), pair[0], f.negated());
                bright.negated().assertMatches(Laws.apply(filter.polarity(Polarity.DARK), pair[1], f), 1e-4);
            }
        }
    }

    /** Between its directions the 16-neighbour distance is up to 2.8% too long, and so the penalty 5.6% too deep. */
    @Test
    void onAFlatPilotTheGeodesicProfileIsTheParabola() {
        Pixels flat = new Pixels(81, 81, 1, new double[81 * 81]);
        int middle = Drawings.middle(flat);
        Pixels peak = flat.generate(p -> p == middle ? 250 : 0);
        for (double time : new double[] {0.02, 0.08, 0.32}) {
            OrientedEllipseFilter filter = new OrientedEllipseFilter(5, 1, 3)
                    .profile(Profile.GEODESIC)
                    .time(time)
                    .pilot(Pilot.of(flat.image(), 0));
            Pixels dilated = Laws.apply(filter, DILATION, peak);
            flat.inside().forEach(p -> {
                double depth = Literal.squaredDistance(flat, p, middle, 1) / 9 / 2 / time;
                boolean onAStep = flat.x(p) == 40 || flat.x(p) == flat.y(p) || flat.x(p) + 40 == 2 * flat.y(p);
                assertTrue(dilated.get(p) <= Math.max(0, 250 - depth) + 0.01);
                assertTrue(dilated.get(p) >= 250 - depth * (onAStep ? 1 : 1.056) - 0.01);
            });
            Laws.assertDual(filter, Pixels.random(new Random(1), 81, 81, 1).map(value -> value / 10), 0);
        }
    }

    @Test
    void theWidthOfAFrameOfHolesDoesNotMatter() {
        Pixels inner = lines(new Random(11), Pixels.random(new Random(11), 40, 40, 1));
        for (AxisLaw axes : AxisLaw.values()) {
            Pixels[] results = IntStream.of(20, 60)
                    .mapToObj(frame -> {
                        int side = 40 + 2 * frame;
                        Pixels framed = new Pixels(side, side, 1, new double[side * side]).map(value -> Double.NaN);
                        IntUnaryOperator inFrame = p -> (inner.y(p) + frame) * side + inner.x(p) + frame;
                        inner.inside().forEach(p -> framed.values()[inFrame.applyAsInt(p)] = inner.get(p));
                        Pixels result = Laws.apply(new OrientedEllipseFilter(5, 1, 3).axes(axes), AVERAGED, framed);
                        return inner.generate(p -> result.get(inFrame.applyAsInt(p)));
                    })
                    .toArray(Pixels[]::new);
            results[0].assertMatches(results[1], 0);
        }
    }

    @Test
    void everyFieldCombinationAndProfileObeysTheLaws() {
        Random random = new Random(3);
        for (int trial = 0; trial < 48; trial++) {
            Pixels f = Pixels.random(random, 5 + random.nextInt(20), 5 + random.nextInt(20), 1)
                    .perhapsWithHoles(random);
            Profile profile = Profile.values()[trial / 8 % 3];
            OrientedEllipseFilter filter = randomFilter(random, Method.values()[trial % 4])
                    .combine(Combination.values()[trial / 4 % 2])
                    .polarity(Polarity.values()[trial / 24])
                    .profile(profile)
                    .pilot(Pilot.of(
                            f.generate(p -> p % 7 * p % 11 * 20)
                                    .perhapsWithHoles(random)
                                    .image(),
                            1));
            double tolerance = profile == Profile.FLAT ? 0 : 1e-3;
            Laws.assertAdjoint(filter, f, random, tolerance);
            Laws.assertIdempotent(filter, f, tolerance);
            assertTrue(Laws.apply(filter, OPENING, f).isBelow(f, tolerance));
            assertTrue(f.isBelow(Laws.apply(filter, CLOSING, f), tolerance));
        }
    }

    @Test
    void equalSemiAxesGiveTheDiskWhateverTheField() {
        Pixels f = Pixels.random(new Random(4), 30, 24, 1);
        int[][] disk = new int[f.values().length][];
        Arrays.setAll(
                disk,
                p -> f.inside()
                        .filter(q -> Literal.squaredDistance(f, p, q, 1) <= 25)
                        .toArray());
        for (Method method : Method.values()) {
            OrientedEllipseFilter filter =
                    new OrientedEllipseFilter(5, 5, 5).field(new OrientationField(method).length(3));
            Literal.erode(Literal.dilate(f, disk), disk).assertMatches(filter.apply(CLOSING, f.image()), 0);
        }
    }

    @Test
    void theElementMapHoldsWhatTheErosionReads() {
        Random random = new Random(5);
        Pixels f = Pixels.random(random, 24, 20, 1).filter(p -> p % 17 == 0 ? Double.NaN : random.nextInt(200));
        OrientedEllipseFilter filter = randomFilter(random, Method.MULTIPLE);
        ElementMap map = filter.elements(f.image());
        f.filter(p -> map.at(f.x(p), f.y(p), 0).stream()
                        .mapToDouble(q -> f.get(q[1] * 24 + q[0]))
                        .min()
                        .orElseThrow())
                .assertMatches(filter.apply(EROSION, f.image()), 0);
        assertTrue(map.at(0, 0, 0).isEmpty());
    }

    @Test
    void ellipsesAreThinOnAnEdgeRoundFarFromItAndShortAtAJunction() {
        Pixels cross = Drawings.draw(90, 0, (u, v) -> Math.abs(u) < 1.5 || Math.abs(v) < 1.5);
        OrientedEllipseFilter filter = new OrientedEllipseFilter(9, 1, 3);
        ElementMap map = filter.elements(cross.image());
        assertEquals(19 + 2, map.at(75, 45, 0).size());
        assertTrue(map.at(75, 45, 0).stream().allMatch(q -> Math.abs(q[1] - 45) <= 1));
        assertEquals(29, map.at(75, 15, 0).size());
        assertEquals(2 * 5 - 1, map.at(45, 45, 0).size());
        assertEquals(
                2 * 19 - 1,
                filter.junction(1).elements(cross.image()).at(45, 45, 0).size());
    }

    @Test
    void sequentialFiltersScaleTheSemiAxes() {
        Pixels f = Pixels.random(new Random(6), 20, 20, 1);
        Pixels expected = f;
        for (int n = 1; n <= 3; n++) {
            expected = Laws.apply(new OrientedEllipseFilter(n, n, n), Operation.OPEN_THEN_CLOSE, expected);
        }
        expected.assertMatches(new OrientedEllipseFilter(3, 3, 3).apply(Operation.ASF, f.image()), 0);
    }

    @Test
    void threadsDoNotChangeTheResult() {
        GreyImage image = Pixels.random(new Random(7), 270, 80, 1).image();
        Laws.assertSameOnAnyThreads(() -> new OrientedEllipseFilter(5, 1, 3).apply(AVERAGED, image));
    }

    @Test
    void aCancelledFilterStops() {
        AtomicInteger calls = new AtomicInteger();
        Monitor monitor = () -> calls.incrementAndGet() > 500;
        GreyImage image = Pixels.random(new Random(8), 100, 100, 1).image();
        assertThrows(
                CancellationException.class,
                () -> monitor.watch(() -> new OrientedEllipseFilter(5, 1, 3).apply(AASF, image)));
    }
}
