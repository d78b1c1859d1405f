package adaptivemorphology.oriented;

/** Directions in space without sense, coded from 1 by where they meet a grid on three faces of a cube. */
final class Axes {
    /** Grid points from the middle of a face to its side. An axis is at most 3.4° from its code's. */
    private static final int HALF = 12;

    private static final int SIDE = 2 * HALF + 1;
    static final int COUNT = 3 * SIDE * SIDE;
    /** Raises the ratio of two eigenvalues to the power 32. */
    private static final int SQUARINGS = 5;

    private Axes() {}

    static char code(double x, double y, double z) {
        if (Math.abs(x) >= Math.abs(y) && Math.abs(x) >= Math.abs(z)) return onFace(0, y / x, z / x);
        return Math.abs(y) >= Math.abs(z) ? onFace(1, z / y, x / y) : onFace(2, x / z, y / z);
    }

    private static char onFace(int face, double u, double v) {
        return (char) (1 + (face * SIDE + Math.round(HALF * (1 + u))) * SIDE + Math.round(HALF * (1 + v)));
    }

    /** The unit vector {x, y, z} of a code. */
    static double[] vector(int code) {
        int face = (code - 1) / SIDE / SIDE;
        double u = (code - 1) / SIDE % SIDE / (double) HALF - 1;
        double v = (code - 1) % SIDE / (double) HALF - 1;
        double length = Math.sqrt(1 + u * u + v * v);
        double[] vector = new double[3];
        vector[face] = 1 / length;
        vector[(face + 1) % 3] = u / length;
        vector[(face + 2) % 3] = v / length;
        return vector;
    }

    /** The angle on screen, from 0 to under 180, and the elevation towards later slices, of a code. */
    static double[] degrees(int code) {
        double[] axis = vector(code);
        boolean flipped = axis[1] > 0 || axis[1] == 0 && axis[0] < 0;
        double angle = Math.atan2(Math.abs(axis[1]), flipped ? -axis[0] : axis[0]);
        return new double[] {Math.toDegrees(angle), Math.toDegrees(Math.asin(flipped ? -axis[2] : axis[2]))};
    }

    /**
     * The eigenvector of the least eigenvalue of a tensor {xx, yy, zz, xy, xz, yz}, which is the dominant one of its
     * adjugate. Powers of the adjugate need no special case for sheets, where any axis in the sheet will do.
     */
    static char ofLeastChange(double[] t) {
        double shift = 1e-4 * (t[0] + t[1] + t[2]);
        double xx = (t[1] + shift) * (t[2] + shift) - t[5] * t[5];
        double yy = (t[0] + shift) * (t[2] + shift) - t[4] * t[4];
        double zz = (t[0] + shift) * (t[1] + shift) - t[3] * t[3];
        double xy = t[4] * t[5] - t[3] * (t[2] + shift);
        double xz = t[3] * t[5] - t[4] * (t[1] + shift);
        double yz = t[3] * t[4] - t[5] * (t[0] + shift);
        double scale = 1 / ((xx + yy + zz) * (xx + yy + zz));
        for (int i = 0; i < SQUARINGS; i++) {
            double nextXx = scale * (xx * xx + xy * xy + xz * xz);
            double nextYy = scale * (xy * xy + yy * yy + yz * yz);
            double nextZz = scale * (xz * xz + yz * yz + zz * zz);
            double nextXy = scale * (xy * (xx + yy) + xz * yz);
            double nextXz = scale * (xz * (xx + zz) + xy * yz);
            yz = scale * (yz * (yy + zz) + xy * xz);
            xx = nextXx;
            yy = nextYy;
            zz = nextZz;
            xy = nextXy;
            xz = nextXz;
            scale = 1;
        }
        if (xx >= yy && xx >= zz) return code(xx, xy, xz);
        return yy >= zz ? code(xy, yy, yz) : code(xz, yz, zz);
    }
}
