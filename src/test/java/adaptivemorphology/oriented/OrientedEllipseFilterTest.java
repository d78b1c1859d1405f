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
import adaptivemorphology.core.internal.image.VolumeImg;
import adaptivemorphology.core.internal.rows.Extremum;
import adaptivemorphology.oriented.OrientationField.Method;
import adaptivemorphology.testing.Laws;
import adaptivemorphology.testing.Literal;
import adaptivemorphology.testing.Pixels;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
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

    private static void assertLiteral(OrientedEllipseFilter filter, Pixels f, double zStep) {
        GreyImage image = f.image().withZStep(zStep);
        EllipseChoice layout = filter.layoutFor(VolumeImg.read(image));
        for (Profile profile : Profile.values()) {
            LiteralEllipses literal = new LiteralEllipses(layout, f, profile, TIME);
            double tolerance = profile == Profile.FLAT ? 0 : 1e-3;
            filter.profile(profile);
            literal.apply(f, Extremum.MIN).assertMatches(filter.apply(EROSION, image), tolerance);
            literal.apply(f, Extremum.MAX).assertMatches(filter.apply(DILATION, image), tolerance);
            for (Combination combination : Combination.values()) {
                filter.combine(combination);
                literal.filter(f, Extremum.MIN, combination).assertMatches(filter.apply(OPENING, image), tolerance);
                literal.filter(f, Extremum.MAX, combination).assertMatches(filter.apply(CLOSING, image), tolerance);
            }
        }
    }

    @Test
    void planesMatchTheDefinition() {
        Random random = new Random(1);
        for (int trial = 0; trial < 24; trial++) {
            Pixels f = Pixels.randomPlane(random, 20).perhapsWithHoles(random);
            assertLiteral(randomFilter(random, Method.values()[trial % 4 % 3]), f, 1);
        }
        assertLiteral(randomFilter(random, Method.MULTIPLE), Pixels.random(random, 135, 70, 1), 1);
    }

    @Test
    void anisotropicVolumesMatchTheDefinition() {
        Random random = new Random(2);
        for (int trial = 0; trial < 8; trial++) {
            Pixels f = trial == 0 ? Pixels.random(random, 3, 35, 18) : Pixels.randomVolume(random, 8);
            assertLiteral(randomFilter(random, Method.TENSOR), f.perhapsWithHoles(random), 0.5 + 0.3 * trial);
        }
    }

    @Test
    void everyFieldCombinationAndProfileObeysTheLaws() {
        Random random = new Random(3);
        for (int trial = 0; trial < 36; trial++) {
            Pixels f = Pixels.random(random, 5 + random.nextInt(20), 5 + random.nextInt(20), 1)
                    .perhapsWithHoles(random);
            Profile profile = Profile.values()[trial / 6 % 2];
            OrientedEllipseFilter filter = randomFilter(random, Method.values()[trial % 3])
                    .combine(Combination.values()[trial / 3 % 2])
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
