package adaptivemorphology.graph.internal;

import adaptivemorphology.core.Pilot;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.Volume;
import java.util.List;
import java.util.function.Supplier;

/** How the other families get at the edges of a {@code Graph}, which are no part of the public interface. */
public abstract class Topology {
    protected Topology() {}

    /** The pilot's channels are asked for only if the edges depend on them. */
    public static Adjacency lay(Topology graph, Volume image, Supplier<List<Volume>> pilot) {
        return graph.adjacency(image, pilot);
    }

    /** The image blurred by one pixel, or unblurred where the order of the values says nothing about their places. */
    public static Pilot defaultPilot(Topology graph) {
        return Pilot.blurred(graph.isNumbered() ? 0 : 1);
    }

    /** How far an edge goes. */
    public static Reach reachOfEdge(Topology graph, Raster image) {
        return graph.edge(image);
    }

    /** How far from its ends the pixels lie that decide whether there is an edge, and its weight. */
    public static Reach reachOfChoice(Topology graph) {
        return graph.choice();
    }

    protected abstract Reach edge(Raster image);

    protected abstract Reach choice();

    protected abstract boolean isNumbered();

    protected abstract Adjacency adjacency(Volume image, Supplier<List<Volume>> pilot);
}
