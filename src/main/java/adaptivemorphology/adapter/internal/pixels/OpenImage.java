package adaptivemorphology.adapter.internal.pixels;

import ij.ImagePlus;
import ij.ImageStack;
import java.awt.Rectangle;

/** An ImageJ image, read by regions. A whole plane is not copied. */
public final class OpenImage implements RegionImage {
    private final ImagePlus image;
    /** Null for a single plane: asking ImageJ for its stack would tie the image to the pixel array that it has now. */
    private final ImageStack stack;
    /** A virtual stack would read the plane again for each region. */
    private Object lastPlane;

    private int lastIndex;

    public OpenImage(ImagePlus image) {
        if (image.getWidth() == 0 || image.getProcessor() == null) {
            throw new IllegalArgumentException("The image \"" + image.getTitle() + "\" has been closed.");
        }
        this.image = image;
        stack = image.getStackSize() > 1 ? image.getStack() : null;
        lastPlane = image.getProcessor().getPixels();
    }

    @Override
    public ImagePlus header() {
        return image;
    }

    @Override
    public int width() {
        return image.getWidth();
    }

    @Override
    public int height() {
        return image.getHeight();
    }

    @Override
    public Object read(int index, Rectangle region) {
        Object plane = plane(index);
        if (region.width == width() && region.height == height()) return plane;
        Object part = PixelRows.allocate(image.getBitDepth(), region.width * region.height);
        for (int y = 0; y < region.height; y++) {
            System.arraycopy(plane, (region.y + y) * width() + region.x, part, y * region.width, region.width);
        }
        return part;
    }

    private synchronized Object plane(int index) {
        if (stack != null && index != lastIndex) {
            lastPlane = stack.getPixels(index);
            lastIndex = index;
        }
        return lastPlane;
    }
}
