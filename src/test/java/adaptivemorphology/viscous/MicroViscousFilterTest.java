package adaptivemorphology.viscous;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import adaptivemorphology.core.Element;
import adaptivemorphology.core.FixedElementFilter;
import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.Grid;
import adaptivemorphology.core.Operation;
import adaptivemorphology.testing.Laws;
import adaptivemorphology.testing.Literal;
import adaptivemorphology.testing.Pixels;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class MicroViscousFilterTest {
    private static Pixels tau(Pixels f, Grid grid, Route route, boolean centred) {
        int[][] neighbours = Literal.neighbours(grid, f);
        return f.filter(p -> {
            double best = route == Route.OPPOSITE
                    ? Literal.overTriangles(f, neighbours, p)
                    : Arrays.stream(neighbours[p])
                            .mapToDouble(q -> Literal.summits(neighbours, p, q)
                                    .mapToDouble(f::get)
                                    .min()
                                    .orElse(Double.NEGATIVE_INFINITY))
                            .reduce(Double.NEGATIVE_INFINITY, Math::max);
            return centred || best == Double.NEGATIVE_INFINITY ? Math.max(best, f.get(p)) : best;
        });
    }

    private static Pixels image(Random random, Grid grid) {
        boolean volume = grid == Grid.SQUARE && random.nextBoolean();
        return (volume ? Pixels.randomVolume(random, 6) : Pixels.randomPlane(random, 16)).perhapsWithHoles(random);
    }

    private static Grid grid(Random random) {
        return random.nextBoolean() ? Grid.HEXAGONAL : Grid.SQUARE;
    }

    @Property(tries = 120, seed = "1")
    void isAsDefined(
            @ForAll Route route,
            @ForAll boolean centred,
            @ForAll @IntRange(min = 1, max = 3) int size,
            @ForAll long seed) {
        Random random = new Random(seed);
        Grid grid = grid(random);
        Pixels f = image(random, grid);
        Pixels expected = f;
        for (int i = 0; i < size; i++) expected = tau(expected, grid, route, centred);
        MicroViscousFilter filter =
                new MicroViscousFilter(route, size).centred(centred).grid(grid);
        expected.assertMatches(Laws.apply(filter, Operation.DILATION, f), 0);
        Laws.assertDual(filter, f, 0);
    }

    @Property(tries = 40, seed = "2")
    void aCentredPseudoErosionLiesBetweenTheErosionAndTheImage(
            @ForAll Route route, @ForAll @IntRange(min = 1, max = 5) int size, @ForAll long seed) {
        Pixels f = Pixels.randomPlane(new Random(seed), 30);
        Pixels pseudo = Laws.apply(new MicroViscousFilter(route, size), Operation.EROSION, f);
        assertTrue(Laws.apply(new FixedElementFilter(Element.HEXAGON, size), Operation.EROSION, f)
                .isBelow(pseudo, 0));
        assertTrue(pseudo.isBelow(f, 0));
    }

    @Property(tries = 90, seed = "3")
    void theOverfilterTakesBothRoutesAndRisesWhenRepeated(@ForAll Order order, @ForAll long seed) {
        Pixels f = Pixels.randomPlane(new Random(seed), 20);
        MicroViscousFilter filter = new MicroViscousFilter(Route.OPPOSITE, 1).order(order);
        Pixels once = order == Order.OPPOSITE_FIRST
                ? tau(tau(f, Grid.HEXAGONAL, Route.OPPOSITE, false), Grid.HEXAGONAL, Route.ADJACENT, false)
                : tau(
                        tau(f, Grid.HEXAGONAL, Route.ADJACENT, false),
                        Grid.HEXAGONAL,
                        Route.OPPOSITE,
                        order == Order.ADJACENT_FIRST_CENTRED);
        once.assertMatches(filter.overfilter(f.image()), 0);
        once.negated().assertMatches(filter.underfilter(f.negated().image()), 0);
        assertTrue(once.isBelow(Pixels.of(filter.overfilter(once.image())), 0));
    }

    @Property(seed = "5")
    void aLonePixelStaysAloneInTheCentredGradientAndIsNotInTheUncentred(@ForAll Route route, @ForAll boolean centred) {
        Pixels lone = new Pixels(11, 11, 1, new double[121]).generate(p -> p == 60 ? 100 : 0);
        Pixels gradient = Laws.apply(new MicroViscousFilter(route, 2).centred(centred), Operation.GRADIENT, lone);
        lone.map(value -> centred ? value : 0).assertMatches(gradient, 0);
    }

    @Example
    void threadsDoNotMatter() {
        GreyImage image = Pixels.random(new Random(1), 30, 200, 1).image();
        Laws.assertSameOnAnyThreads(() -> new MicroViscousFilter(Route.ADJACENT, 3).apply(Operation.ASF, image));
    }

    /** The edge values, pixel by pixel and neighbour by neighbour. */
    private static double[] values(EdgeImage edges, Pixels f, int[][] neighbours) {
        return f.inside()
                .boxed()
                .flatMapToDouble(p -> Arrays.stream(neighbours[p]).mapToDouble(q -> edges.between(at(f, p), at(f, q))))
                .toArray();
    }

    private static int[] at(Pixels f, int p) {
        return new int[] {f.x(p), f.y(p), f.z(p)};
    }

    private static boolean below(double[] a, double[] b) {
        return IntStream.range(0, a.length).allMatch(i -> a[i] <= b[i]);
    }

    /** For edge values h, the erosion of h is the greatest image whose dilation stays below h; and dually. */
    @Property(tries = 60, seed = "4")
    void theElementaryOperatorsAreAdjoint(@ForAll Relation relation, @ForAll long seed) {
        Random random = new Random(seed);
        Grid grid = grid(random);
        Pixels f = Pixels.random(
                random, 2 + random.nextInt(4), 2 + random.nextInt(4), grid == Grid.SQUARE ? 1 + random.nextInt(3) : 1);
        int[][] neighbours = Literal.neighbours(grid, f);
        EdgeImage h = EdgeImage.erode(f.image(), grid, random.nextBoolean() ? Relation.ENDS : Relation.SUMMITS);
        double[] bound = values(h, f, neighbours);
        Pixels eroded = Pixels.of(h.erode(relation));
        Pixels dilated = Pixels.of(h.dilate(relation));
        assertTrue(below(values(EdgeImage.dilate(eroded.image(), grid, relation), f, neighbours), bound));
        assertTrue(below(bound, values(EdgeImage.erode(dilated.image(), grid, relation), f, neighbours)));

        int changed = random.nextInt(f.values().length);
        Pixels higher = eroded.filter(p -> eroded.get(p) + (p == changed ? 1 : 0));
        Pixels lower = dilated.filter(p -> dilated.get(p) - (p == changed ? 1 : 0));
        assertFalse(below(values(EdgeImage.dilate(higher.image(), grid, relation), f, neighbours), bound));
        assertFalse(below(bound, values(EdgeImage.erode(lower.image(), grid, relation), f, neighbours)));
    }

    @Property(tries = 20, seed = "5")
    void theElementaryOperatorsMakeUpBothRoutes(@ForAll long seed) {
        Random random = new Random(seed);
        Grid grid = grid(random);
        Pixels f = Pixels.random(random, 7, 6, 1);
        tau(f, grid, Route.OPPOSITE, false)
                .assertMatches(EdgeImage.erode(f.image(), grid, Relation.ENDS).dilate(Relation.SUMMITS), 0);
        tau(f, grid, Route.ADJACENT, false)
                .assertMatches(
                        EdgeImage.erode(f.image(), grid, Relation.SUMMITS).dilate(Relation.ENDS), 0);
        assertEquals(Double.NaN, EdgeImage.erode(f.image(), grid, Relation.ENDS).between(at(f, 0), at(f, 2)));
    }
}
