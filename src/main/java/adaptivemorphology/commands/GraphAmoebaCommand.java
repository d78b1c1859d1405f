package adaptivemorphology.commands;

import adaptivemorphology.adapter.internal.Block;
import adaptivemorphology.amoeba.GraphAmoebaFilter;
import adaptivemorphology.amoeba.GraphAmoebaFilter.Graph;
import adaptivemorphology.amoeba.GraphAmoebaFilter.Norm;
import adaptivemorphology.commands.internal.shared.AbstractAmoebaCommand;
import adaptivemorphology.core.Pilot;
import adaptivemorphology.options.internal.Slider;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Runs a {@link GraphAmoebaFilter}. */
@Plugin(
        type = Command.class,
        label = "Graph Amoeba Filter",
        description =
                "Filters with amoebas whose reach and contrast are limited apart, on a spanning tree or the grid.",
        visible = false,
        headless = true)
public final class GraphAmoebaCommand extends AbstractAmoebaCommand {
    @Parameter(
            label = "Graph",
            description = "On the Spanning tree, elements are thin and follow lines of equal grey. On the Grid they"
                    + " are compact, and need fewer hops.",
            persist = false)
    private Graph graph = Graph.SPANNING_TREE;

    @Parameter(
            label = "Norm",
            description = "Whether the radius limits the Sum of the weights along a path, or only their Max.",
            persist = false)
    private Norm norm = Norm.SUM;

    @Parameter(
            label = "Hops",
            description = "The most edges in a path.",
            min = "1",
            max = "" + GraphAmoebaFilter.MOST_HOPS,
            persist = false)
    @Slider(from = 1, to = 30)
    private int hops = 10;

    @Parameter(
            label = "Radius (grey units)",
            description = "The most weight on a path. Edges with more contrast than radius / lambda are kept.",
            persist = false)
    @Slider(from = 0, to = 100)
    private double radius = 20;

    @Parameter(label = "Lambda", description = "The weight of a difference of one grey unit.", persist = false)
    @Slider(from = 0, to = 4, step = 0.1)
    private double lambda = 1;

    @Override
    protected GraphAmoebaFilter filterWith(Block block, Pilot pilot) {
        return new GraphAmoebaFilter(hops, radius)
                .graph(graph)
                .norm(norm)
                .lambda(lambda)
                .pilot(pilot);
    }

    @Override
    protected double bytesPerPixel() {
        return super.bytesPerPixel() + (graph == Graph.SPANNING_TREE ? 6 : 0);
    }
}
