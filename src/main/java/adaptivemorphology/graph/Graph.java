package adaptivemorphology.graph;

import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.Grid;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.image.VolumeImg;
import adaptivemorphology.core.internal.settings.Limits;
import adaptivemorphology.graph.internal.Adjacency;
import adaptivemorphology.graph.internal.GraphLimits;
import adaptivemorphology.graph.internal.Topology;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;

/**
 * Who is whose neighbour, for a {@link GraphPdeFilter}, a {@link GraphLevelling} or amoebas. Every graph is symmetric,
 * and none ever changes, so threads may share one. Grids, Radius, Nonlocal and Regions are laid over the image that is
 * filtered. The graphs of edges and of points have numbered vertices: vertex v takes the value v of an array, or of an
 * image in reading order.
 */
public final class Graph extends Topology {
    private static final String BY_BLOCKS = "choose graph=Radius";

    /** Whether its edges have weights of their own, which multiply the filter's. */
    final boolean weighted;

    private final Function<Raster, Reach> edge;
    private final Reach choice;

    private final BiFunction<Volume, Weighting, Network> network;
    private final RegionGraph regions;
    private final boolean numbered;

    private Graph(BiFunction<Volume, Weighting, Network> network, RegionGraph regions, boolean weighted) {
        this(network, regions, weighted, Graph::unlimited, Reach.NONE, regions == null);
    }

    private Graph(
            BiFunction<Volume, Weighting, Network> network,
            RegionGraph regions,
            boolean weighted,
            Function<Raster, Reach> edge,
            Reach choice,
            boolean numbered) {
        this.weighted = weighted;
        this.edge = edge;
        this.choice = choice;
        this.network = network;
        this.regions = regions;
        this.numbered = numbered;
    }

    /** The pixels, joined as on the grid. */
    public static Graph ofGrid(Grid grid) {
        Objects.requireNonNull(grid, "grid");
        return ofPixels(
                f -> Reach.steps(1),
                Reach.NONE,
                (f, weights) -> new OffsetNetwork(f, Offset.onGrid(grid, 0, f), Offset.onGrid(grid, 1, f), weights));
    }

    /** Joins each pixel to all within tau, which is from 1 to 50 x pixels. Planes are a z step apart. */
    public static Graph ofRadius(double tau) {
        Limits.inRange("tau", tau, 1, GraphLimits.PIXEL_RADIUS);
        return ofPixels(f -> Reach.distance(tau, f), Reach.NONE, (f, weights) -> {
            List<Offset> ball = Offset.inBall(tau, f);
            return new OffsetNetwork(f, ball, ball, weights);
        });
    }

    /**
     * Joins each pixel to the k in its search window whose patches in the pilot are most like its own, and to those
     * that chose it. On a tie the nearer pixel wins. Weights compare patches too. Patch and window are squares, or
     * cubes, of side 2 · radius + 1. Limits: k 1000, patch radius 10, search radius 50.
     */
    public static Graph nonlocal(int k, int patchRadius, int searchRadius) {
        Limits.inRange("k", k, 1, GraphLimits.NEIGHBOURS);
        Limits.inRange("patch_radius", patchRadius, 0, GraphLimits.PATCH_RADIUS);
        Limits.inRange("search_radius", searchRadius, 1, GraphLimits.PIXEL_RADIUS);
        return ofPixels(
                f -> Reach.steps(searchRadius),
                Reach.steps(searchRadius + patchRadius),
                (f, weights) -> PatchSearch.network(f, weights, k, patchRadius, searchRadius));
    }

    /**
     * One vertex per label, with the mean of its pixels as its value; regions that share a side are joined. Pixels
     * of the background, or with the label NaN, are in no region. A line of background one pixel wide does not part
     * two regions. Filter {@link #vertexValues}, so that top-hats and the like subtract means, not pixels.
     */
    public static Graph ofRegions(RandomAccessibleInterval<? extends RealType<?>> labels, boolean zeroIsBackground) {
        RegionGraph regions =
                new RegionGraph(VolumeImg.raster(labels).whole("A graph of regions", BY_BLOCKS), zeroIsBackground);
        return new Graph(regions::network, regions, false);
    }

