package adaptivemorphology.batch.internal;

import adaptivemorphology.adapter.internal.pixels.RegionImage;
import adaptivemorphology.adapter.internal.pixels.Spool;
import adaptivemorphology.runner.internal.BlockRunner;
import ij.ImagePlus;
import java.util.List;

/** What is done to each image: one command, or a macro. */
interface Treatment {
    /** The line that tells in a result's Info what made it. */
    String line();

    /** What a reader needs to do the same. */
    default String recipe() {
        return line();
    }

    /** Whether that version, with that line, gave what this gives. */
    boolean isSame(String version, String line);

    /** The same, but with its table, if it has to be asked for one. */
    default Treatment measuring() {
        return this;
    }

    /** Markers, pilots and the like. */
    List<ImagePlus> otherInputs();

    /** A large result may wait in the spool, or in the runner's blocks. */
    Products apply(RegionImage input, Spool spool, BlockRunner blocks);

    /** What it makes of one pixel, which tells in a moment what kinds of results to expect. Null if it cannot tell. */
    Products rehearse(RegionImage input);

    /** Whether it is known to give ROIs, if it finds any objects. */
    boolean givesRois();

    /** Whether several images can be treated at a time, on any threads. */
    boolean isThreadSafe();
}
