package adaptivemorphology.commands;

import adaptivemorphology.adapter.internal.Slab;
import adaptivemorphology.adapter.internal.result.Level;
import adaptivemorphology.adapter.internal.result.Level.Kind;
import adaptivemorphology.commands.internal.shared.PyramidCommand;
import adaptivemorphology.core.GreyImage;
import java.util.Collections;
import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Plugin;

/** Runs a {@link adaptivemorphology.levelling.LevellingPyramid}. */
@Plugin(
        type = Command.class,
        label = "Levelling Pyramid",
        description = "Levellings at rising scales, as a stack.",
        visible = false,
        headless = true)
public final class LevellingPyramidCommand extends PyramidCommand {
    @Override
    protected List<Level> levels() {
        return levelPerScale("scale", Kind.GREY);
    }

    @Override
    protected List<GreyImage> compute(Slab slab) {
        pyramid().forEachLevel(slab.image(), (level, scale) -> slab.deliver(level));
        return Collections.emptyList();
    }

    @Override
    protected double bytesPerPixel() {
        return 36;
    }
}
