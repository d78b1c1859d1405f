package adaptivemorphology.adapter.internal;

import adaptivemorphology.core.internal.image.Volume;
import ij.ImagePlus;
import ij.gui.Roi;
import ij.process.ByteProcessor;
import java.util.Arrays;

/** The area selection of an image, which applies to all its planes. */
final class Selection {
    private final byte[] mask;
    private final int width;

    Selection(ImagePlus image) {
        Roi roi = image.getRoi();
        width = image.getWidth();
        if (roi == null || !roi.isArea()) {
            mask = null;
            return;
        }
        ByteProcessor painted = new ByteProcessor(width, image.getHeight());
        painted.setValue(1);
        painted.fill(roi);
        mask = (byte[]) painted.getPixels();
    }

    boolean isEverything() {
        return mask == null;
    }

    /** Row y with the values of {@code outside} where it is not selected. */
    float[] merge(int y, float[] inside, float[] outside) {
        if (mask == null) return inside;
        float[] merged = new float[width];
        for (int x = 0; x < width; x++) merged[x] = mask[y * width + x] == 0 ? outside[x] : inside[x];
        return merged;
    }

    Volume withHolesOutside(Volume f) {
        float[] holes = new float[width];
        Arrays.fill(holes, Float.NaN);
        return Volume.read(width, f.height, f.depth, false, r -> merge(r % f.height, f.row(r), holes))
                .withUnit(f::unit)
                .withZStep(f.zStep);
    }
}
