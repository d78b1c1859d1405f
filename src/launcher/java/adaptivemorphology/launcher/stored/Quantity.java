package adaptivemorphology.launcher.stored;

import adaptivemorphology.adapter.internal.input.VoxelSize;
import ij.measure.Calibration;
import java.math.BigDecimal;
import java.math.MathContext;

/** A pixel size or a time step. */
public record Quantity(double value, Unit unit) {
    public static final Quantity UNKNOWN = new Quantity(0, Unit.PIXEL);

    /** The size along X, Y, Z or T. */
    public static Quantity along(char axis, Calibration calibration) {
        return switch (axis) {
            case 'X' -> new Quantity(calibration.pixelWidth, Unit.of(calibration.getXUnit()));
            case 'Y' -> new Quantity(calibration.pixelHeight, Unit.of(calibration.getYUnit()));
            case 'Z' ->
                VoxelSize.lacksDepth(calibration)
                        ? UNKNOWN
                        : new Quantity(calibration.pixelDepth, Unit.of(calibration.getZUnit()));
            case 'T' -> new Quantity(calibration.frameInterval, Unit.of(calibration.getTimeUnit()));
            default -> UNKNOWN;
        };
    }

    public boolean isKnown() {
        return value > 0 && Double.isFinite(value);
    }

    /** Unchanged where a unit is not known. */
    double in(Unit other) {
        if (unit.equals(other) || !unit.isNamed() || !other.isNamed()) return value;
        // So that 300 nm are 0.3 µm, not 0.30000000000000004.
        return new BigDecimal(value * unit.size() / other.size(), new MathContext(14)).doubleValue();
    }
}
