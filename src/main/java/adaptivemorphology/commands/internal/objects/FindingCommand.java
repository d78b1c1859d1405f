package adaptivemorphology.commands.internal.objects;

import adaptivemorphology.adapter.internal.Slab;
import adaptivemorphology.adapter.internal.result.Level;
import adaptivemorphology.adapter.internal.result.Level.Kind;
import adaptivemorphology.base.internal.ImageCommand;
import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.internal.image.Labels;
import adaptivemorphology.core.internal.image.VolumeImg;
import adaptivemorphology.objects.ObjectTable;
import adaptivemorphology.objects.internal.Shapes;
import adaptivemorphology.options.internal.Essential;
import adaptivemorphology.options.internal.Slider;
import adaptivemorphology.options.internal.UsedWhen;
import adaptivemorphology.structural.Polarity;
import ij.gui.Roi;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.ObjIntConsumer;
import java.util.function.UnaryOperator;
import org.scijava.plugin.Parameter;

/** A command that finds objects in a grey image, and gives their labels, rows and outlines. */
public abstract class FindingCommand extends ImageCommand {
    @Parameter(
            label = "Polarity",
            description = "Bright for fluorescence; Dark for objects on a light ground, as in brightfield.",
            persist = false)
    @Essential
    protected Polarity polarity = Polarity.BRIGHT;

    @Parameter(
            label = "Sensitivity",
            description = "Above 1 finds more and fainter objects; below 1, fewer.",
            min = "0.1",
            max = "10",
            persist = false)
    @Slider(from = 0.2, to = 4, step = 0.1)
    protected double sensitivity = 1;

    @Parameter(
            label = "Measure",
            description = "Adds a row for each object to the Results table: its size, place and shape, and its"
                    + " intensity in every channel.",
            choices = {"No", "Yes"},
            persist = false)
    @Essential
    private String measure = "No";

    @Parameter(
            label = "ROIs",
            description = "Adds each outline to the ROI Manager.",
            choices = {"No", "Yes"},
            persist = false)
    @UsedWhen("dimensions=2D")
    private String rois = "No";

    @Parameter(
            label = "Overlay",
            description = "Draws the outlines over the input, as an overlay.",
            choices = {"No", "Yes"},
            persist = false)
    private String overlay = "No";

    @Override
    public boolean ignores(String key) {
        return key.equals("unit");
    }

    @Override
    protected final boolean seesBrightness() {
        return true;
    }

    @Override
    protected List<Level> levels() {
        return Level.single(Kind.LABELS);
    }

    /** What {@code compute} returns for these labels. The noun names their ROIs. */
    protected final List<GreyImage> found(Slab slab, GreyImage labels, String noun) {
        return found(slab, labels, noun, UnaryOperator.identity());
    }

    /** The same for a command that adds or changes columns. One that ignores {@code measure} always measures. */
    protected final List<GreyImage> found(
            Slab slab, GreyImage labels, String noun, UnaryOperator<ObjectTable> columns) {
        return found(slab, labels, columns, (shapes, receiver) -> Census.outline(slab, shapes, noun, receiver));
    }

    /** The same for objects that are better drawn otherwise, such as lines. Each ROI is handed over with its slice. */
    protected final List<GreyImage> found(
            Slab slab,
            GreyImage labels,
            UnaryOperator<ObjectTable> columns,
            BiConsumer<Shapes, ObjIntConsumer<Roi>> outliner) {
        GreyImage selected = slab.selected(labels);
        Shapes shapes = null;
        if (measures()) {
            ObjectTable table =
                    Census.measurer(slab).intensities(slab.intensities(null)).apply(selected);
            Census.addRows(slab, columns.apply(table));
            shapes = table.shapes();
        } else if (wantsRois(slab) || overlay.equals("Yes") || slab.hasSelection()) {
            shapes = new Shapes(VolumeImg.raster(selected).kept());
        }
        slab.summarise("Count", shapes == null ? Labels.highest(VolumeImg.raster(labels)) : shapes.size());
        if (wantsRois(slab) || overlay.equals("Yes")) {
            outliner.accept(shapes, (outline, z) -> {
                if (overlay.equals("Yes")) slab.addToOverlay(Census.drawn(outline), z);
                if (wantsRois(slab)) slab.addRoi(outline, z);
            });
        }
        return Collections.singletonList(labels);
    }

    /** The title of the table in which ImageJ shows the summary of each slab; empty for none. */
    public String summaryTitle() {
        return "";
    }

    protected final boolean measures() {
        return measure.equals("Yes") || ignores("measure");
    }

    private boolean wantsRois(Slab slab) {
        return rois.equals("Yes") && !slab.is3D();
    }
}
