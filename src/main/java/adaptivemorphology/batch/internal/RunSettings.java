package adaptivemorphology.batch.internal;

import adaptivemorphology.files.internal.Formats;
import java.util.function.Consumer;

/** How files are taken, whatever the command. */
public final class RunSettings {
    public Formats formats = new Formats();
    /** The one series to process, from 1; 0 for each. */
    public int series;

    public boolean useSelection;
    public boolean recursive;
    /** I/N takes every N-th file of a folder from the I-th on, in the order of their names. */
    public String shard = "1/1";

    /** Gets a line for each file of a folder. */
    public Consumer<String> progress = line -> {};
    /** Gets notes, and the files that fail. */
    public Consumer<String> problems = line -> {};

    /** The flags that a result depends on, as they would be typed. */
    String flags() {
        return (formats.flags() + (series > 0 ? " --series " + series : "") + (useSelection ? " --use-selection" : ""))
                .trim();
    }
}
