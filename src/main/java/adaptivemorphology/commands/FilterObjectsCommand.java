package adaptivemorphology.commands;

import adaptivemorphology.adapter.internal.Slab;
import adaptivemorphology.adapter.internal.result.Level;
import adaptivemorphology.adapter.internal.result.Level.Kind;
import adaptivemorphology.commands.internal.objects.Census;
import adaptivemorphology.commands.internal.objects.ObjectsCommand;
import adaptivemorphology.core.GreyImage;
import adaptivemorphology.objects.MeasureObjects;
import adaptivemorphology.objects.ObjectTable;
import adaptivemorphology.options.internal.Essential;
import adaptivemorphology.options.internal.Like;
import ij.ImagePlus;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Runs {@link ObjectTable#keep}. */
@Plugin(
        type = Command.class,
        label = "Filter Objects",
        description = "Keeps the labelled objects whose measures pass a rule.",
        visible = false,
        headless = true)
public final class FilterObjectsCommand extends ObjectsCommand {

    @Parameter(
            label = "Keep",
            description = "A rule on the columns of Measure Objects, such as Area > 20 and Border = 0.",
            persist = false)
    @Essential
    private String keep = "Border = 0";

    @Parameter(required = false, autoFill = false, persist = false)
    @Like(MeasureObjectsCommand.class)
    private ImagePlus intensityImage;

    @Override
    protected List<Level> levels() {
        return Level.single(Kind.LABELS);
    }

    @Override
    protected List<GreyImage> compute(Slab slab) {
        MeasureObjects measurer = Census.measurer(slab);
        if (intensityImage != null) measurer.intensities(slab.intensities(intensityImage));
        ObjectTable table = measurer.apply(objects(slab));
        for (String axis : Arrays.asList("Slice", "Frame")) {
            Object at = slab.position().get(axis);
            if (at != null) table = table.with(axis, row -> (Integer) at);
        }
        return Collections.singletonList(table.keep(keep));
    }
}
