package adaptivemorphology.commands;

import adaptivemorphology.adapter.internal.Slab;
import adaptivemorphology.base.internal.OperationCommand;
import adaptivemorphology.commands.internal.shared.PyramidCommand;
import adaptivemorphology.core.Element;
import adaptivemorphology.core.Grid;
import adaptivemorphology.core.MorphologicalFilter;
import adaptivemorphology.levelling.Levelling;
import adaptivemorphology.levelling.LevellingPyramid;
import adaptivemorphology.levelling.LevellingType;
import adaptivemorphology.options.internal.Essential;
import adaptivemorphology.options.internal.In3D;
import adaptivemorphology.options.internal.Like;
import adaptivemorphology.structural.StructurallyAdaptiveFilter;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Runs a {@link StructurallyAdaptiveFilter}. */
@Plugin(
        type = Command.class,
        label = "Structurally Adaptive Filter",
        description = "Morphology that treats each detail with an element of its own size.",
        visible = false,
        headless = true)
public final class StructurallyAdaptiveCommand extends OperationCommand {
    @Parameter(persist = false)
    @Like(FixedElementCommand.class)
    @In3D("Square")
    private Element element = Element.HEXAGON;

    @Parameter(persist = false)
    @Like(FixedElementCommand.class)
    private double steepness = 1;

    @Parameter(persist = false)
    @Like(PyramidCommand.class)
    @Essential(false)
    private LevellingType type = LevellingType.VISCOUS;

    @Parameter(persist = false)
    @Like(PyramidCommand.class)
    @Essential(false)
    private double slope = 1;

    @Parameter(persist = false)
    @Like(PyramidCommand.class)
    private Grid grid = Grid.AUTO;

    @Parameter(persist = false)
    @Like(PyramidCommand.class)
    @Essential(false)
    private int first = 2;

    @Parameter(persist = false)
    @Like(PyramidCommand.class)
    @Essential(false)
    private int step = 2;

    @Parameter(persist = false)
    @Like(PyramidCommand.class)
    private int last = 8;

    @Override
    protected MorphologicalFilter filter(Slab slab) {
        if (element == Element.DISK) slab.spans(Math.hypot(last, 1));
        Levelling levelling = new Levelling(type).grid(grid).slope(slope);
        LevellingPyramid pyramid = new LevellingPyramid(first, step, last).levelling(levelling);
        return new StructurallyAdaptiveFilter(choice(slab, "element", Element.class), pyramid).steepness(steepness);
    }

    @Override
    protected double bytesPerPixel() {
        return 40 + bytesOfOperation() / 2;
    }
}
