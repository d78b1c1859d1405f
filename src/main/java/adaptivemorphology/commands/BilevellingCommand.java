package adaptivemorphology.commands;

import adaptivemorphology.commands.internal.shared.MarkerCommand;
import adaptivemorphology.commands.internal.shared.SharedText;
import adaptivemorphology.levelling.Levelling;
import adaptivemorphology.levelling.LevellingType;
import adaptivemorphology.options.internal.Slider;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Runs a {@link Levelling} of one of the two bilevelling types. */
@Plugin(
        type = Command.class,
        label = "Bilevelling",
        description = "A levelling that does not leak through gaps of one pixel.",
        visible = false,
        headless = true)
public final class BilevellingCommand extends MarkerCommand {
    @Parameter(
            label = SharedText.SLOPE_LABEL,
            description = SharedText.SLOPE + " Above 0, this is the lambda form.",
            persist = false)
    @Slider(from = 0, to = 10, step = 0.5)
    private double slope;

    @Override
    protected Levelling levelling() {
        return new Levelling(LevellingType.LAMBDA_BILEVELLING).slope(slope);
    }
}
