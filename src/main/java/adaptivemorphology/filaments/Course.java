package adaptivemorphology.filaments;

/** The length and direction of one filament, or of many together. Each step counts by its length. */
public final class Course {
    /** The directions are counted in this many sectors: from 0° to 10°, and so on. */
    public static final int SECTORS = 18;

    private final double[] lengths = new double[SECTORS];
    private Point chord = Point.ZERO;
    private double length;
    private double inPlane;
    private double rise;
    /** Angles are doubled before they are summed, so that opposite senses add up. */
    private double cosines;

    private double sines;

    Course() {}

    void add(Point step) {
        double flat = Math.sqrt(step.x * step.x + step.y * step.y);
        chord = chord.plus(step);
        length += step.length();
        rise += Math.abs(step.z);
        if (flat == 0) return;
        inPlane += flat;
        cosines += (step.x * step.x - step.y * step.y) / flat;
        sines -= 2 * step.x * step.y / flat;
        lengths[Math.floorMod((int) Math.floor(Math.atan2(-step.y, step.x) / Math.PI * SECTORS), SECTORS)] += flat;
    }

    public double length() {
        return length;
    }

    /** Of one filament: its length over the distance between its ends. NaN for a ring. */
    public double tortuosity() {
        return chord.length() > 1e-6 * length ? length / chord.length() : Double.NaN;
    }

    /** The mean direction as seen from above: from 0 to under 180 degrees, counter-clockwise on screen from +x. */
    public double angle() {
        return inPlane == 0 ? Double.NaN : (Math.toDegrees(Math.atan2(sines, cosines)) / 2 + 180) % 180;
    }

    /** The mean slope against the plane of the slices, from 0 to 90 degrees. */
    public double tilt() {
        return Math.toDegrees(Math.atan2(rise, inPlane));
    }

    /** As seen from above: 1 if all runs in one direction, and 0 if no direction is preferred. */
    public double alignment() {
        return Math.hypot(cosines, sines) / inPlane;
    }

    /** The length in each sector of directions, as seen from above. */
    public double[] directions() {
        return lengths.clone();
    }
}
