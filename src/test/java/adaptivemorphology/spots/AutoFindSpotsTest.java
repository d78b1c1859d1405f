package adaptivemorphology.spots;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import adaptivemorphology.commands.internal.samples.Specimen;
import adaptivemorphology.core.GreyImage;
import adaptivemorphology.structural.Polarity;
import adaptivemorphology.testing.ByBlocks;
import adaptivemorphology.testing.Laws;
import adaptivemorphology.testing.Pixels;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AutoFindSpotsTest {
    private static final int SIDE = 200;
    private static final double GROUND = 50;

    /** Photons on the ground, plus a function of x and y. */
    private static Pixels plane(DoubleBinaryOperator light) {
        Pixels f = new Pixels(SIDE, SIDE, 1, new double[SIDE * SIDE]);
        return photons(f.generate(p -> light.applyAsDouble(f.x(p), f.y(p))));
    }

    private static Pixels photons(Pixels light) {
        SplittableRandom chance = new SplittableRandom(1);
        return light.map(above -> GROUND + above)
                .map(mean -> mean < 100
                        ? Specimen.poisson(mean, chance)
                        : Math.rint(chance.nextGaussian(mean, Math.sqrt(mean))));
    }

    private static double bell(double distance, double sigma) {
        return Math.exp(-distance * distance / (2 * sigma * sigma));
    }

    /** Spots of height 120, as wide in slices as in pixels. */
    private static Pixels spotted(int side, int depth, List<double[]> places, double sigma) {
        Pixels f = new Pixels(side, side, depth, new double[side * side * depth]);
        return photons(f.generate(p -> places.stream()
                .filter(at -> Math.abs(f.x(p) - at[0]) < 5 * sigma && Math.abs(f.y(p) - at[1]) < 5 * sigma)
                .mapToDouble(at -> 120 * bell(distance(at, f.x(p), f.y(p), f.z(p)), sigma))
                .sum()));
    }

    private static double distance(double[] at, double x, double y, double z) {
        return Math.hypot(Math.hypot(x - at[0], y - at[1]), z - at[2]);
    }

    /** Pairs at any angle, 30 pixels apart. */
    private static List<double[]> pairs(int side, int depth, double apart) {
        Random random = new Random(1);
        List<double[]> places = new ArrayList<>();
        for (int y = 15; y < side - 22; y += 30) {
            for (int x = 20; x < side - 15; x += 30) {
                double angle = Math.PI * random.nextDouble();
                double z = depth > 1 ? 3 + (depth - 7) * random.nextDouble() : 0;
                places.add(new double[] {x + 0.3, y, z});
                places.add(new double[] {x + 0.3 + apart * Math.cos(angle), y + apart * Math.sin(angle), z});
            }
        }
        return places;
    }

    private static void assertFound(List<double[]> places, Spots spots, double tolerance) {
        assertEquals(places.size(), spots.list().size());
        for (double[] at : places) {
            assertTrue(spots.list().stream().anyMatch(spot -> distance(at, spot.x, spot.y, spot.z) < tolerance));
        }
    }

    private static int count(Pixels f) {
        return new AutoFindSpots().apply(f.image()).list().size();
    }

    @ParameterizedTest
    @CsvSource({"1", "1.5", "2.5"})
    void twoSpotsFourSigmasApartAreTwo(double sigma) {
        List<double[]> places = pairs(SIDE, 1, 4 * sigma);
        assertFound(
                places,
                new AutoFindSpots().apply(spotted(SIDE, 1, places, sigma).image()),
                0.9);
    }

    @Test
    void aLoneSpotHasItsPlaceItsLightAndItsGround() {
        List<double[]> place = List.of(new double[] {70.3, 120.6, 0});
        Pixels f = spotted(SIDE, 1, place, 1.5);
        Spots spots = new AutoFindSpots().apply(f.image());
        assertFound(place, spots, 0.25);
        assertEquals(120 * 2 * Math.PI * 1.5 * 1.5, spots.list().get(0).intensity, 300);
        assertEquals(GROUND, spots.list().get(0).ground, 3);
        assertEquals("", spots.doubt());
        assertFound(
                place,
                new AutoFindSpots().polarity(Polarity.DARK).apply(f.negated().image()),
                0.25);
    }

    @ParameterizedTest
    @CsvSource({"1, 200", "2.5, 200", "2.5, 3000", "4, 3000"})
    void theIntensityIsAllOfASpotsLight(double sigma, double height) {
        Pixels f = plane((x, y) -> height * bell(Math.hypot(x % 40 - 20.3, y % 40 - 20), sigma));
        double sum = new AutoFindSpots()
                .apply(f.image()).list().stream()
                        .mapToDouble(spot -> spot.intensity)
                        .sum();
        assertEquals(1, sum / (25 * height * 2 * Math.PI * sigma * sigma), 0.1);
    }

    @Test
    void aVolumeMayHaveUnequalVoxels() {
        List<double[]> places = pairs(100, 12, 7);
        assertFound(
                places,
                new AutoFindSpots().apply(spotted(100, 12, places, 1.3).image().withZStep(3)),
                0.7);
    }

    @Test
    void aSpotMayLieNextToTheEdgeOrInAThinStack() {
        List<double[]> places = List.of(new double[] {1.4, 30, 2}, new double[] {40, 40, 2});
        assertFound(
                places,
                new AutoFindSpots().apply(spotted(64, 5, places, 1.3).image().withZStep(3)),
                0.7);
    }

    @Test
    void thereAreNoneInAnEmptyFieldOrOnHotPixels() {
        assertEquals(0, count(plane((x, y) -> 0)));
        assertEquals(0, count(plane((x, y) -> 0.3 - GROUND)));
        assertEquals(0, count(plane((x, y) -> x % 17 == 5 && y % 23 == 7 ? 20 * x : 0)));
    }

    @ParameterizedTest
    @CsvSource({"60", "3000"})
    void thereAreNoneOnRimsOrFibres(double height) {
        DoubleBinaryOperator outside = (x, y) -> Math.hypot(x % 50 - 25, (y % 50 - 25) * 1.3) - 18;
        assertEquals(0, count(plane((x, y) -> height / (1 + Math.exp(2 * outside.applyAsDouble(x, y))))));
        assertEquals(0, count(plane((x, y) -> height * bell(outside.applyAsDouble(x, y), 1.3))));
        assertEquals(0, count(plane((x, y) -> height * (bell((x + y / 3) % 40 - 20, 1.3) + bell(y % 60 - 30, 1.3)))));
    }

    @Test
    void crowdedSpotsAndFaintOnesAreDoubted() {
        Random random = new Random(1);
        List<double[]> places = new ArrayList<>();
        while (places.size() < 200) places.add(new double[] {120 * random.nextDouble(), 120 * random.nextDouble(), 0});
        Spots crowded = new AutoFindSpots().apply(spotted(120, 1, places, 1.2).image());
        assertTrue(crowded.doubt().contains("neighbours"), crowded.doubt());
        Pixels faint = plane((x, y) -> 19 * bell(Math.hypot(x % 20 - 10, y % 20 - 10), 1.5));
        assertTrue(new AutoFindSpots().apply(faint.image()).doubt().contains("sensitivity"));
    }

    @Test
    void threadsAndBlocksChangeNothing() {
        GreyImage image = spotted(SIDE, 1, pairs(SIDE, 1, 6), 1.5).image();
        Laws.assertSameOnAnyThreads(() -> new AutoFindSpots().apply(image).labels());
        ByBlocks.assertSame(
                List.of(image), 77, in -> new AutoFindSpots().apply(in.get(0)).labels());
    }
}
