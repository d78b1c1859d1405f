package adaptivemorphology.files.internal;

import adaptivemorphology.adapter.internal.input.VoxelSize;
import adaptivemorphology.files.internal.tiff.Directory;
import adaptivemorphology.files.internal.tiff.Tag;
import ij.measure.Calibration;
import java.io.IOException;

/** Corrects the pixel sizes that ImageJ takes from a TIFF file: it drops some units, and makes up some sizes. */
public final class TiffSizes {
    public static final String NO_DEPTH =
            "It gives no distance between its slices, which is taken to be the pixel width.";

    private static final int INCH = 2;
    private static final int CENTIMETRE = 3;
    private static final double MICRONS_IN_A_CENTIMETRE = 1e4;

    private TiffSizes() {}

    /** Returns whether the size of a pixel was wrong. */
    public static boolean correct(Directory page, Calibration calibration) throws IOException {
        long unit = page.number(Tag.RESOLUTION_UNIT, 0);
        if (unit != INCH && unit != CENTIMETRE || states(page, "unit")) return false;
        double across = page.fraction(Tag.X_RESOLUTION);
        double down = page.fraction(Tag.Y_RESOLUTION);
        if (!(across > 0 && Double.isFinite(across))) {
            calibration.setUnit("pixel");
            calibration.pixelWidth = 1;
            calibration.pixelHeight = 1;
            return true;
        }
        // Bio-Formats writes ImageJ's description without a unit, and ImageJ then drops that of the resolution.
        boolean dropped = unit == CENTIMETRE && page.text(Tag.DESCRIPTION).startsWith("ImageJ");
        if (dropped) {
            calibration.setUnit("µm");
            calibration.pixelWidth = MICRONS_IN_A_CENTIMETRE / across;
            calibration.pixelHeight = MICRONS_IN_A_CENTIMETRE / down;
        }
        boolean lacksHeight = !(down > 0 && Double.isFinite(down));
        if (lacksHeight) calibration.pixelHeight = calibration.pixelWidth;
        return dropped || lacksHeight;
    }

    /** Whether pixels have a size, and slices no distance. Beside its own unit, ImageJ leaves out a distance of 1. */
    public static boolean lacksDepth(Directory page, Calibration calibration) throws IOException {
        boolean hasUnit = !calibration.getUnit().trim().matches("|pixels?");
        return VoxelSize.lacksDepth(calibration) || hasUnit && !states(page, "unit") && !states(page, "spacing");
    }

    private static boolean states(Directory page, String key) throws IOException {
        String description = page.text(Tag.DESCRIPTION);
        return description.startsWith("ImageJ") && description.contains("\n" + key + "=");
    }
}
