package adaptivemorphology.commands;

import adaptivemorphology.adapter.internal.Slab;
import adaptivemorphology.auto.AutoFilter;
import adaptivemorphology.auto.AutoSegmentNuclei;
import adaptivemorphology.commands.internal.objects.FindingCommand;
import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.internal.settings.Limits;
import adaptivemorphology.options.internal.Essential;
import adaptivemorphology.options.internal.Slider;
import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Runs {@link AutoSegmentNuclei}, and measures and outlines what it finds. */
@Plugin(
        type = Command.class,
        label = "Auto Segment Nuclei",
        description = "Measures the size of nuclei or other round objects, and labels each one.",
        visible = false,
        headless = true)
public final class AutoSegmentNucleiCommand extends FindingCommand {
    @Parameter(
            label = "Radius (pixels, 0 = measure)",
            description = "Half the width of a typical nucleus. Raise it if nuclei fall apart; lower it if they merge.",
            max = "" + Limits.RADIUS,
            persist = false)
    @Essential
    @Slider(from = 0, to = 60)
    private double radius;

    @Override
    protected List<GreyImage> compute(Slab slab) {
        AutoFilter filter =
                new AutoSegmentNuclei().radius(radius).polarity(polarity).sensitivity(sensitivity);
        return found(slab, Fitted.apply(filter, slab, "radius", Fitted.PIXELS).get(0), "nucleus");
    }

    @Override
    protected double bytesPerPixel() {
        return 38;
    }
}
