package adaptivemorphology.graph.internal;

/** The stated limits of graphs, for the library and its commands. */
public final class GraphLimits {
    /** Tau of the Radius graph, and the search radius of the Nonlocal one. */
    public static final int PIXEL_RADIUS = 50;

    public static final int PATCH_RADIUS = 10;
    /** The k that each pixel or point picks. */
    public static final int NEIGHBOURS = 1000;

    private GraphLimits() {}
}
