package adaptivemorphology.base.internal;

import org.scijava.plugin.Parameter;

/** A command whose result can have the type of its input. */
public abstract class FilterCommand extends ImageCommand {
    @Parameter(
            label = "Result type",
            description = "Same type rounds and clips the final values. Signed results are always 32-bit, masks 8-bit.",
            choices = {"Same type", "32-bit"},
            persist = false)
    private String result = "Same type";

    @Override
    final boolean wantsFloat() {
        return result.equals("32-bit");
    }
}
