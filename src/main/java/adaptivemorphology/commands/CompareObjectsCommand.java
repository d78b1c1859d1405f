package adaptivemorphology.commands;

import adaptivemorphology.adapter.internal.Slab;
import adaptivemorphology.adapter.internal.result.Level;
import adaptivemorphology.commands.internal.objects.Census;
import adaptivemorphology.commands.internal.objects.ObjectsCommand;
import adaptivemorphology.core.GreyImage;
import adaptivemorphology.objects.Agreement;
import adaptivemorphology.options.internal.Essential;
import ij.ImagePlus;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Measures the {@link Agreement} with a reference. */
@Plugin(
        type = Command.class,
        label = "Compare Objects",
        description = "Adds a row on how well labelled objects agree with true ones to the Results table.",
        visible = false,
        headless = true)
public final class CompareObjectsCommand extends ObjectsCommand {

    @Parameter(
            label = "Reference",
            description = "The true objects, as labels or a mask of the same size.",
            autoFill = false,
            persist = false)
    @Essential
    private ImagePlus reference;

    @Override
    protected List<Level> levels() {
        return Collections.emptyList();
    }

    @Override
    protected List<GreyImage> compute(Slab slab) {
        if (reference == null) throw new IllegalArgumentException("No reference was given.");
        Agreement agreement =
                new Agreement(slab.selected(objects(slab)), slab.selected(Census.labels(slab, reference, "reference")));
        Map<String, Object> row = slab.newRow();
        row.put("Reference", reference.getTitle());
        row.put("F1", agreement.f1());
        row.put("Precision", agreement.precision());
        row.put("Recall", agreement.recall());
        row.put("Mean IoU", agreement.meanIou());
        row.put("Splits", agreement.splits());
        row.put("Merges", agreement.merges());
        row.put("Found", agreement.found());
        row.put("True", agreement.inReference());
        row.put("Matched", agreement.matched());
        return Collections.emptyList();
    }
}
