package adaptivemorphology.adapter.internal.input;

import ij.measure.Calibration;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/**
 * The z step that a calibration stands for. Where pixels have a size but the distance between slices is unknown, that
 * distance is one "pixel": voxels are taken as cubes, and no file that is written gets a depth.
 */
public final class VoxelSize {
    /** Names of lengths, each with its size in metres. */
    private static final String[] LENGTHS = {
        "pm|picomet(er|re)s? 1e-12",
        "å|a|angstroms?|ångströms? 1e-10",
        "nm|nanomet(er|re)s? 1e-9",
        "[uµμ]m|\\\\u00b5m|microns?|micromet(er|re)s? 1e-6",
        "mm|millimet(er|re)s? 1e-3",
        "cm|centimet(er|re)s? 1e-2",
        "in|inch(es)? 0.0254",
        "m|met(er|re)s? 1",
        "km|kilomet(er|re)s? 1e3"
    };

    private static final String REMEDY = " Correct it in Image > Properties, or give z_step.";

    private VoxelSize() {}

    /** The unit of lengths in a table. ImageJ leaves that of a TIFF blank if its resolution has none. */
    public static String unit(Calibration calibration) {
        if (!calibration.getUnit().trim().isEmpty()) return calibration.getUnit();
        return calibration.pixelWidth == 1 && calibration.pixelHeight == 1 ? "pixel" : "unit";
    }

    public static void forgetDepth(Calibration calibration) {
        calibration.pixelDepth = 1;
        calibration.setZUnit("pixel");
    }

    public static boolean lacksDepth(Calibration calibration) {
        if (calibration.pixelDepth != 1 || Double.isNaN(inMetres(calibration.getXUnit()))) return false;
        // A file that has a print resolution and no depth gets an inch or a centimetre from ImageJ.
        double zUnit = inMetres(calibration.getZUnit());
        return calibration.getZUnit().matches("pixels?") || zUnit == inMetres("inch") || zUnit == inMetres("cm");
    }

    static double zStep(Calibration calibration) {
        if (lacksDepth(calibration)) return 1;
        double xUnit = inMetres(calibration.getXUnit());
        double zUnit = inMetres(calibration.getZUnit());

        boolean sameUnit = xUnit == zUnit || calibration.getXUnit().equalsIgnoreCase(calibration.getZUnit());
        double step = Math.abs(calibration.pixelDepth / calibration.pixelWidth) * (sameUnit ? 1 : zUnit / xUnit);
        if (step >= 1e-3 && step <= 1e6)
            return sameUnit ? step : new BigDecimal(step, MathContext.DECIMAL32).doubleValue();
        if (!sameUnit && Double.isNaN(zUnit / xUnit)) {
            throw new IllegalArgumentException("The voxel depth is in " + calibration.getZUnit()
                    + " and the pixel width in " + calibration.getXUnit() + ", which cannot be compared." + REMEDY);
        }
        throw new IllegalArgumentException(
                "The voxel depth is " + step + " times the pixel width, which cannot be right." + REMEDY);
    }

    /** NaN if it is no length. */
    private static double inMetres(String unit) {
        for (String length : LENGTHS) {
            String[] parts = length.split(" ");
            if (unit.trim().toLowerCase(Locale.ROOT).matches(parts[0])) return Double.parseDouble(parts[1]);
        }
        return Double.NaN;
    }
}
