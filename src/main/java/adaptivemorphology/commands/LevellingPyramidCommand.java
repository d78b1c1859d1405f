package adaptivemorphology.commands;

import adaptivemorphology.adapter.internal.Block;
import adaptivemorphology.adapter.internal.Level;
import adaptivemorphology.adapter.internal.Level.Kind;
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
    protected List<GreyImage> compute(Block block) {
        pyramid().forEachLevel(block.image(), (level, scale) -> block.deliver(level));
        return Collections.emptyList();
    }

    @Override
    protected double bytesPerPixel() {
        return 36;
    }
}
