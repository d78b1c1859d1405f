package adaptivemorphology.adapter.internal.input;

import adaptivemorphology.adapter.internal.pixels.PixelRows;
import ij.ImagePlus;
import ij.process.ImageProcessor;
import ij.process.LUT;
import java.awt.Rectangle;
import java.util.Arrays;

/** Turns stored values into the brightness that is seen: through a palette or an inverting table, on white. */
public final class Shown {
    /** The property in which an image may keep the opacity of its pixels, as an 8-bit processor. */
    public static final String OPACITY = "Opacity";

    /** The brightness of each 8-bit value; null if there is no palette to follow. */
    private final float[] palette;

    private final boolean inverted;
    private final float white;
    private final ImageProcessor opacity;

    Shown(ImagePlus image) {
        boolean hasTable = image.getBitDepth() != 24 && !image.isComposite();
        palette = hasTable && image.getBitDepth() == 8
                ? brightnesses(image.getProcessor().getLut())
                : null;
        inverted = hasTable && image.isInvertedLut();
        white = image.getBitDepth() == 8 ? 255 : image.getBitDepth() == 16 ? 65535 : 0;
        ImageProcessor kept = (ImageProcessor) image.getProperty(OPACITY);
        // It does not fit an image that has been cropped since.
        opacity = kept != null && kept.getWidth() == image.getWidth() && kept.getHeight() == image.getHeight()
                ? kept
                : null;
    }

    private static float[] brightnesses(LUT lut) {
        int[] colours = new int[256];
        Arrays.setAll(colours, lut::getRGB);
        return PixelRows.read(colours, PixelRows.LUMA, 0, new float[colours.length]);
    }

    /** Of the pixels that were read from a region. */
    Object of(Object pixels, Rectangle region) {
        if (palette == null && !inverted && opacity == null) return pixels;
        float[] values = PixelRows.read(pixels, 0, 0, new float[region.width * region.height]);
        for (int i = 0; i < values.length; i++) {
            float own = palette != null ? palette[(int) values[i]] : inverted ? white - values[i] : values[i];
            int solid = opacity == null ? 255 : opacity.get(region.x + i % region.width, region.y + i / region.width);
            values[i] = solid == 255 ? own : white + (own - white) * solid / 255;
        }
        return values;
    }
}
