package adaptivemorphology.graph;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.Grid;
import adaptivemorphology.core.Operation;
import adaptivemorphology.core.Pilot;
import adaptivemorphology.testing.Laws;
import adaptivemorphology.testing.Literal;
import adaptivemorphology.testing.Pixels;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Every kind of graph, under every weight and norm, against the literal equation. */
class GraphTest {
    /** One random problem. The pilot is another image, with holes of its own. */
    private record Trial(Random random, Pixels f, Pixels pilot, Weight weight, Norm norm) {
        static Trial of(long seed, Function<Random, Pixels> image) {
            Random random = new Random(seed);
            Pixels f = image.apply(random);
            Pixels pilot =
                    Pixels.random(random, f.width(), f.height(), f.depth()).perhapsWithHoles(random);
            return new Trial(
                    random,
                    f.perhapsWithHoles(random),
                    pilot,
                    Weight.values()[random.nextInt(3)],
                    Norm.values()[random.nextInt(3)]);
        }

        static Trial ofPlaneOrVolume(long seed) {
            return of(
                    seed,
                    random -> random.nextBoolean() ? Pixels.randomPlane(random, 11) : Pixels.randomVolume(random, 5));
        }

        int size() {
            return f.values().length;
        }

        void check(Graph graph, LiteralGraph literal) {
            check(graph, literal, literal.stepsPerTime(f, weight, norm), 1);
        }

        void check(Graph graph, LiteralGraph literal, double stepsPerTime, double zStep) {
            double time = 0.1 + 2 * random.nextDouble();
            GreyImage image = f.image().withZStep(zStep);
            GraphPdeFilter filter =
                    new GraphPdeFilter(graph).weight(weight).norm(norm).time(time);
            filter.sigma(LiteralGraph.SIGMA).pilot(Pilot.of(pilot.image(), 0));
            literal.dilate(f, weight, norm, time, stepsPerTime)
                    .assertMatches(filter.apply(Operation.DILATION, image), 2e-3);
            literal.dilateFlat(f, 2)
                    .assertMatches(filter.scheme(Scheme.FLAT).time(2).apply(Operation.DILATION, image), 0);
        }

        double rootOf(long neighbours) {
            return norm == Norm.ONE
                    ? Math.max(1, neighbours)
                    : norm == Norm.TWO ? Math.sqrt(Math.max(1, neighbours)) : 1;
        }
    }

    @Property(tries = 150, seed = "1")
    void grids(@ForAll Grid choice, @ForAll long seed) {
        Trial t = Trial.ofPlaneOrVolume(seed);
        boolean flat = t.f.depth() == 1;
        Grid grid = choice == Grid.DIAMOND || choice == Grid.SQUARE ? choice : flat ? Grid.HEXAGONAL : Grid.SQUARE;
        int neighbours = grid == Grid.HEXAGONAL ? 6 : grid == Grid.DIAMOND ? (flat ? 4 : 6) : flat ? 8 : 26;
        LiteralGraph literal = LiteralGraph.of(t.pilot, (p, q) -> Literal.distance(grid, t.f, p, q) == 1);
        t.check(Graph.ofGrid(grid), literal, t.rootOf(neighbours), 1);
    }

    @Property(tries = 60, seed = "2")
    void radiusInAnisotropicVolumes(@ForAll long seed) {
        Trial t = Trial.of(
                seed, random -> random.nextBoolean() ? Pixels.random(random, 9, 7, 1) : Pixels.random(random, 5, 5, 7));
        double tau = 1 + t.random.nextInt(4) * 0.5;
        double zStep = 0.75 + t.random.nextInt(4) * 0.25;
        LiteralGraph.Relation near = (p, q) -> Literal.squaredDistance(t.f, p, q, zStep) <= tau * tau;
        long neighbours = IntStream.range(0, t.size())
                        .filter(q -> near.holds(t.size() / 2, q))
                        .count()
                - 1;
        t.check(Graph.ofRadius(tau), LiteralGraph.of(t.pilot, near), t.rootOf(neighbours), zStep);
    }

