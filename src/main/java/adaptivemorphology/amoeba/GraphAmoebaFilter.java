package adaptivemorphology.amoeba;

import adaptivemorphology.core.Operation;
import adaptivemorphology.core.Pilot;
import adaptivemorphology.core.internal.image.Chain;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.operations.DualPair;
import adaptivemorphology.core.internal.operations.PilotImages;
import adaptivemorphology.core.internal.settings.Limits;
import adaptivemorphology.core.internal.settings.Names;
import adaptivemorphology.core.internal.threads.Job;
import adaptivemorphology.graph.internal.Topology;
import adaptivemorphology.graph.internal.VertexValues;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * Amoebas on a weighted graph (Stawiaski and Meyer, 2009). An edge weighs lambda·|Δpilot|/u, and y is in A(x) when one
 * path of at most {@code hops} edges joins them whose sum, or maximum, of weights is at most the radius.
 *
 * <pre>new GraphAmoebaFilter(8, 20).norm(GraphAmoebaFilter.Norm.MAX).apply(Operation.OPENING, image)</pre>
 */
public final class GraphAmoebaFilter extends AbstractAmoebaFilter {
    /** The stated limit on hops. */
    public static final int MOST_HOPS = 100;

    private final int hops;
    private final double radius;
    private Graph graph = Graph.SPANNING_TREE;
    /** If not null, it replaces the graph. */
    private Topology edges;

    private Norm norm = Norm.SUM;
    private double lambda = 1;
    private Pilot pilot;

    /** Hops are from 1 to 100; ASF and AASF take them from 1 up, at the same radius. */
    public GraphAmoebaFilter(int hops, double radius) {
        this.hops = Limits.inRange("hops", hops, 1, MOST_HOPS);
        this.radius = Limits.inRange("radius", radius, 0, Limits.NUMBER);
    }

    /** The spanning tree by default. */
    public GraphAmoebaFilter graph(Graph value) {
        graph = Objects.requireNonNull(value, "graph");
        edges = null;
        return this;
    }

    /**
     * Any other graph: nonlocal, of regions, of points or of your own edges, whose own weights are ignored. On regions,
     * filter the graph's {@code vertexValues}.
     */
    public GraphAmoebaFilter graph(adaptivemorphology.graph.Graph value) {
        edges = Objects.requireNonNull(value, "graph");
        return this;
    }

    /** The sum by default. */
    public GraphAmoebaFilter norm(Norm value) {
        norm = Objects.requireNonNull(value, "norm");
        return this;
    }

    /** The weight of one grey unit of difference; 1 by default. */
    public GraphAmoebaFilter lambda(double value) {
        lambda = Limits.inRange("lambda", value, 0, Limits.NUMBER);
        return this;
    }

    /** It may have several channels. By default the values themselves; on an image's own graphs, blurred by 1. */
    public GraphAmoebaFilter pilot(Pilot value) {
        pilot = Objects.requireNonNull(value, "pilot");
        return this;
    }

    /**
     * Filters one value per vertex, in single precision and with the automatic grey unit. To set the unit, give
     * {@code pilot} a {@code GreyImage} of the values. {@link Operation#EDGES} needs an image, and is refused.
     */
    public double[] apply(Operation operation, double[] values) {
        return VertexValues.apply(this, operation, values);
    }

    /** The mean over each amoeba, of one value per vertex. */
    public double[] mean(double[] values) {
        return VertexValues.of(mean(VertexValues.image(values)));
    }

    /** The median over each amoeba, of one value per vertex. */
    public double[] median(double[] values) {
        return VertexValues.of(median(VertexValues.image(values)));
    }

    private Pilot pilot() {
        if (pilot != null) return pilot;
        return edges == null ? Pilot.blurred(1) : Topology.defaultPilot(edges);
    }

    @Override
    Chain<Amoebas> amoebasOf(Raster image) {
        return PilotImages.channels(pilot(), image)
                .then(this::reachOfGraph, (blurred, block) -> amoebasOf(blurred, block.image()));
    }

    private Amoebas amoebasOf(List<Volume> blurred, Volume image) {
        if (edges != null) return ofHops(Job.steps(3).next(() -> PilotGraph.of(edges, blurred, image)), hops);
        PilotGrid grid = new PilotGrid(blurred, image);
        int[] tree = graph == Graph.GRID ? null : Job.steps(4).next(() -> SpanningTree.links(grid));
        return ofHops(grid, tree, hops);
    }

    private Reach reachOfGraph(Raster image) {
        if (edges != null) return Topology.reachOfChoice(edges);
        if (graph != Graph.GRID) throw Reach.unlimited("The spanning tree", "choose graph=Grid");
        return Reach.NONE;
    }

    @Override
    double size() {
        return hops;
    }

    @Override
    Reach reach(double size, Raster image) {
        return edges == null
                ? Reach.steps(size)
                : Topology.reachOfEdge(edges, image).times(size);
    }

    private Amoebas ofHops(PilotGrid grid, int[] tree, int size) {
        Metric metric = Metric.ofGraph(grid, norm, lambda, radius, size);
        Supplier<List<DualPair>> sizes = () -> DualPair.upTo("hops", size, n -> ofHops(grid, tree, n));
        return tree == null ? Amoebas.onGrid(grid, metric, sizes) : Amoebas.onTree(grid, tree, metric, sizes);
    }

    private Amoebas ofHops(PilotGraph cells, int size) {
        Metric metric = Metric.ofGraph(cells, norm, lambda, radius, size);
        return Amoebas.onGraph(cells, metric, () -> DualPair.upTo("hops", size, n -> ofHops(cells, n)));
    }

    /** The edges that paths may use. */
    public enum Graph {
        /** The minimum spanning tree of the grid, by edges in the order (|Δpilot|, lower pixel, higher pixel). */
        SPANNING_TREE,
        /** The Square grid: 8 neighbours in 2-D, 26 in 3-D. */
        GRID;

        @Override
        public String toString() {
            return Names.of(this);
        }
    }

    /** How the weights along a path combine. */
    public enum Norm {
        /** Slopes and noise use up the radius, as edges do. */
        SUM,
        /** Only a single step above the radius stops a path. */
        MAX;

        @Override
        public String toString() {
            return Names.of(this);
        }
    }
}
