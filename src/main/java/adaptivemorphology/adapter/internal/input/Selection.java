package adaptivemorphology.adapter.internal.input;

import adaptivemorphology.core.internal.image.Box;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Volume;
import ij.gui.Roi;
import ij.process.ImageProcessor;
import java.awt.Rectangle;
import java.util.Arrays;

/** The area selection of an image, which applies to all its planes. */
public final class Selection {
    /** Null if everything is selected. */
    private final Rectangle bounds;
    /** Covers the bounds; null if they are filled. */
    private final ImageProcessor mask;

    Selection(Source source) {
        Roi roi = source.image.getRoi();
        bounds = roi == null || !roi.isArea() ? null : roi.getBounds();
        mask = bounds == null ? null : roi.getMask();
    }

    public boolean isEverything() {
        return bounds == null;
    }

    /** The row from (left, y) on, with the values of {@code outside} where it is not selected. */
    public float[] merge(int left, int y, float[] inside, float[] outside) {
        if (bounds == null) return inside;
        float[] merged = outside.clone();
        for (int i = 0, x = left; i < merged.length; i++, x++) {
            if (bounds.contains(x, y) && (mask == null || mask.getPixel(x - bounds.x, y - bounds.y) != 0)) {
                merged[i] = inside[i];
            }
        }
        return merged;
    }

    Raster mask(Raster like) {
        return new Raster(like) {
            @Override
            public Volume read(Box box) {
                float[] zeros = new float[box.width];
                float[] holes = new float[box.width];
                Arrays.fill(holes, Float.NaN);
                return Volume.read(this, box, false, r -> merge(box.x, box.y + r % box.height, zeros, holes));
            }
        };
    }
}