    @Property(tries = 80, seed = "3")
    void nonlocal(@ForAll long seed) {
        Trial t =
                seed % 4 == 0 ? Trial.of(seed, random -> Pixels.random(random, 3, 37, 1)) : Trial.ofPlaneOrVolume(seed);
        int k = 1 + t.random.nextInt(9);
        int patch = t.random.nextInt(3);
        int search = 1 + t.random.nextInt(3);
        Pixels pilot =
                t.pilot.generate(p -> Double.isFinite(t.f.get(p) + t.pilot.get(p)) ? t.pilot.get(p) : Double.NaN);
        LiteralGraph.Relation candidate = (p, q) ->
                Literal.distance(Grid.SQUARE, pilot, p, q) <= search && !Double.isNaN(pilot.get(p) + pilot.get(q));
        double[][] squares = new double[t.size()][t.size()];
        for (int p = 0; p < t.size(); p++) {
            for (int q = 0; q < t.size(); q++)
                squares[p][q] = candidate.holds(p, q) ? meanSquare(pilot, p, q, patch) : 0;
        }
        LiteralGraph.Relation picks = LiteralGraph.picks(
                t.size(),
                k,
                candidate,
                p -> Comparator.<Integer>comparingDouble(q -> (float) squares[p][q])
                        .thenComparingDouble(q -> Literal.squaredDistance(pilot, p, q, 1)));
        t.check(Graph.nonlocal(k, patch, search), LiteralGraph.of(t.size(), picks, (p, q) -> Math.sqrt(squares[p][q])));
    }

    private static double meanSquare(Pixels f, int p, int q, int patch) {
        return f.inside()
                .filter(a -> Literal.distance(Grid.SQUARE, f, p, a) <= patch)
                .mapToDouble(a ->
                        f.get(a) - at(f, f.x(a) + f.x(q) - f.x(p), f.y(a) + f.y(q) - f.y(p), f.z(a) + f.z(q) - f.z(p)))
                .filter(Double::isFinite)
                .map(difference -> difference * difference)
                .average()
                .orElseThrow();
    }

    private static double at(Pixels f, int x, int y, int z) {
        boolean inside = Math.min(x, Math.min(y, z)) >= 0 && x < f.width() && y < f.height() && z < f.depth();
        return inside ? f.get((z * f.height() + y) * f.width() + x) : Double.NaN;
    }

    @Property(tries = 80, seed = "4")
    void regions(@ForAll long seed) {
        Trial t = Trial.ofPlaneOrVolume(seed);
        Pixels labels =
                t.f.generate(p -> (t.f.x(p) / 2 + 3 * (t.f.y(p) / 3) + 7 * t.f.z(p) + t.random.nextInt(9) / 8) % 20);
        boolean[][] touch = new boolean[20][20];
        t.f.inside()
                .forEach(p -> t.f.inside()
                        .filter(q -> Literal.distance(Grid.DIAMOND, labels, p, q) == 1)
                        .forEach(q -> touch[(int) labels.get(p)][(int) labels.get(q)] = true));
        LiteralGraph literal = LiteralGraph.of(means(t.pilot, labels), (a, b) -> touch[a][b]);
        Pixels expected = literal.dilate(
                means(t.f, labels), t.weight, t.norm, 1.37, literal.stepsPerTime(means(t.f, labels), t.weight, t.norm));
        GraphPdeFilter filter = new GraphPdeFilter(Graph.ofRegions(labels.image(), false)).time(1.37);
        filter.weight(t.weight).norm(t.norm).sigma(LiteralGraph.SIGMA).pilot(Pilot.of(t.pilot.image(), 0));
        t.f.filter(p -> expected.get((int) labels.get(p)))
                .assertMatches(Laws.apply(filter, Operation.DILATION, t.f), 2e-3);
    }

    private static Pixels means(Pixels f, Pixels labels) {
        return Pixels.plane(20, new double[20])
                .generate(label -> f.inside()
                        .filter(p -> labels.get(p) == label)
                        .mapToDouble(f::get)
                        .average()
                        .orElse(Double.NaN));
    }

