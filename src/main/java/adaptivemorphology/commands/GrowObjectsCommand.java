package adaptivemorphology.commands;

import adaptivemorphology.adapter.internal.Slab;
import adaptivemorphology.adapter.internal.result.Level;
import adaptivemorphology.adapter.internal.result.Level.Kind;
import adaptivemorphology.commands.internal.objects.ObjectsCommand;
import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.internal.settings.Limits;
import adaptivemorphology.objects.GrowObjects;
import adaptivemorphology.options.internal.Essential;
import adaptivemorphology.options.internal.Slider;
import ij.ImagePlus;
import java.util.Collections;
import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Runs {@link GrowObjects}. */
@Plugin(
        type = Command.class,
        label = "Grow Objects",
        description = "Grows labelled objects without merging them, or gives the rings around them.",
        visible = false,
        headless = true)
public final class GrowObjectsCommand extends ObjectsCommand {

    @Parameter(
            label = "Distance (pixels)",
            description = "How far objects grow.",
            max = "" + Limits.RADIUS,
            persist = false)
    @Slider(from = 0, to = 50)
    @Essential
    private double distance = 5;

    @Parameter(
            label = "Output",
            description = "Ring leaves out the objects themselves.",
            choices = {"Grown", "Ring"},
            persist = false)
    @Essential
    private String output = "Grown";

    @Parameter(
            label = "Within image",
            description = "Objects grow only onto pixels that are above 0 in this image.",
            required = false,
            autoFill = false,
            persist = false)
    @Essential
    private ImagePlus withinImage;

    @Override
    protected List<Level> levels() {
        return Level.single(Kind.LABELS);
    }

    @Override
    protected List<GreyImage> compute(Slab slab) {
        GrowObjects growth = new GrowObjects(distance).ring(output.equals("Ring"));
        if (withinImage != null) growth.within(slab.labelsFrom(withinImage, "within image"));
        return Collections.singletonList(growth.apply(objects(slab)));
    }
}
