package adaptivemorphology.commands;

import adaptivemorphology.adapter.internal.Slab;
import adaptivemorphology.base.internal.PilotedCommand;
import adaptivemorphology.commands.internal.shared.LabelImage;
import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.Grid;
import adaptivemorphology.core.MorphologicalFilter;
import adaptivemorphology.core.Operation;
import adaptivemorphology.core.internal.settings.Limits;
import adaptivemorphology.graph.Graph;
import adaptivemorphology.graph.GraphPdeFilter;
import adaptivemorphology.graph.Norm;
import adaptivemorphology.graph.Scheme;
import adaptivemorphology.graph.Weight;
import adaptivemorphology.graph.internal.GraphLimits;
import adaptivemorphology.options.internal.Essential;
import adaptivemorphology.options.internal.Slider;
import adaptivemorphology.options.internal.UsedWhen;
import ij.ImagePlus;
import java.util.List;
import java.util.Locale;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Runs a {@link GraphPdeFilter} on an image. */
@Plugin(
        type = Command.class,
        label = "Graph PDE Morphology",
        description = "Lets values spread along a graph of pixels, patches or regions, slowly across edges.",
        visible = false,
        headless = true)
public final class GraphPdeCommand extends PilotedCommand {
    @Parameter(
            label = "Graph",
            description = "Who is whose neighbour: those on a grid, all within a radius, the most similar"
                    + " patches, or touching regions. Hexagonal is 2-D only.",
            choices = {"Diamond", "Square", "Hexagonal", "Radius", "Nonlocal", "Regions"},
            persist = false)
    @Essential
    private String graph = "Diamond";

    @Parameter(
            label = "Tau (pixels)",
            description = "Pixels at most this far apart are neighbours.",
            min = "1",
            max = "" + GraphLimits.PIXEL_RADIUS,
            persist = false)
    @UsedWhen("graph=Radius")
    @Slider(from = 1, to = 10, step = 0.5)
    private double tau = 2;

    @Parameter(
            label = "Neighbours (k)",
            description = "How many similar patches each pixel picks.",
            min = "1",
            max = "" + GraphLimits.NEIGHBOURS,
            persist = false)
    @UsedWhen("graph=Nonlocal")
    @Slider(from = 1, to = 30)
    private int k = 8;

    @Parameter(
            label = "Patch radius (pixels)",
            description = "The size of the patches that are compared: 2 is 5×5.",
            max = "" + GraphLimits.PATCH_RADIUS,
            persist = false)
    @UsedWhen("graph=Nonlocal")
    @Slider(from = 0, to = 5)
    private int patchRadius = 2;

    @Parameter(
            label = "Search radius (pixels)",
            description = "How far to look for similar patches: 7 is a window of 15×15.",
            min = "1",
            max = "" + GraphLimits.PIXEL_RADIUS,
            persist = false)
    @UsedWhen("graph=Nonlocal")
    @Slider(from = 1, to = 15)
    private int searchRadius = 7;

    @Parameter(
            label = "Label image",
            description = "An image with one whole number per region.",
            autoFill = false,
            required = false,
            persist = false)
    @UsedWhen("graph=Regions")
    @Essential
    private ImagePlus labelImage;

    @Parameter(
            label = "Label 0",
            description = "Background belongs to no region, and does not spread.",
            choices = {"Background", "Region"},
            persist = false)
    @UsedWhen("graph=Regions")
    private String labelZero = "Background";

    @Parameter(
            label = "Scheme",
            description = "PDE follows the weights, and its openings are approximate. Flat takes the minimum"
                    + " or maximum over neighbours, and its openings are exact.",
            persist = false)
    private Scheme scheme = Scheme.PDE;

    @Parameter(
            label = "Weight",
            description = "How a difference in the pilot slows the spread. Gaussian stops it at"
                    + " strong edges, Inverse only slows it.",
            persist = false)
    @UsedWhen("scheme=PDE")
    private Weight weight = Weight.GAUSSIAN;

    @Parameter(
            label = "Sigma (grey units)",
            description = "Differences of three times this are walls. Set it above the noise.",
            min = "0.001",
            persist = false)
    @UsedWhen("weight=Gaussian")
    @Slider(from = 1, to = 100)
    private double sigma = 20;

    @Parameter(
            label = "Norm",
            description = "How the neighbours' pulls add up. 2 grows round shapes; 1 is the fastest to spread;"
                    + " Infinity moves one neighbour per unit of time.",
            persist = false)
    @UsedWhen("scheme=PDE")
    private Norm norm = Norm.TWO;

    @Parameter(
            label = "Time",
            description = "How long values spread, about one neighbour per unit. Whole for Flat, ASF and AASF.",
            min = "0.001",
            max = "" + Limits.ITERATIONS,
            persist = false)
    @Slider(from = 0.5, to = 20, step = 0.5)
    @Essential
    private double time = 3;

    @Override
    protected List<GreyImage> compute(Slab slab) {
        if (!graph.equals("Regions")) return super.compute(slab);
        Graph regions = graph(slab);
        return apply(filter(regions, slab), regions.vertexValues(slab.image()));
    }

    @Override
    protected MorphologicalFilter filter(Slab slab) {
        return filter(graph(slab), slab);
    }

    private MorphologicalFilter filter(Graph chosen, Slab slab) {
        return new GraphPdeFilter(chosen)
                .scheme(scheme)
                .weight(weight)
                .sigma(sigma)
                .norm(norm)
                .time(time)
                .pilot(pilot(slab));
    }

    private Graph graph(Slab slab) {
        switch (graph) {
            case "Radius":
                slab.spans(tau);
                return Graph.ofRadius(tau);
            case "Nonlocal":
                return Graph.nonlocal(k, patchRadius, searchRadius);
            case "Regions":
                return LabelImage.regions(slab, labelImage, labelZero);
            default:
                return Graph.ofGrid(Grid.valueOf(graph.toUpperCase(Locale.ROOT)));
        }
    }

    /** An approximate opening can lie above the image, so that its top-hat is negative there. */
    @Override
    protected boolean isOrdered() {
        return scheme == Scheme.FLAT || derivedOperation() == Operation.GRADIENT;
    }

    @Override
    protected double bytesPerPixel() {
        int ofGraph = graph.equals("Nonlocal") ? 16 + 13 * k : graph.equals("Regions") ? 8 : 0;
        return 20 + ofGraph + bytesOfOperation();
    }
}
