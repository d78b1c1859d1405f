package adaptivemorphology.graph;

import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.Pilot;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.image.VolumeImg;
import adaptivemorphology.core.internal.operations.PilotImages;
import adaptivemorphology.core.internal.settings.Limits;
import adaptivemorphology.core.internal.threads.Job;
import adaptivemorphology.core.internal.threads.Workers;
import adaptivemorphology.graph.internal.Adjacency;
import adaptivemorphology.graph.internal.Topology;
import adaptivemorphology.graph.internal.VertexValues;
import adaptivemorphology.levelling.LevellingType;
import java.util.Objects;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;

/**
 * A levelling on any {@link Graph}, as Meyer and Angulo (2007) ask for. The unit dilation is the maximum over a vertex
 * and its neighbours, and a triangle is three mutually adjacent vertices: in a bilevelling, a vertex that is in none
 * keeps the marker's value. Vertices that are NaN or infinite, in the image or the marker, are walls, and keep the
 * image's value. The weights of edges are ignored.
 *
 * <p>Setters change the levelling and return it. Once it is set up, any number of threads may apply it.
 *
 * <pre>new GraphLevelling(Graph.ofNearestPoints(6, x, y), LevellingType.BILEVELLING).apply(areas, smoothed)</pre>
 */
public final class GraphLevelling {
    private final Graph graph;
    private final LevellingType type;
    private double slope = 1;
    private Pilot pilot;

    public GraphLevelling(Graph graph, LevellingType type) {
        this.graph = Objects.requireNonNull(graph, "graph");
        this.type = Objects.requireNonNull(type, "type");
        pilot = Topology.defaultPilot(graph);
    }

    /** The slope of the two lambda types, in grey units; 1 by default. */
    public GraphLevelling slope(double value) {
        slope = Limits.inRange("slope", value, 0, Limits.NUMBER);
        return this;
    }

    /** Where the Nonlocal graph compares its patches; by default the image, blurred with σ = 1. */
    public GraphLevelling pilot(Pilot value) {
        pilot = Objects.requireNonNull(value, "pilot");
        return this;
    }

    public GreyImage apply(
            RandomAccessibleInterval<? extends RealType<?>> image,
            RandomAccessibleInterval<? extends RealType<?>> marker) {
        return VolumeImg.map(image, f -> level(f, f.requireSameSize(VolumeImg.read(marker), "marker")));
    }

    /** One value per vertex, in single precision and with the automatic grey unit. */
    public double[] apply(double[] values, double[] marker) {
        return VertexValues.of(apply(VertexValues.image(values), VertexValues.image(marker)));
    }

    private Volume level(Volume image, Volume marker) {
        Job.Steps steps = Job.steps(2);
        Adjacency edges = steps.next(
                () -> graph.adjacency(image, PilotImages.onDemand(pilot, image).value()));
        Volume f = edges.atVertices(image);
        Volume m = edges.atVertices(marker.withHolesOf(image));
        boolean sloped = type == LevellingType.LAMBDA || type == LevellingType.LAMBDA_BILEVELLING;
        float step = sloped ? (float) image.inGreyLevels(slope) : 0;
        float[][] limits = new float[2][];
        steps.run(() -> Workers.forEach(2, i -> limits[i] = new GraphSpread(edges, type, step).limit(f, m, 1 - 2 * i)));
        Volume levelled = f.mapRows((r, out) -> {
            for (int x = 0, v = r * f.width; x < out.length; x++, v++) {
                float value = f.row(r)[x];
                out[x] = Float.isNaN(m.row(r)[x]) ? value : m.row(r)[x] < value ? limits[0][v] : -limits[1][v];
            }
        });
        return edges.atPixels(levelled, image);
    }
}
