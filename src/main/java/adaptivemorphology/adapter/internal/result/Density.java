package adaptivemorphology.adapter.internal.result;

import adaptivemorphology.adapter.internal.result.Level.Kind;
import ij.measure.Calibration;
import java.util.List;

/**
 * Carries a density calibration over to a result. ImageJ has none for 32-bit images, so there it goes into the values.
 * Differences take the slope of a straight line but not its offset, and nothing of a curve.
 */
final class Density {
    private final Calibration input;
    private final boolean straight;
    private final boolean applies;
    private final boolean allGrey;
    private final boolean toFloat;

    Density(Calibration input, List<Level> levels, int bitDepth) {
        this.input = input;
        straight = input.getFunction() == Calibration.STRAIGHT_LINE;
        allGrey = levels.stream().allMatch(level -> level.kind == Kind.GREY);
        boolean greyScale = levels.stream().allMatch(level -> level.kind.compareTo(Kind.SIGNED) <= 0);
        applies = input.calibrated() && (straight ? greyScale : allGrey);
        toFloat = bitDepth == 32;
    }

    float[] convert(float[] row, Kind kind) {
        if (!applies || !toFloat) return row;
        float[] converted = new float[row.length];
        for (int x = 0; x < row.length; x++) converted[x] = (float) convert(row[x], kind);
        return converted;
    }

    double convert(double stored, Kind kind) {
        if (!applies || !toFloat) return stored;
        if (straight) return (kind == Kind.GREY ? input.getCoefficients()[0] : 0) + input.getCoefficients()[1] * stored;
        float[] table = input.getCTable();
        double clipped = Math.max(0, Math.min(table.length - 1, stored));
        int below = (int) Math.min(table.length - 2, clipped);
        return table[below] + (clipped - below) * (table[below + 1] - table[below]);
    }

    Calibration ofResult() {
        Calibration result = input.copy();
        if (!input.calibrated() || applies && allGrey && !toFloat) return result;
        result.disableDensityCalibration();
        if (!applies) return result;
        result.setValueUnit(input.getValueUnit());
        double slope = straight ? input.getCoefficients()[1] : 1;
        if (!toFloat && slope != 1) {
            result.setFunction(Calibration.STRAIGHT_LINE, new double[] {0, slope}, input.getValueUnit());
        }
        return result;
    }
}
