package adaptivemorphology.adapter.internal.pixels;

import ij.ImagePlus;
import java.awt.Rectangle;

/** An image that is read in parts, so that not even one plane needs to fit in memory. */
public interface RegionImage {
    /**
     * All about the image but its size and pixels: title, type, axes, calibration, LUTs, labels and Info. The planes
     * of this stand-in may have any size.
     */
    ImagePlus header();

    int width();

    int height();

    /**
     * The region of the plane with that stack index, counted from 1, as a pixel array of the header's type. The caller
     * does not change it. Any number of threads may read at once.
     */
    Object read(int index, Rectangle region);

    /** Whether the values name regions, and so must not be averaged. */
    default boolean holdsLabels() {
        return false;
    }

    static RegionImage of(ImagePlus image) {
        return image instanceof FileImage ? ((FileImage) image).regions : new OpenImage(image);
    }
}
