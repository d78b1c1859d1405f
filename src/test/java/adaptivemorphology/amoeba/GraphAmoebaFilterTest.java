package adaptivemorphology.amoeba;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import adaptivemorphology.amoeba.GraphAmoebaFilter.Graph;
import adaptivemorphology.amoeba.GraphAmoebaFilter.Norm;
import adaptivemorphology.amoeba.LiteralAmoebas.Weight;
import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.Operation;
import adaptivemorphology.core.Pilot;
import adaptivemorphology.testing.Laws;
import adaptivemorphology.testing.Pixels;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class GraphAmoebaFilterTest {
    private static Pixels randomImage(Random random) {
        return (random.nextInt(3) > 0 ? Pixels.randomPlane(random, 16) : Pixels.randomVolume(random, 6))
                .perhapsWithHoles(random);
    }

    @Property(tries = 200, seed = "1")
    void filtersAsDefined(@ForAll Graph graph, @ForAll Norm norm, @ForAll long seed) {
        Random random = new Random(seed);
        Pixels f = randomImage(random);
        Pixels pilot = Pixels.random(random, f.width(), f.height(), f.depth()).perhapsWithHoles(random);
        int hops = 1 + random.nextInt(7);
        int radius = random.nextInt(8) * random.nextInt(12);
        double lambda = random.nextInt(6) / 2.0;
        Weight difference = (p, q) -> Math.abs(pilot.get(p) - pilot.get(q));
        int[][] grid = LiteralAmoebas.grid(f, pilot);
        int[][] amoebas = LiteralAmoebas.amoebas(
                graph == Graph.GRID ? grid : LiteralAmoebas.spanningTree(grid, difference),
                (p, q) -> lambda * difference.of(p, q) / 2,
                norm == Norm.SUM ? Double::sum : Math::max,
                hops,
                radius);
        GraphAmoebaFilter filter = new GraphAmoebaFilter(hops, radius)
                .graph(graph)
                .norm(norm)
                .lambda(lambda)
                .pilot(Pilot.of(pilot.image().withUnit(2), 0));
        LiteralAmoebas.assertUses(amoebas, filter, f, f.image());
    }

    @Example
    void keepsAPathThatCostsExactlyADecimalRadius() {
        GreyImage ramp = Pixels.plane(5, 0, 1, 2, 3, 4).image();
        GraphAmoebaFilter filter = new GraphAmoebaFilter(9, 0.3).lambda(0.1).pilot(Pilot.blurred(0));
        Pixels.plane(5, 3, 4, 4, 4, 4).assertMatches(filter.apply(Operation.DILATION, ramp), 0);
    }

    @Property(tries = 60, seed = "2")
    void obeysTheLawsWithAFloatPilot(@ForAll Graph graph, @ForAll Norm norm, @ForAll long seed) {
        Random random = new Random(seed);
        Pixels f = randomImage(random);
        GraphAmoebaFilter filter = new GraphAmoebaFilter(1 + random.nextInt(5), 60 * random.nextDouble())
                .graph(graph)
                .norm(norm)
                .pilot(Pilot.of(f.image().withUnit(0.9), 0.8));
        Laws.assertAdjoint(filter, f, random, 0);
        Laws.assertIdempotent(filter, f, 0);
        Laws.assertDual(filter, f, 0);
    }

    @Property
    void alternatesThroughTheHopsOnOnePilot(@ForAll Graph graph) {
        GreyImage image = Pixels.random(new Random(3), 30, 20, 1).image();
        GreyImage expected = image;
        for (int hops = 1; hops <= 3; hops++) {
            expected = new GraphAmoebaFilter(hops, 20)
                    .graph(graph)
                    .pilot(Pilot.of(image, 1))
                    .apply(Operation.OPEN_THEN_CLOSE, expected);
        }
        Pixels.of(expected)
                .assertMatches(new GraphAmoebaFilter(3, 20).graph(graph).apply(Operation.ASF, image), 0);
    }

    @Property
    void threadsDoNotMatter(@ForAll Graph graph) {
        GreyImage image = Pixels.random(new Random(4), 170, 300, 1).image();
        Laws.assertSameOnAnyThreads(
                () -> new GraphAmoebaFilter(4, 20).graph(graph).mean(image));
    }

    @Example
    void namesWhatItRefuses() {
        assertEquals(
                "hops must be from 1 to 100, not 0.",
                assertThrows(IllegalArgumentException.class, () -> new GraphAmoebaFilter(0, 5))
                        .getMessage());
    }
}
