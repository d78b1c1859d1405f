package adaptivemorphology.graph;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import adaptivemorphology.core.Element;
import adaptivemorphology.core.FixedElementFilter;
import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.Grid;
import adaptivemorphology.core.Monitor;
import adaptivemorphology.core.Operation;
import adaptivemorphology.core.Pilot;
import adaptivemorphology.testing.Laws;
import adaptivemorphology.testing.Pixels;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class GraphPdeFilterTest {
    private static final Graph DIAMOND = Graph.ofGrid(Grid.DIAMOND);

    private static List<Graph> everyGraph(Pixels f, Random random) {
        double[] x = random.doubles(f.values().length).toArray();
        double[] y = random.doubles(x.length).toArray();
        return List.of(
                DIAMOND,
                Graph.ofGrid(Grid.SQUARE),
                Graph.ofGrid(Grid.AUTO),
                Graph.ofRadius(2.3),
                Graph.nonlocal(4, 1, 2),
                Graph.ofRegions(f.generate(p -> f.x(p) / 2 + 20 * (f.y(p) / 3)).image(), true),
                Graph.ofNearestPoints(3, x, y),
                Graph.ofPointsWithin(2 / Math.sqrt(x.length), x, y));
    }

    private static Pixels planeOrVolume(Random random) {
        return (random.nextBoolean() ? Pixels.randomPlane(random, 14) : Pixels.randomVolume(random, 6))
                .perhapsWithHoles(random);
    }

    private static Pilot floatPilot(Pixels f, Random random) {
        return Pilot.of(f.generate(p -> 30 * random.nextGaussian()).image(), 0.7);
    }

    @Property(tries = 25, seed = "1")
    void theFlatSchemeIsAnAdjunction(@ForAll long seed) {
        Random random = new Random(seed);
        Pixels image = planeOrVolume(random);
        for (Graph graph : everyGraph(image, random)) {
            Pixels f = Pixels.of(graph.vertexValues(image.image()));
            GraphPdeFilter filter =
                    new GraphPdeFilter(graph).scheme(Scheme.FLAT).time(1 + random.nextInt(3));
            filter.pilot(floatPilot(f, random));
            Laws.assertAdjoint(filter, f, random, 0);
            Laws.assertIdempotent(filter, f, 0);
            Laws.assertDual(filter, f, 0);
        }
    }

    @Property(tries = 45, seed = "2")
    void theEquationIsMonotoneDualAndKeepsTheRange(@ForAll Weight weight, @ForAll Norm norm, @ForAll long seed) {
        Random random = new Random(seed);
        Pixels image = planeOrVolume(random).map(value -> value > 100 ? 0.7 : -value / 3);
        for (Graph graph : everyGraph(image, random)) {
            Pixels f = Pixels.of(graph.vertexValues(image.image()));
            GraphPdeFilter filter =
                    new GraphPdeFilter(graph).weight(weight).norm(norm).time(0.5 + random.nextInt(6) / 2.0);
            filter.pilot(floatPilot(f, random));
            Pixels dilated = Laws.apply(filter, Operation.DILATION, f);
            double highest = f.inside().mapToDouble(f::get).max().orElse(0);
            assertTrue(f.isBelow(dilated, 0) && dilated.isBelow(f.map(value -> highest), 0));
            assertTrue(dilated.isBelow(
                    Laws.apply(filter, Operation.DILATION, f.map(value -> value + random.nextInt(9))), 1e-4));
            Laws.assertDual(filter, f, 0);
        }
    }

    @Example
    void threadsDoNotMatter() {
        Random random = new Random(3);
        Pixels f = Pixels.random(random, 45, 100, 1);
        for (Graph graph : everyGraph(f, random)) {
            Laws.assertSameOnAnyThreads(() -> new GraphPdeFilter(graph).time(1).apply(Operation.OPENING, f.image()));
        }
    }

    @Example
    void constantWeightsAndNormInfinityGiveTheFlatFilters() {
        Random random = new Random(4);
        GreyImage image =
                Pixels.random(random, 30, 20, 1).map(value -> value / 7).image();
        GraphPdeFilter filter = new GraphPdeFilter(Graph.ofGrid(Grid.SQUARE))
                .weight(Weight.CONSTANT)
                .norm(Norm.INFINITY);
        for (Operation operation : Operation.values()) {
            Pixels.of(new FixedElementFilter(Element.SQUARE, 3).apply(operation, image))
                    .assertMatches(filter.apply(operation, image), 0);
        }
    }

    @Example
    void hugeAndTinyValuesBehaveLikeOrdinaryOnes() {
        Pixels f = Pixels.random(new Random(5), 12, 12, 1);
        Pixels expected = Laws.apply(new GraphPdeFilter(DIAMOND), Operation.DILATION, f);
        for (double unit : new double[] {1e-28, 1e28}) {
            GreyImage result = new GraphPdeFilter(DIAMOND)
                    .apply(
                            Operation.DILATION,
                            f.map(value -> value * unit).image().withUnit(unit));
            expected.assertMatches(Pixels.of(result).map(value -> value / unit), 1e-3);
        }
    }

    @Example
    void gaussianConductancesAreAccurate() {
        float[] values = new float[3000];
        for (int i = 0; i < values.length; i++) values[i] = i * i / 100f;
        new Weighting(Weight.GAUSSIAN, 20, List::of).conduct(values, false);
        for (int i = 0; i < values.length; i++) assertEquals(Math.exp(-i * i / 100.0 / 800), values[i], 1e-6);
    }

    @Example
    void stopsWhenCancelled() {
        Pixels f = Pixels.random(new Random(6), 40, 40, 1);
        for (Graph graph : everyGraph(f, new Random(6))) {
            AtomicInteger asked = new AtomicInteger();
            Monitor monitor = () -> asked.incrementAndGet() > 2000;
            GraphPdeFilter filter = new GraphPdeFilter(graph).time(1000);
            assertThrows(
                    CancellationException.class, () -> monitor.watch(() -> filter.apply(Operation.OPENING, f.image())));
        }
    }

    @Example
    void namesWhatItRefuses() {
        GreyImage volume = Pixels.random(new Random(1), 3, 3, 3).image();
        int[] one = {1};
        assertRefused(
                "The Hexagonal grid is 2-D only",
                () -> new GraphPdeFilter(Graph.ofGrid(Grid.HEXAGONAL)).apply(Operation.EROSION, volume));
        assertRefused(
                "time must be a whole number for the Flat scheme, not 1.5",
                () -> new GraphPdeFilter(DIAMOND).scheme(Scheme.FLAT).time(1.5).apply(Operation.EROSION, volume));
        assertRefused(
                "The graph has 2 vertices, but there are 27 values",
                () -> new GraphPdeFilter(Graph.ofEdges(2, one, one)).apply(Operation.EROSION, volume));
        assertRefused(
                "The label image is 1x1 pixels",
                () -> Graph.ofRegions(Pixels.plane(1, 1).image(), true).vertexValues(volume));
        assertRefused(
                "the label image holds 0.5",
                () -> Graph.ofRegions(Pixels.plane(1, 0.5).image(), true));
        assertRefused("A vertex in from must be from 0 to 0, not 1", () -> Graph.ofEdges(1, one, one));
        assertRefused(
                "Axis 1 has 1 entries, but axis 0 has 2", () -> Graph.ofNearestPoints(1, new double[2], new double[1]));
        assertRefused("tau must be from 1 to 50", () -> Graph.ofRadius(0.5));
        assertRefused("Edges needs an image", () -> new GraphPdeFilter(DIAMOND).apply(Operation.EDGES, new double[1]));
        assertRefused("more than 1000000000 links", () -> Arcs.loops(2_000_000, 1000, false, ""));
    }

    private static void assertRefused(String cause, Runnable call) {
        String message = assertThrows(IllegalArgumentException.class, call::run).getMessage();
        assertTrue(message.contains(cause), message);
    }
}
