package adaptivemorphology.adapter.internal.input;

import adaptivemorphology.core.internal.image.Holes;
import ij.ImagePlus;
import ij.measure.Calibration;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** Brings the stored values of one image to the scale of another, by way of their density calibrations. */
final class GreyScale {
    static final GreyScale SAME = new GreyScale(null, 1);

    /** By what differences grow; 1 under a curve. */
    final double slope;

    /** Null if values stay as they are. */
    private final DoubleUnaryOperator function;

    private GreyScale(DoubleUnaryOperator function, double slope) {
        this.function = function;
        this.slope = slope;
    }

    static GreyScale shift(double amount) {
        return amount == 0 ? SAME : new GreyScale(value -> value + amount, 1);
    }

    static GreyScale calibrated(ImagePlus image) {
        float[] table = table(image);
        return table == null ? SAME : new GreyScale(value -> table[(int) value], 1);
    }

    /** The scale under which a value means the same in both. Curves are followed only if that is asked for. */
    static GreyScale between(ImagePlus from, ImagePlus to, boolean alongCurves) {
        float[] fromTable = table(from);
        float[] toTable = table(to);
        if (Arrays.equals(fromTable, toTable)) return SAME;
        double[] there = line(from);
        double[] back = line(to);
        if (there != null && back != null) {
            return new GreyScale(
                    value -> (there[0] + there[1] * value - back[0]) / back[1], Math.abs(there[1] / back[1]));
        }
        if (!alongCurves) return SAME;
        DoubleUnaryOperator meaning = fromTable == null ? value -> value : value -> fromTable[(int) value];
        return new GreyScale(toTable == null ? meaning : meaning.andThen(inverse(toTable, to)), 1);
    }

    boolean isSame() {
        return function == null;
    }

    /** Changes the row, and returns it. */
    float[] apply(float[] row) {
        for (int x = 0; function != null && x < row.length; x++) {
            if (!Holes.isHole(row[x])) row[x] = (float) function.applyAsDouble(row[x]);
        }
        return row;
    }

    private static float[] table(ImagePlus image) {
        Calibration calibration = image.getCalibration();
        return calibration.calibrated() && image.getBitDepth() <= 16 ? calibration.getCTable() : null;
    }

    /** Offset and slope; null for a curve. */
    private static double[] line(ImagePlus image) {
        if (table(image) == null) return new double[] {0, 1};
        Calibration calibration = image.getCalibration();
        boolean straight = calibration.getFunction() == Calibration.STRAIGHT_LINE;
        return straight && calibration.getCoefficients()[1] != 0 ? calibration.getCoefficients() : null;
    }

    private static DoubleUnaryOperator inverse(float[] table, ImagePlus owner) {
        int last = table.length - 1;
        float sign = Math.signum(table[last] - table[0]);
        float[] rising = new float[table.length];
        for (int i = 0; i <= last; i++) {
            rising[i] = sign * table[i] + 0f;
            if (sign != 0 && (i == 0 || rising[i] >= rising[i - 1])) continue;
            throw new IllegalArgumentException("The density calibration of \"" + owner.getTitle() + "\" does not only"
                    + " rise or only fall, so another image cannot be brought to its scale. Convert both to 32-bit.");
        }
        return meaning -> {
            float value = (float) Math.max(rising[0], Math.min(rising[last], sign * meaning)) + 0f;
            int found = Arrays.binarySearch(rising, value);
            int below = -found - 2;
            return found >= 0 ? found : below + (value - rising[below]) / (rising[below + 1] - rising[below]);
        };
    }
}
