package adaptivemorphology.commands;

import adaptivemorphology.adapter.internal.Slab;
import adaptivemorphology.amoeba.GraphAmoebaFilter;
import adaptivemorphology.amoeba.GraphAmoebaFilter.Norm;
import adaptivemorphology.commands.internal.shared.AbstractAmoebaCommand;
import adaptivemorphology.commands.internal.shared.LabelImage;
import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.Pilot;
import adaptivemorphology.graph.Graph;
import adaptivemorphology.options.internal.Essential;
import adaptivemorphology.options.internal.Like;
import adaptivemorphology.options.internal.Slider;
import ij.ImagePlus;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Runs a {@link GraphAmoebaFilter}. */
@Plugin(
        type = Command.class,
        label = "Graph Amoeba Filter",
        description = "Filters with amoebas whose reach and contrast are limited apart, on a graph"
                + " of pixels, patches or regions.",
        visible = false,
        headless = true)
public final class GraphAmoebaCommand extends AbstractAmoebaCommand {
    private static final String TREE = "Spanning tree";

    @Parameter(
            label = "Graph",
            description = "On the Spanning tree, elements are thin and follow lines of equal grey. On the Grid they"
                    + " are compact, and need fewer hops. Nonlocal joins similar patches, and Regions touching"
                    + " regions: take 1 to 3 hops.",
            choices = {TREE, "Grid", "Nonlocal", "Regions"},
            persist = false)
    private String graph = TREE;

    @Parameter(persist = false)
    @Like(GraphPdeCommand.class)
    private int k = 8;

    @Parameter(persist = false)
    @Like(GraphPdeCommand.class)
    private int patchRadius = 2;

    @Parameter(persist = false)
    @Like(GraphPdeCommand.class)
    private int searchRadius = 7;

    @Parameter(autoFill = false, required = false, persist = false)
    @Like(GraphPdeCommand.class)
    private ImagePlus labelImage;

    @Parameter(persist = false)
    @Like(GraphPdeCommand.class)
    private String labelZero = "Background";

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
    @Essential
    private int hops = 10;

    @Parameter(
            label = "Radius (grey units)",
            description = "The most weight on a path. Edges with more contrast than radius / lambda are kept.",
            persist = false)
    @Slider(from = 0, to = 100)
    @Essential
    private double radius = 20;

    @Parameter(label = "Lambda", description = "The weight of a difference of one grey unit.", persist = false)
    @Slider(from = 0, to = 4, step = 0.1)
    private double lambda = 1;

    @Override
    protected GraphAmoebaFilter filterWith(Slab slab, Pilot pilot) {
        GraphAmoebaFilter filter =
                new GraphAmoebaFilter(hops, radius).norm(norm).lambda(lambda).pilot(pilot);
        if (graph.equals("Nonlocal")) return filter.graph(Graph.nonlocal(k, patchRadius, searchRadius));
        if (graph.equals("Regions")) return filter.graph(LabelImage.regions(slab, labelImage, labelZero));
        return graph.equals(TREE) ? filter : filter.graph(GraphAmoebaFilter.Graph.GRID);
    }

    @Override
    protected GreyImage input(Slab slab) {
        if (!graph.equals("Regions")) return slab.image();
        return LabelImage.regions(slab, labelImage, labelZero).vertexValues(slab.image());
    }

    @Override
    protected double bytesPerPixel() {
        return super.bytesPerPixel() + (graph.equals("Nonlocal") ? 20 + 7 * k : graph.equals("Grid") ? 0 : 8);
    }
}
