package adaptivemorphology.commands;

import adaptivemorphology.commands.internal.shared.MarkerCommand;
import adaptivemorphology.levelling.Levelling;
import adaptivemorphology.levelling.LevellingType;
import adaptivemorphology.options.internal.Like;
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
            description = "The step between neighbours that still counts as flat. Above 0, this is the lambda form.",
            persist = false)
    @Like(FlatZonesCommand.class)
    private double slope;

    @Override
    protected Levelling levelling() {
        return new Levelling(LevellingType.LAMBDA_BILEVELLING).slope(slope);
    }
}
