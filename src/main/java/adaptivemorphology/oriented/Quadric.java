package adaptivemorphology.oriented;

/** A positive quadratic form q of offsets in pixels; the ellipse or ellipsoid is q ≤ 1. */
final class Quadric {
    /** Absorbs rounding, so that a pixel on the outline is inside. */
    static final double SLACK = 1e-7;

    final double xx;

    private final double yy;
    private final double zz;
    private final double xy;
    private final double xz;
    private final double yz;

    private Quadric(double xx, double yy, double zz, double xy, double xz, double yz) {
        this.xx = xx;
        this.yy = yy;
        this.zz = zz;
        this.xy = xy;
        this.xz = xz;
        this.yz = yz;
    }

    /** The ellipsoid with one semi-axis along a unit vector, and the other all around it. */
    static Quadric around(double[] axis, double along, double across, double zStep) {
        double base = 1 / (across * across);
        double extra = 1 / (along * along) - base;
        double x = axis[0];
        double y = axis[1];
        double z = axis[2] * zStep;
        return new Quadric(
                base + extra * x * x,
                base + extra * y * y,
                base * zStep * zStep + extra * z * z,
                extra * x * y,
                extra * x * z,
                extra * y * z);
    }

    /** The q of an offset within a plane. */
    double at(int dx, int dy) {
        return xx * dx * dx + 2 * xy * dx * dy + yy * dy * dy;
    }

    Quadric plus(Quadric o) {
        return new Quadric(xx + o.xx, yy + o.yy, zz + o.zz, xy + o.xy, xz + o.xz, yz + o.yz);
    }

    /** Visits the runs along x where q ≤ limit, as far as the margins of the tiling go. */
    void forRuns(double limit, Patchwork tiling, Run run) {
        // Completed squares: q = xx (dx − middle)² + rowCurve (dy − middleRow)² + planeCurve dz².
        double inverse = 1 / xx;
        double rowCurve = yy - xy * xy * inverse;
        double tilt = (yz - xy * xz * inverse) / rowCurve;
        double planeCurve = zz - xz * xz * inverse - rowCurve * tilt * tilt;
        double outline = limit * (1 + SLACK);
        int planes = (int) Math.min(tiling.marginZ, Math.sqrt(outline / planeCurve));
        for (int dz = -planes; dz <= planes; dz++) {
            double ofPlane = planeCurve * dz * dz;
            double middleRow = -tilt * dz;
            double rows = Math.sqrt(Math.max(0, outline - ofPlane) / rowCurve);
            int lastRow = Math.min(tiling.marginY, (int) Math.floor(middleRow + rows));
            for (int dy = Math.max(-tiling.marginY, (int) Math.ceil(middleRow - rows)); dy <= lastRow; dy++) {
                double least = ofPlane + rowCurve * (dy - middleRow) * (dy - middleRow);
                double middle = -(xy * dy + xz * dz) * inverse;
                double reach = Math.sqrt(Math.max(0, outline - least) * inverse);
                int first = Math.max(-tiling.marginX, (int) Math.ceil(middle - reach));
                int last = Math.min(tiling.marginX, (int) Math.floor(middle + reach));
                if (first <= last) run.visit(first, last, dy, dz, middle, least);
            }
        }
    }

    /** The offsets first … last in the row at (dy, dz), along which q = least + xx (dx − middle)². */
    interface Run {
        void visit(int first, int last, int dy, int dz, double middle, double least);
    }
}
