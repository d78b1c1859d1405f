package adaptivemorphology.graph;

import adaptivemorphology.core.MorphologicalFilter;
import adaptivemorphology.core.Operation;
import adaptivemorphology.core.Pilot;
import adaptivemorphology.core.internal.image.Chain;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Summary;
import adaptivemorphology.core.internal.operations.Derived;
import adaptivemorphology.core.internal.operations.DualPair;
import adaptivemorphology.core.internal.operations.PilotImages;
import adaptivemorphology.core.internal.rows.Extremum;
import adaptivemorphology.core.internal.settings.Limits;
import adaptivemorphology.core.internal.threads.Job;
import adaptivemorphology.graph.internal.Topology;
import adaptivemorphology.graph.internal.VertexValues;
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
    /** In place of the steps for each unit of time: the flat scheme. */
    private static final double FLAT = -1;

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
    protected Raster derive(Derived operation, Raster image) {
        if (scheme == Scheme.FLAT) Limits.whole("time", time, "the Flat scheme");
        Weight used = scheme == Scheme.FLAT ? Weight.CONSTANT : weight;
        Chain<Network> network = Job.steps(3)
                .next(() -> PilotImages.onDemand(pilot, image)
                        .then(
                                shape -> graph.choice(),
                                (channels, block) -> graph.over(block.image(), new Weighting(used, sigma, channels))));
        // With no weights the equation of this norm is the flat scheme, which is quicker and free of rounding.
        boolean flat = scheme == Scheme.FLAT
                || used == Weight.CONSTANT && !graph.weighted && norm == Norm.INFINITY && time == Math.rint(time);
        return operation.by(new Evolution(network, time, flat ? FLAT : stepsPerTime(network)), image);
    }

    private double stepsPerTime(Chain<Network> network) {
        // The bits of numbers that are not negative have the same order as the numbers.
        long[] most = network.then(graph::edge, (made, block) -> made.stepsPerTime(norm, block.image(), block.core))
                .survey(Summary.Merge.MAX, (steps, block) -> new long[] {Double.doubleToLongBits(steps)});
        return Double.longBitsToDouble(most[0]);
    }

    /** Each erosion or dilation is a step of its own, since it is clamped to the range of its input. */
    private final class Evolution implements DualPair {
        private final Chain<Network> network;
        private final double duration;
        private final double stepsPerTime;

        Evolution(Chain<Network> network, double duration, double stepsPerTime) {
            this.network = network;
            this.duration = duration;
            this.stepsPerTime = stepsPerTime;
        }

        @Override
        public Raster apply(Raster image, Extremum extremum) {
            Raster f = image.kept();
            Flow flow = stepsPerTime == FLAT
                    ? Flow.flat(extremum, (int) duration)
                    : Flow.pde(extremum, norm, duration, stepsPerTime, f);
            return Chain.result(network.reading(f)
                    .then(
                            shape -> graph.edge(shape).times(flow.steps),
                            (made, block) -> made.evolve(block.of(f), flow)));
        }

        @Override
        public List<DualPair> sizes() {
            return DualPair.upTo("time", duration, size -> new Evolution(network, size, stepsPerTime));
        }
    }
}
