package adaptivemorphology.graph;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.Grid;
import adaptivemorphology.levelling.Levelling;
import adaptivemorphology.levelling.LevellingType;
import adaptivemorphology.testing.Literal;
import adaptivemorphology.testing.Pixels;
import adaptivemorphology.testing.RandomGraph;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class GraphLevellingTest {
    private static Pixels alpha(LevellingType type, Pixels g, int[][] neighbours) {
        return switch (type) {
            case STANDARD -> Literal.dilate(g, neighbours);
            case LAMBDA -> Literal.dilate(g, neighbours).map(value -> value - 3);
            case VISCOUS -> Literal.dilate(Literal.dilate(Literal.erode(g, neighbours), neighbours), neighbours);
            case BILEVELLING -> g.filter(p -> Literal.overTriangles(g, neighbours, p));
            case LAMBDA_BILEVELLING -> g.filter(p -> Literal.overTriangles(g, neighbours, p) - 3);
        };
    }

    private static Pixels up(LevellingType type, Pixels f, Pixels g, int[][] neighbours) {
        Pixels spread = alpha(type, g, neighbours);
        Pixels next = g.filter(
                p -> Double.isFinite(f.get(p)) ? Math.max(g.get(p), Math.min(f.get(p), spread.get(p))) : g.get(p));
        return Arrays.equals(next.values(), g.values()) ? g : up(type, f, next, neighbours);
    }

    @Property(tries = 300, seed = "1")
    void isTheLimitOfTheDefinitionAndSelfDual(@ForAll LevellingType type, @ForAll long seed) {
        Random random = new Random(seed);
        RandomGraph any = RandomGraph.of(random);
        Pixels f = any.values();
        Pixels m = Pixels.random(random, f.width(), 1, 1).perhapsWithHoles(random);
        int[][] neighbours = any.neighboursIn(m);
        Pixels up = up(type, f, m, neighbours);
        Pixels down = up(type, f.negated(), m.negated(), neighbours).negated();
        Pixels expected =
                f.filter(p -> !Double.isFinite(m.get(p)) ? f.get(p) : (m.get(p) < f.get(p) ? up : down).get(p));
        GraphLevelling levelling = new GraphLevelling(any.graph(), type).slope(3);
        expected.assertMatches(levelling.apply(f.image(), m.image()), 0);
        expected.negated()
                .assertMatches(levelling.apply(f.negated().image(), m.negated().image()), 0);
    }

    @Property(tries = 60, seed = "2")
    void onAGridItIsTheLevellingOfTheImage(@ForAll LevellingType type, @ForAll boolean square, @ForAll long seed) {
        Random random = new Random(seed);
        Grid grid = square ? Grid.SQUARE : Grid.HEXAGONAL;
        Pixels f = (square ? Pixels.randomVolume(random, 7) : Pixels.randomPlane(random, 20)).perhapsWithHoles(random);
        GreyImage marker =
                Pixels.random(random, f.width(), f.height(), f.depth()).image();
        Pixels.of(new Levelling(type).grid(grid).apply(f.image(), marker))
                .assertMatches(new GraphLevelling(Graph.ofGrid(grid), type).apply(f.image(), marker), 0);
    }

    @Example
    void aBilevellingDoesNotCrossAnEdgeThatIsInNoTriangle() {
        Graph kite = Graph.ofEdges(4, new int[] {0, 1, 2, 2}, new int[] {1, 2, 0, 3});
        double[] values = {9, 9, 9, 9};
        double[] marker = {9, 7, 0, 0};
        assertArrayEquals(values, new GraphLevelling(kite, LevellingType.STANDARD).apply(values, marker));
        assertArrayEquals(
                new double[] {9, 7, 7, 0}, new GraphLevelling(kite, LevellingType.BILEVELLING).apply(values, marker));
    }

    @Example
    void regionsAreLevelledByTheirMeans() {
        Graph regions = Graph.ofRegions(Pixels.plane(6, 1, 1, 2, 3, 0, 0).image(), true);
        Pixels.plane(6, 8, 8, 3, 3, 5, 6)
                .assertMatches(
                        new GraphLevelling(regions, LevellingType.STANDARD)
                                .apply(
                                        Pixels.plane(6, 7, 9, 3, 9, 5, 6).image(),
                                        Pixels.plane(6, 8, 8, 0, 0, 0, 0).image()),
                        0);
    }
}
