package adaptivemorphology.launcher.stored;

import java.awt.Rectangle;
import java.io.IOException;

/** The planes of one array as a file stores them, each with one sample to a pixel. */
public interface Planes {
    int width();

    int height();

    SampleType type();

    /** The region of a plane, counted from 0 in the file's order, in the type's pixel array. Thread-safe. */
    Object read(int plane, Rectangle region) throws IOException;
}
