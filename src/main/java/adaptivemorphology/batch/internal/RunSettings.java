package adaptivemorphology.batch.internal;

import adaptivemorphology.files.internal.Formats;
import adaptivemorphology.runner.internal.Crew;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;

/** How files are taken, whatever the command. */
public final class RunSettings {
    public Formats formats = new Formats();
    /** The one series to process, from 1; 0 for each. */
    public int series;

    /** The side of a block; with 0, blocks are used only for an image that does not fit. */
    public int block;
    /** Who runs the blocks of a series, by its number. */
    public IntFunction<Crew> crew = series -> Crew.LOCAL;
    /** The series whose run this process joins, as a member of another's crew; 0 if the run is its own. */
    public int memberOfSeries;
    /** Who processes a folder's files, by their numbers, and tells how many failed; null for this process. */
    public ToIntFunction<int[]> files;

    public boolean useSelection;
    public boolean recursive;
    /** Whether files that are not ours may be replaced. Inputs never are. */
    public boolean overwrite;
    /** Whether a folder run writes a report. */
    public boolean report;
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
