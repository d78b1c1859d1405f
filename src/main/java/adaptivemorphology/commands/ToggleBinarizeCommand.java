package adaptivemorphology.commands;

import adaptivemorphology.adapter.internal.Slab;
import adaptivemorphology.adapter.internal.result.Level;
import adaptivemorphology.adapter.internal.result.Level.Kind;
import adaptivemorphology.base.internal.ImageCommand;
import adaptivemorphology.core.GreyImage;
import adaptivemorphology.options.internal.Like;
import adaptivemorphology.options.internal.Slider;
import adaptivemorphology.toggle.Toggle;
import java.util.Collections;
import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Runs {@link Toggle#binarize}. */
@Plugin(
        type = Command.class,
        label = "Toggle Binarize",
        description = "Separates dark strokes from an unevenly lit background.",
        visible = false,
        headless = true)
public final class ToggleBinarizeCommand extends ImageCommand {
    @Parameter(persist = false)
    @Like(ToggleSimplifyCommand.class)
    @Slider(from = 0.05, to = 2, step = 0.05)
    private double sigma = 0.25;

    @Parameter(persist = false)
    @Like(ToggleSimplifyCommand.class)
    private int iterations = 10;

    @Override
    protected List<Level> levels() {
        return Level.single(Kind.MASK);
    }

    @Override
    protected List<GreyImage> compute(Slab slab) {
        return Collections.singletonList(new Toggle(sigma, iterations).binarize(slab.image()));
    }

    @Override
    protected double bytesPerPixel() {
        return in3D() ? 28 : 12;
    }
}
