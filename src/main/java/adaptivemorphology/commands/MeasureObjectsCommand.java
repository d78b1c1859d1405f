package adaptivemorphology.commands;

import adaptivemorphology.adapter.internal.Slab;
import adaptivemorphology.adapter.internal.result.Level;
import adaptivemorphology.commands.internal.objects.Census;
import adaptivemorphology.commands.internal.objects.ObjectsCommand;
import adaptivemorphology.core.GreyImage;
import adaptivemorphology.objects.MeasureObjects;
import adaptivemorphology.options.internal.Essential;
import ij.ImagePlus;
import java.util.Collections;
import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Runs {@link MeasureObjects}. */
@Plugin(
        type = Command.class,
        label = "Measure Objects",
        description = "Adds a row for each labelled object to the Results table.",
        visible = false,
        headless = true)
public final class MeasureObjectsCommand extends ObjectsCommand {

    @Parameter(
            label = "Intensity image",
            description = "The image whose channels are measured on each object, such as the raw one.",
            required = false,
            autoFill = false,
            persist = false)
    @Essential
    private ImagePlus intensityImage;

    @Parameter(
            label = "Parent image",
            description = "Labels of larger objects. The column Parent tells which of them holds most of each object.",
            required = false,
            autoFill = false,
            persist = false)
    @Essential
    private ImagePlus parentImage;

    @Override
    protected List<Level> levels() {
        return Collections.emptyList();
    }

    @Override
    protected List<GreyImage> compute(Slab slab) {
        GreyImage objects = slab.selected(objects(slab));
        MeasureObjects measurer = Census.measurer(slab);
        if (intensityImage != null) measurer.intensities(slab.intensities(intensityImage));
        if (parentImage != null) measurer.parents(Census.labels(slab, parentImage, "parent image"));
        Census.addRows(slab, measurer.apply(objects));
        return Collections.emptyList();
    }
}
