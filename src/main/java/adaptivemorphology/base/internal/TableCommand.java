package adaptivemorphology.base.internal;

import adaptivemorphology.options.internal.Essential;
import java.io.File;
import org.scijava.plugin.Parameter;

/** A command that reads a table, not an image. The table that it sets replaces ImageJ's Results table. */
public abstract class TableCommand extends MorphologyCommand {
    @Parameter(
            label = "CSV file",
            description = "The table to read. If empty, the Results table is used.",
            required = false,
            persist = false)
    @Essential
    protected File file;
}