    /** Edge e joins the vertices from[e] and to[e], which count from 0. Loops and repeated edges are ignored. */
    public static Graph ofEdges(int vertexCount, int[] from, int[] to) {
        return ofConductances(vertexCount, from, to, null);
    }

    /** The same, with a weight for each edge, which multiplies the filter's. A repeated edge keeps its largest. */
    public static Graph ofEdges(int vertexCount, int[] from, int[] to, double[] weights) {
        requireLength("weights", weights.length, "from", from.length);
        float[] conductances = new float[weights.length];
        for (int e = 0; e < weights.length; e++) {
            conductances[e] = (float) Math.sqrt(Limits.inRange("A weight", weights[e], 0, Limits.NUMBER));
        }
        return ofConductances(vertexCount, from, to, conductances);
    }

    /**
     * Joins each point to the k nearest others, up to 1000, and to those that chose it. On a tie the earlier point
     * wins. There is one array of coordinates per axis. A point with a NaN or infinite one has no neighbours.
     */
    public static Graph ofNearestPoints(int k, double[]... coordinates) {
        Limits.inRange("k", k, 1, GraphLimits.NEIGHBOURS);
        return ofArcs(tree(coordinates).nearest(k).withReverses());
    }

    /** Joins all points that are at most tau apart. The coordinates are as for {@link #ofNearestPoints}. */
    public static Graph ofPointsWithin(double tau, double[]... coordinates) {
        Limits.positive("tau", tau);
        return ofArcs(Collections.singletonList(tree(coordinates).within(tau)));
    }

    /** The image as this graph sees it: with each region at its mean for {@link #ofRegions}, and else unchanged. */
    public GreyImage vertexValues(RandomAccessibleInterval<? extends RealType<?>> image) {
        return VolumeImg.map(image, f -> regions == null ? f : regions.flatten(f));
    }

    @Override
    protected Reach edge(Raster image) {
        return edge.apply(image);
    }

    @Override
    protected Reach choice() {
        return choice;
    }

    @Override
    protected Adjacency adjacency(Volume image, Supplier<List<Volume>> pilot) {
        return over(image, new Weighting(Weight.CONSTANT, 1, pilot));
    }

    Network over(Volume image, Weighting weighting) {
        return network.apply(image, weighting);
    }

    @Override
    protected boolean isNumbered() {
        return numbered;
    }

    private static Graph ofPixels(
            Function<Raster, Reach> edge, Reach choice, BiFunction<Volume, Weighting, Network> network) {
        return new Graph(network, null, false, edge, choice, false);
    }

    private static Reach unlimited(Raster image) {
        throw Reach.unlimited("This graph", BY_BLOCKS);
    }

    private static Graph ofConductances(int vertexCount, int[] from, int[] to, float[] conductances) {
        Limits.inRange("The number of vertices", vertexCount, 1, Limits.PIXELS);
        requireLength("to", to.length, "from", from.length);
        for (int e = 0; e < from.length; e++) {
            Limits.inRange("A vertex in from", from[e], 0, vertexCount - 1);
            Limits.inRange("A vertex in to", to[e], 0, vertexCount - 1);
        }
        return ofArcs(Collections.singletonList(Arcs.ofEdges(vertexCount, from, to, conductances)));
    }

    private static Graph ofArcs(List<Arcs> parts) {
        int vertices = parts.get(0).vertexCount;
        return new Graph(
                (f, weights) -> {
                    if (f.pixelCount() == vertices) return SparseNetwork.weighted(parts, weights);
                    throw new IllegalArgumentException(
                            "The graph has " + vertices + " vertices, but there are " + f.pixelCount() + " values.");
                },
                null,
                parts.get(0).value != null);
    }

    private static PointTree tree(double[][] coordinates) {
        if (coordinates.length == 0 || coordinates[0].length == 0) {
            throw new IllegalArgumentException("A graph of points needs at least one axis and one point.");
        }
        for (int axis = 1; axis < coordinates.length; axis++) {
            requireLength("Axis " + axis, coordinates[axis].length, "axis 0", coordinates[0].length);
        }
        return new PointTree(coordinates);
    }

    private static void requireLength(String name, int length, String otherName, int otherLength) {
        if (length == otherLength) return;
        throw new IllegalArgumentException(
                name + " has " + length + " entries, but " + otherName + " has " + otherLength + ".");
    }
}
