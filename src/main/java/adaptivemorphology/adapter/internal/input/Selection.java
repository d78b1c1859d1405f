package adaptivemorphology.adapter.internal.input;

import adaptivemorphology.core.internal.image.Box;
import adaptivemorphology.core.internal.image.Part;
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

    public Volume withHolesOutside(Volume f) {
        Box box = Part.placeOf(f);
        float[] holes = new float[f.width];
        Arrays.fill(holes, Float.NaN);
        return Volume.read(f, box, false, r -> merge(box.x, box.y + r % f.height, f.row(r), holes));
    }
}
