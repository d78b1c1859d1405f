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

    /** The header, in a form from which {@link #of} finds this image again. */
    default ImagePlus standIn() {
        ImagePlus header = header();
        header.setProperty(RegionImage.class.getName(), this);
        return header;
    }

    static RegionImage of(ImagePlus image) {
        Object behind = image.getProperty(RegionImage.class.getName());
        return behind == null ? new OpenImage(image) : (RegionImage) behind;
    }
}
