package adaptivemorphology.commands;

import adaptivemorphology.adapter.internal.Slab;
import adaptivemorphology.adapter.internal.result.Level;
import adaptivemorphology.adapter.internal.result.Level.Kind;
import adaptivemorphology.base.internal.FilterCommand;
import adaptivemorphology.commands.internal.shared.PyramidCommand;
import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.Grid;
import adaptivemorphology.core.internal.settings.Limits;
import adaptivemorphology.options.internal.Essential;
import adaptivemorphology.options.internal.Like;
import adaptivemorphology.options.internal.Slider;
import adaptivemorphology.tree.AreaFilter;
import adaptivemorphology.tree.AreaFilter.Operation;
import java.util.Collections;
import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Runs an {@link AreaFilter}. */
@Plugin(
        type = Command.class,
        label = "Area Filter",
        description = "Removes bright or dark details of fewer pixels than an area, and moves no outline.",
        visible = false,
        headless = true)
public final class AreaFilterCommand extends FilterCommand {
    @Parameter(
            label = "Operation",
            description = "Opening removes small bright details, and Closing small dark ones. The top-hats show what"
                    + " they remove.",
            persist = false)
    @Essential
    private Operation operation = Operation.OPENING;

    @Parameter(
            label = "Area (pixels)",
            description = "The size of the smallest detail that stays; in 3-D, in voxels.",
            min = "1",
            max = "" + Limits.PIXELS,
            persist = false)
    @Slider(from = 1, to = 500)
    @Essential
    private int area = 25;

    @Parameter(persist = false)
    @Like(PyramidCommand.class)
    private Grid grid = Grid.SQUARE;

    @Override
    public boolean ignores(String key) {
        return key.matches("unit|z_step");
    }

    @Override
    protected List<Level> levels() {
        boolean topHat = operation == Operation.WHITE_TOP_HAT || operation == Operation.BLACK_TOP_HAT;
        return Level.single(topHat ? Kind.DIFFERENCE : Kind.GREY);
    }

    @Override
    protected List<GreyImage> compute(Slab slab) {
        return Collections.singletonList(new AreaFilter(area).grid(grid).apply(slab.image(), operation));
    }

    @Override
    protected double bytesPerPixel() {
        return 36;
    }
}
