package adaptivemorphology.commands;

import adaptivemorphology.commands.internal.shared.MarkerCommand;
import adaptivemorphology.commands.internal.shared.SharedText;
import adaptivemorphology.levelling.Levelling;
import adaptivemorphology.levelling.LevellingType;
import adaptivemorphology.options.internal.Slider;
import adaptivemorphology.options.internal.UsedWhen;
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
    @Parameter(label = "Type", description = SharedText.TYPE, persist = false)
    private LevellingType type = LevellingType.STANDARD;

    @Parameter(label = SharedText.SLOPE_LABEL, description = SharedText.SLOPE, persist = false)
    @UsedWhen(SharedText.WHEN_SLOPED)
    @Slider(from = 0, to = 10, step = 0.5)
    private double slope = 1;

    @Override
    protected Levelling levelling() {
        return new Levelling(type).slope(slope);
    }
}
