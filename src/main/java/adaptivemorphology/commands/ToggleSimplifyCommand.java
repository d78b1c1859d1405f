package adaptivemorphology.commands;

import adaptivemorphology.adapter.internal.Slab;
import adaptivemorphology.adapter.internal.result.Level;
import adaptivemorphology.adapter.internal.result.Level.Kind;
import adaptivemorphology.base.internal.FilterCommand;
import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.internal.settings.Limits;
import adaptivemorphology.options.internal.Essential;
import adaptivemorphology.options.internal.Slider;
import adaptivemorphology.toggle.Toggle;
import java.util.Collections;
import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Runs {@link Toggle#simplify}. */
@Plugin(
        type = Command.class,
        label = "Toggle Simplify",
        description = "Sharpens edges and merges small extrema.",
        visible = false,
        headless = true)
public final class ToggleSimplifyCommand extends FilterCommand {
    @Parameter(
            label = "Sigma (pixels per grey unit)",
            description = "A step to a neighbour costs 1/sigma grey units. A larger sigma lets weaker contrasts act.",
            min = "0.000001",
            persist = false)
    @Slider(from = 0.05, to = 5, step = 0.05)
    @Essential
    private double sigma = 1;

    @Parameter(
            label = "Iterations",
            description = "Over how many pixels a bright or dark value can act.",
            min = "1",
            max = "" + Limits.ITERATIONS,
            persist = false)
    @Slider(from = 1, to = 30)
    @Essential
    private int iterations = 5;

    @Override
    protected List<Level> levels() {
        return Level.single(Kind.GREY);
    }

    @Override
    protected List<GreyImage> compute(Slab slab) {
        return Collections.singletonList(new Toggle(sigma, iterations).simplify(slab.image()));
    }

    @Override
    protected double bytesPerPixel() {
        return in3D() ? 28 : 12;
    }
}
