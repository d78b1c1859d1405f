package adaptivemorphology.commands;

import adaptivemorphology.adapter.internal.Slab;
import adaptivemorphology.base.internal.OperationCommand;
import adaptivemorphology.core.Element;
import adaptivemorphology.core.FixedElementFilter;
import adaptivemorphology.core.MorphologicalFilter;
import adaptivemorphology.core.internal.settings.Limits;
import adaptivemorphology.options.internal.Essential;
import adaptivemorphology.options.internal.Slider;
import adaptivemorphology.options.internal.UsedWhen;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Runs a {@link FixedElementFilter}. */
@Plugin(
        type = Command.class,
        label = "Fixed Element Filter",
        description = "Classical morphology with a disk, hexagon, square, diamond or parabola.",
        visible = false,
        headless = true)
public final class FixedElementCommand extends OperationCommand {
    @Parameter(
            label = "Element",
            description = "The shape that probes the image. Hexagon is 2-D only.",
            persist = false)
    @Essential
    private Element element = Element.DISK;

    @Parameter(
            label = "Radius (pixels)",
            description = "Details narrower than twice this are affected. Whole, except for Disk and Parabola.",
            min = "0.5",
            max = "" + Limits.RADIUS,
            persist = false)
    @Slider(from = 1, to = 50)
    @Essential
    private double radius = 3;

    @Parameter(
            label = "Steepness (grey units)",
            description = "How fast the parabola falls. A steep one follows the image more closely.",
            min = "0.001",
            persist = false)
    @UsedWhen("element=Parabola")
    @Slider(from = 1, to = 64)
    @Essential
    private double steepness = 1;

    @Override
    protected MorphologicalFilter filter(Slab slab) {
        if (element == Element.DISK) slab.spans(Math.hypot(radius, 1));
        return new FixedElementFilter(element, radius).steepness(steepness);
    }

    @Override
    protected double bytesPerPixel() {
        return (in3D() ? 12 : 8) + bytesOfOperation();
    }
}