    @Example
    void regionsMeetAcrossOnePixelOfBackground() {
        Graph graph = Graph.ofRegions(Pixels.plane(8, 7, 7, 0, 900, 0, 0, 3, 0).image(), true);
        GreyImage means =
                graph.vertexValues(Pixels.plane(8, 10, 30, 99, 5, 98, 97, 50, 1).image());
        GraphPdeFilter filter = new GraphPdeFilter(graph).scheme(Scheme.FLAT);
        Pixels.plane(8, 20, 20, 99, 20, 98, 97, 50, 1).assertMatches(filter.apply(Operation.DILATION, means), 0);
        Pixels.plane(8, 15, 15, 0, 0, 0, 0, 0, 0).assertMatches(filter.apply(Operation.WHITE_TOP_HAT, means), 0);
    }

    @Property(tries = 80, seed = "5")
    void pointsWithTiesAndGaps(@ForAll long seed) {
        Trial t = Trial.of(seed, random -> Pixels.random(random, 1 + random.nextInt(120), 1, 1));
        int spread = 1 + t.random.nextInt(30);
        double[][] axes = new double[1 + t.random.nextInt(3)][];
        Arrays.setAll(
                axes,
                axis -> t.f.generate(p -> t.random.nextInt(30) == 0 ? Double.NaN : t.random.nextInt(spread))
                        .values());
        ToDoubleBiFunction<Integer, Integer> squared = (p, q) -> Arrays.stream(axes)
                .mapToDouble(axis -> Math.pow(axis[p] - axis[q], 2))
                .sum();
        int k = 1 + t.random.nextInt(7);
        LiteralGraph.Relation picks = LiteralGraph.picks(
                t.size(),
                k,
                (p, q) -> squared.applyAsDouble(p, q) >= 0,
                p -> Comparator.comparingDouble(q -> squared.applyAsDouble(p, q)));
        t.check(Graph.ofNearestPoints(k, axes), LiteralGraph.of(t.pilot, picks));
        if (spread < 8) return;
        t.check(
                Graph.ofPointsWithin(k, axes),
                LiteralGraph.of(t.pilot, (p, q) -> squared.applyAsDouble(p, q) <= k * k));
    }

    @Property(tries = 60, seed = "6")
    void edgesWithLoopsAndRepeats(@ForAll long seed) {
        Trial t = Trial.of(seed, random -> Pixels.randomPlane(random, 5));
        int[] from = t.random.ints(t.random.nextInt(50), 0, t.size()).toArray();
        int[] to = t.random.ints(from.length, 0, t.size()).toArray();
        t.check(
                Graph.ofEdges(t.size(), from, to),
                LiteralGraph.of(
                        t.pilot, (p, q) -> IntStream.range(0, from.length).anyMatch(e -> from[e] == p && to[e] == q)));
    }

    @Example
    void ownWeightsSetTheSpeed() {
        Graph path = Graph.ofEdges(3, new int[] {0, 1, 1}, new int[] {1, 2, 0}, new double[] {0.01, 0.04, 0.25});
        GraphPdeFilter filter = new GraphPdeFilter(path)
                .weight(Weight.CONSTANT)
                .norm(Norm.INFINITY)
                .time(1);
        assertArrayEquals(new double[] {50, 100, 20}, filter.apply(Operation.DILATION, new double[] {0, 100, 0}), 1e-5);
    }

    @Example
    void channelsOfAPilotCountByTheirRootMeanSquare() {
        Pilot pilot = Pilot.ofChannels(
                List.of(
                        Pixels.plane(2, 0, 1).image(),
                        Pixels.plane(2, 0, 14).image().withUnit(2)),
                0);
        for (Graph graph : List.of(
                Graph.ofGrid(Grid.SQUARE), Graph.nonlocal(1, 0, 1), Graph.ofPointsWithin(1, new double[] {0, 1}))) {
            GraphPdeFilter filter = new GraphPdeFilter(graph)
                    .weight(Weight.INVERSE)
                    .norm(Norm.INFINITY)
                    .time(1);
            double[] result = filter.pilot(pilot).apply(Operation.DILATION, new double[] {0, 1});
            assertEquals(Math.sqrt(1.0 / (1 + 5)), result[0], 1e-6);
        }
    }
}
