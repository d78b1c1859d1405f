package adaptivemorphology.commands;

import adaptivemorphology.adapter.internal.Slab;
import adaptivemorphology.adapter.internal.result.Level;
import adaptivemorphology.adapter.internal.result.Level.Kind;
import adaptivemorphology.base.internal.ImageCommand;
import adaptivemorphology.core.GreyImage;
import adaptivemorphology.options.internal.Essential;
import adaptivemorphology.options.internal.Like;
import adaptivemorphology.options.internal.Slider;
import adaptivemorphology.toggle.Markers;
import adaptivemorphology.toggle.Toggle;
import java.util.Collections;
import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Runs {@link Toggle#segment}. */
@Plugin(
        type = Command.class,
        label = "Toggle Segment",
        description = "Labels regions by a watershed of the simplified image.",
        visible = false,
        headless = true)
public final class ToggleSegmentCommand extends ImageCommand {
    @Parameter(persist = false)
    @Like(ToggleSimplifyCommand.class)
    private double sigma = 1;

    @Parameter(persist = false)
    @Like(ToggleSimplifyCommand.class)
    @Essential(false)
    private int iterations = 5;

    @Parameter(
            label = "Markers",
            description = "Gradient minima gives a region to each flat area; Maxima to each bright"
                    + " object, and Minima to each dark one.",
            persist = false)
    @Essential
    private Markers markers = Markers.GRADIENT_MINIMA;

    @Parameter(
            label = "Depth h (grey units)",
            description = "A marker must stand out by more than this. Raise it for fewer regions.",
            persist = false)
    @Slider(from = 0, to = 100)
    @Essential
    private double h = 20;

    @Override
    protected List<Level> levels() {
        return Level.single(Kind.LABELS);
    }

    @Override
    protected List<GreyImage> compute(Slab slab) {
        return Collections.singletonList(new Toggle(sigma, iterations).segment(slab.image(), h, markers));
    }

    @Override
    protected double bytesPerPixel() {
        return 40;
    }
}
