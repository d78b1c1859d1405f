package adaptivemorphology.commands;

import adaptivemorphology.commands.internal.shared.MarkerCommand;
import adaptivemorphology.commands.internal.shared.PyramidCommand;
import adaptivemorphology.levelling.Levelling;
import adaptivemorphology.levelling.LevellingType;
import adaptivemorphology.options.internal.Like;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Runs a {@link Levelling}. */
@Plugin(
        type = Command.class,
        label = "Levelling",
        description = "Removes small details and leaves all other contours in place.",
        visible = false,
        headless = true)
public final class LevellingCommand extends MarkerCommand {
    @Parameter(persist = false)
    @Like(PyramidCommand.class)
    private LevellingType type = LevellingType.STANDARD;

    @Parameter(persist = false)
    @Like(PyramidCommand.class)
    private double slope = 1;

    @Override
    protected Levelling levelling() {
        return new Levelling(type).slope(slope);
    }
}
