package adaptivemorphology.filaments;

import adaptivemorphology.core.internal.image.Volume;

/** How a smooth image curves down at a pixel: its second differences, negated. Beyond its border it is mirrored. */
final class Curvature {
    /** Raises the ratio of two eigenvalues to the power 32. */
    private static final int SQUARINGS = 5;

    private final boolean plane;
    private final double xx;
    private final double yy;
    private final double zz;
    private final double xy;
    private final double xz;
    private final double yz;

    Curvature(Volume f, int x, int y, int z) {
        plane = !f.is3D();
        float[] above = f.row(mirrored(y - 1, f.height), z);
        float[] row = f.row(y, z);
        float[] below = f.row(mirrored(y + 1, f.height), z);
        int left = mirrored(x - 1, f.width);
        int right = mirrored(x + 1, f.width);
        xx = 2.0 * row[x] - row[left] - row[right];
        yy = 2.0 * row[x] - above[x] - below[x];
        xy = ((double) above[right] + below[left] - above[left] - below[right]) / 4;
        zz = plane ? 0 : along(f, x, y, z, 0, 0, 1);
        xz = plane ? 0 : (along(f, x, y, z, 1, 0, 1) - along(f, x, y, z, 1, 0, -1)) / 4;
        yz = plane ? 0 : (along(f, x, y, z, 0, 1, 1) - along(f, x, y, z, 0, 1, -1)) / 4;
    }

    private static double along(Volume f, int x, int y, int z, int dx, int dy, int dz) {
        return 2.0 * at(f, x, y, z) - at(f, x - dx, y - dy, z - dz) - at(f, x + dx, y + dy, z + dz);
    }

    /** A pixel that is at most one step outside the image. */
    static float at(Volume f, int x, int y, int z) {
        return f.row(mirrored(y, f.height), mirrored(z, f.depth))[mirrored(x, f.width)];
    }

    private static int mirrored(int index, int size) {
        return index < 0 ? Math.min(1, size - 1) : index < size ? index : Math.max(0, size - 2);
    }

    double along(Point u) {
        return xx * u.x * u.x
                + yy * u.y * u.y
                + zz * u.z * u.z
                + 2 * (xy * u.x * u.y + xz * u.x * u.z + yz * u.y * u.z);
    }

    /** The mean over the directions at right angles to a unit vector. */
    double across(Point u) {
        return (xx + yy + zz - along(u)) / (plane ? 1 : 2);
    }

    /** The unit vector along which it curves down least. */
    Point axis() {
        if (plane) {
            double half = (xx - yy) / 2;
            double root = Math.sqrt(half * half + xy * xy);
            return (half > 0 ? new Point(-xy, half + root, 0) : new Point(root - half, -xy, 0)).unit();
        }
        // The matrix is taken from a bound on its eigenvalues, so that the least becomes the greatest.
        double bound = Math.sqrt(xx * xx + yy * yy + zz * zz + 2 * (xy * xy + xz * xz + yz * yz));
        Point a = new Point(bound - xx, -xy, -xz).times(1 / bound);
        Point b = new Point(-xy, bound - yy, -yz).times(1 / bound);
        Point c = new Point(-xz, -yz, bound - zz).times(1 / bound);
        for (int i = 0; i < SQUARINGS; i++) {
            Point first = new Point(a.dot(a), a.dot(b), a.dot(c));
            Point second = new Point(first.y, b.dot(b), b.dot(c));
            c = new Point(first.z, second.z, c.dot(c));
            a = first;
            b = second;
        }
        return (a.x >= b.y && a.x >= c.z ? a : b.y >= c.z ? b : c).unit();
    }
}
