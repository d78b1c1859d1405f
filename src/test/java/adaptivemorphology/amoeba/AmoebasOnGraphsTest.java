package adaptivemorphology.amoeba;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import adaptivemorphology.amoeba.GraphAmoebaFilter.Norm;
import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.Grid;
import adaptivemorphology.core.Operation;
import adaptivemorphology.core.Pilot;
import adaptivemorphology.graph.Graph;
import adaptivemorphology.graph.GraphPdeFilter;
import adaptivemorphology.graph.Scheme;
import adaptivemorphology.testing.Laws;
import adaptivemorphology.testing.Pixels;
import adaptivemorphology.testing.RandomGraph;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class AmoebasOnGraphsTest {
    @Property(tries = 200, seed = "1")
    void filtersAsDefinedOnAnyEdges(@ForAll Norm norm, @ForAll long seed) {
        Random random = new Random(seed);
        RandomGraph any = RandomGraph.of(random);
        Pixels f = any.values();
        Pixels pilot = Pixels.random(random, f.width(), 1, 1).perhapsWithHoles(random);
        int hops = 1 + random.nextInt(7);
        int radius = random.nextInt(20) * random.nextInt(20);
        int[][] amoebas = LiteralAmoebas.amoebas(
                any.neighboursIn(pilot),
                (p, q) -> Math.abs(pilot.get(p) - pilot.get(q)) / 2,
                norm == Norm.SUM ? Double::sum : Math::max,
                hops,
                radius);
        GraphAmoebaFilter filter = new GraphAmoebaFilter(hops, radius)
                .graph(any.graph())
                .norm(norm)
                .lambda(0.5)
                .pilot(Pilot.of(pilot.image(), 0));
        LiteralAmoebas.assertUses(amoebas, filter, f, f.image());
    }

    /** Large enough for several threads to flood at once. */
    @Property
    void theSquareGraphGivesWhatTheGridGives(@ForAll Norm norm) {
        GreyImage image = Pixels.random(new Random(2), 300, 240, 1).image();
        GraphAmoebaFilter filter = new GraphAmoebaFilter(3, 30).norm(norm).graph(GraphAmoebaFilter.Graph.GRID);
        Pixels.of(filter.apply(Operation.OPENING, image))
                .assertMatches(filter.graph(Graph.ofGrid(Grid.SQUARE)).apply(Operation.OPENING, image), 0);
    }

    @Property(tries = 20, seed = "3")
    void nonlocalAmoebasObeyTheLawsAndFollowTheGraph(@ForAll Norm norm, @ForAll long seed) {
        Random random = new Random(seed);
        Pixels f = Pixels.randomPlane(random, 20).perhapsWithHoles(random);
        Graph graph = Graph.nonlocal(3, 1, 3);
        Pilot pilot = Pilot.of(f.image(), 0.8);
        GraphAmoebaFilter filter =
                new GraphAmoebaFilter(2, 40).graph(graph).norm(norm).pilot(pilot);
        Laws.assertAdjoint(filter, f, random, 0);
        Laws.assertIdempotent(filter, f, 0);
        Laws.assertDual(filter, f, 0);
        Laws.apply(new GraphPdeFilter(graph).scheme(Scheme.FLAT).time(2).pilot(pilot), Operation.DILATION, f)
                .assertMatches(Laws.apply(filter.lambda(0), Operation.DILATION, f), 0);
    }

    @Example
    void regionsCountOnceWhateverTheirArea() {
        Graph regions = Graph.ofRegions(Pixels.plane(8, 1, 1, 1, 2, 3, 3, 0, 0).image(), true);
        GreyImage image = Pixels.plane(8, 9, 10, 11, 20, 50, 52, 7, 8).image();
        GraphAmoebaFilter filter = new GraphAmoebaFilter(2, 15).graph(regions).pilot(Pilot.blurred(0));
        Pixels.plane(8, 15, 15, 15, 15, 51, 51, 7, 8).assertMatches(filter.mean(image), 0);
        Pixels.plane(8, 20, 20, 20, 20, 51, 51, 7, 8).assertMatches(filter.apply(Operation.DILATION, image), 0);
        assertEquals(4, filter.elements(image).at(3, 0, 0).size());
        assertEquals(1, filter.elements(image).at(7, 0, 0).size());
    }

    @Example
    void numberedVerticesAreNotBlurred() {
        Graph chain = Graph.ofEdges(4, new int[] {0, 1, 2}, new int[] {1, 2, 3});
        double[] values = {0, 2, 253, 255};
        assertArrayEquals(
                new double[] {1, 1, 254, 254},
                new GraphAmoebaFilter(3, 10).graph(chain).median(values));
    }
}
