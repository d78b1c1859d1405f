package adaptivemorphology.graph;

import adaptivemorphology.core.MorphologicalFilter;
import adaptivemorphology.core.Operation;
import adaptivemorphology.core.Pilot;
import adaptivemorphology.core.internal.image.Box;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.operations.Derived;
import adaptivemorphology.core.internal.operations.DualPair;
import adaptivemorphology.core.internal.operations.PilotImages;
import adaptivemorphology.core.internal.rows.Extremum;
import adaptivemorphology.core.internal.settings.Limits;
import adaptivemorphology.core.internal.threads.Job;
import adaptivemorphology.graph.internal.Topology;
import adaptivemorphology.graph.internal.VertexValues;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * Morphology by a differential equation on a weighted graph (Ta, Elmoataz and Lézoray, 2011). The dilation follows
 * ∂f/∂t (x) = the p-norm, over the neighbours v, of √w(x, v) · max(0, f(v) − f(x)); the erosion is its dual. Weights
 * come from the pilot and stay fixed. The result never leaves the range of the input. A vertex that is NaN or
 * infinite passes nothing on; one that is so in the pilot alone has edges of weight 0, unless weights are constant.
 *
 * <p>The two are not adjoint, so openings and closings are approximate; those of {@link Scheme#FLAT} are exact.
 *
 * <pre>
 * new GraphPdeFilter(Graph.ofGrid(Grid.DIAMOND)).time(4.5).apply(Operation.CLOSING, image)
 * new GraphPdeFilter(Graph.ofNearestPoints(6, x, y)).scheme(Scheme.FLAT).apply(Operation.OPENING, areas)
 * </pre>
 */
public final class GraphPdeFilter extends MorphologicalFilter {
    private final Graph graph;
    private Scheme scheme = Scheme.PDE;
    private Weight weight = Weight.GAUSSIAN;
    private double sigma = 20;
    private Norm norm = Norm.TWO;
    private double time = 3;
    private Pilot pilot;

    public GraphPdeFilter(Graph graph) {
        this.graph = Objects.requireNonNull(graph, "graph");
        pilot = Topology.defaultPilot(graph);
    }

    /** PDE by default. */
    public GraphPdeFilter scheme(Scheme value) {
        scheme = Objects.requireNonNull(value, "scheme");
        return this;
    }

    /** Gaussian by default. */
    public GraphPdeFilter weight(Weight value) {
        weight = Objects.requireNonNull(value, "weight");
        return this;
    }

    /** The σ of Gaussian weights, in grey units; 20 by default. */
    public GraphPdeFilter sigma(double value) {
        sigma = Limits.inRange("sigma", value, 1e-3, Limits.NUMBER);
        return this;
    }

    /** 2 by default. */
    public GraphPdeFilter norm(Norm value) {
        norm = Objects.requireNonNull(value, "norm");
        return this;
    }

    /** How long values spread: 3 by default, at most 1000. It must be whole for the flat scheme, ASF and AASF. */
    public GraphPdeFilter time(double value) {
        time = Limits.inRange("time", Limits.positive("time", value), 0, Limits.ITERATIONS);
        return this;
    }

    /** It may have several channels. By default the values themselves; on an image's own graphs, blurred by 1. */
    public GraphPdeFilter pilot(Pilot value) {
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

    @Override
    protected DualPair pairFor(Raster image) {
        return new Evolution(networkOver(image.stored()), time);
    }

    @Override
    protected Reach reach(Operation operation, Raster image) {
        Reach edge = graph.edge.apply(image);
        Reach building = graph.choice.plus(PilotImages.reach(pilot, image));
        double perTime = scheme == Scheme.FLAT ? 1 : Math.max(1, stepsPerTime(image, building.plus(edge)));
        return Derived.reach(operation, time, size -> edge.times(Math.ceil(size * perTime)))
                .plus(building);
    }

    /** No less than the network's, which every pixel of a block can tell once the whole has been surveyed. */
    private double stepsPerTime(Raster image, Reach reach) {
        Raster told = image.local(shape -> reach, block -> {
            Volume f = block.stored();
            double steps = networkOver(f).stepsPerTime(norm, f);
            float roundedUp = (float) steps < steps ? Math.nextUp((float) steps) : (float) steps;
            return f.withHolesAs(0).mapRows((r, out) -> Arrays.fill(out, roundedUp));
        });
        return told.read(new Box(0, 0, 0, 1, 1, 1)).row(0)[0];
    }

    private Network networkOver(Volume image) {
        if (scheme == Scheme.FLAT) Limits.whole("time", time, "the Flat scheme");
        Weight used = scheme == Scheme.FLAT ? Weight.CONSTANT : weight;
        Weighting weighting = new Weighting(used, sigma, () -> PilotImages.channels(pilot, image));
        return Job.steps(3).next(() -> graph.over(image, weighting));
    }

    private final class Evolution implements DualPair {
        private final Network network;
        private final double duration;

        Evolution(Network network, double duration) {
            this.network = network;
            this.duration = duration;
        }

        @Override
        public Volume apply(Raster image, Extremum extremum) {
            Volume f = image.stored();
            // Here the equation is the flat scheme, which is quicker and free of rounding.
            boolean flat = network.isUnweighted() && norm == Norm.INFINITY && duration == Math.rint(duration);
            if (flat || scheme == Scheme.FLAT) return network.evolve(f, Flow.flat(extremum, (int) duration));
            return network.evolve(f, Flow.pde(extremum, norm, duration, network.stepsPerTime(norm, f), f));
        }

        @Override
        public List<DualPair> sizes() {
            return DualPair.upTo("time", duration, size -> new Evolution(network, size));
        }
    }
}
