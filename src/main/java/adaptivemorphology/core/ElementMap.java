package adaptivemorphology.core;

import java.util.List;

/** The elements that an adaptive filter uses on one image, for a look at them. One thread at a time may ask. */
public interface ElementMap {
    /** The pixels {x, y, z} of the element at a pixel, all counted from the image's corner; none at a NaN pixel. */
    List<int[]> at(int x, int y, int z);
}
