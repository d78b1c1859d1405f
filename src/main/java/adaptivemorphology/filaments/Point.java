package adaptivemorphology.filaments;

/** A place or a direction in space. In a plane, z is 0. */
class Point {
    static final Point ZERO = new Point(0, 0, 0);

    final double x;
    final double y;
    final double z;

    Point(double x, double y, double z) {
        this.x = x;
        this.y = y;
        this.z = z;
    }

    Point plus(Point other) {
        return plus(1, other);
    }

    Point plus(double times, Point other) {
        return new Point(x + times * other.x, y + times * other.y, z + times * other.z);
    }

    Point minus(Point other) {
        return plus(-1, other);
    }

    Point times(double factor) {
        return times(factor, factor, factor);
    }

    Point times(double alongX, double alongY, double alongZ) {
        return new Point(x * alongX, y * alongY, z * alongZ);
    }

    /** That share of the way to the other. */
    Point towards(Point other, double share) {
        return plus(share, other.minus(this));
    }

    double dot(Point other) {
        return x * other.x + y * other.y + z * other.z;
    }

    double length() {
        return Math.sqrt(dot(this));
    }

    double distance(Point other) {
        double dx = x - other.x;
        double dy = y - other.y;
        double dz = z - other.z;
        return Math.sqrt(dx * dx + dy * dy + dz * dz);
    }

    /** Of length 1, unless it is 0. */
    Point unit() {
        return times(1 / Math.max(Double.MIN_NORMAL, length()));
    }

    /** How far this leads away from the line along a unit vector. */
    double across(Point unit) {
        return plus(-dot(unit), unit).length();
    }

    /** Between two unit vectors, in degrees. */
    double angle(Point other) {
        return Math.toDegrees(Math.acos(Math.max(-1, Math.min(1, dot(other)))));
    }
}
