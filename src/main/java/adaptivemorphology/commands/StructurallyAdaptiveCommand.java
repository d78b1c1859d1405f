package adaptivemorphology.commands;

import adaptivemorphology.adapter.internal.Block;
import adaptivemorphology.base.internal.OperationCommand;
import adaptivemorphology.commands.internal.shared.SharedText;
import adaptivemorphology.core.Element;
import adaptivemorphology.core.Grid;
import adaptivemorphology.core.MorphologicalFilter;
import adaptivemorphology.core.internal.settings.Limits;
import adaptivemorphology.levelling.Levelling;
import adaptivemorphology.levelling.LevellingPyramid;
import adaptivemorphology.levelling.LevellingType;
import adaptivemorphology.options.internal.Slider;
import adaptivemorphology.options.internal.UsedWhen;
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
    @Parameter(label = "Element", description = SharedText.ELEMENT, persist = false)
    private Element element = Element.HEXAGON;

    @Parameter(label = SharedText.STEEPNESS_LABEL, description = SharedText.STEEPNESS, min = "0.001", persist = false)
    @UsedWhen("element=Parabola")
    @Slider(from = 1, to = 64)
    private double steepness = 1;

    @Parameter(label = "Type", description = SharedText.TYPE, persist = false)
    private LevellingType type = LevellingType.VISCOUS;

    @Parameter(label = SharedText.SLOPE_LABEL, description = SharedText.SLOPE, persist = false)
    @UsedWhen(SharedText.WHEN_SLOPED)
    @Slider(from = 0, to = 10, step = 0.5)
    private double slope = 1;

    @Parameter(label = "Grid", description = SharedText.GRID, persist = false)
    private Grid grid = Grid.AUTO;

    @Parameter(
            label = SharedText.FIRST_LABEL,
            description = SharedText.FIRST,
            min = "1",
            max = "" + Limits.RADIUS,
            persist = false)
    @Slider(from = 1, to = 30)
    private int first = 2;

    @Parameter(
            label = SharedText.STEP_LABEL,
            description = SharedText.STEP,
            min = "1",
            max = "" + Limits.RADIUS,
            persist = false)
    @Slider(from = 1, to = 10)
    private int step = 2;

    @Parameter(
            label = SharedText.LAST_LABEL,
            description = SharedText.LAST,
            min = "1",
            max = "" + Limits.RADIUS,
            persist = false)
    @Slider(from = 1, to = 30)
    private int last = 8;

    @Override
    protected MorphologicalFilter filter(Block block) {
        Levelling levelling = new Levelling(type).grid(grid).slope(slope);
        LevellingPyramid pyramid = new LevellingPyramid(first, step, last).levelling(levelling);
        return new StructurallyAdaptiveFilter(element, pyramid).steepness(steepness);
    }

    @Override
    protected double bytesPerPixel() {
        return 56 + bytesOfOperation() / 2;
    }
}
