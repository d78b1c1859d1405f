package adaptivemorphology.filaments;

import java.nio.LongBuffer;

/** A point where the enhanced image is higher than to either side of a line. It is exact to a fraction of a pixel. */
final class Crest extends Point {
    /** How many numbers {@link #write} puts. */
    static final int LONGS = 13;

    /** The index of its pixel in the whole image. */
    final long order;
    /** The line's direction: a unit vector, of either sense. */
    final Point axis;
    /** The direction of a second line through the point, as at a crossing; or 0. */
    final Point second;
    /** The value of the enhanced image. */
    final float strength;
    /** How sharply the image itself curves down across the line. It is proportional to the line's brightness. */
    final float contrast;
    /** How sharply it curves along the line, up or down. On a true line that is noise alone. */
    final float roughness;
    /** Set by {@link Evidence}, once all crests are known. */
    double evidence;

    Crest(long order, Point at, Point axis, Point second, float strength, float contrast, float roughness) {
        super(at.x, at.y, at.z);
        this.order = order;
        this.axis = axis;
        this.second = second;
        this.strength = strength;
        this.contrast = contrast;
        this.roughness = roughness;
    }

    /** The cosine between a unit vector and the nearer of its directions. */
    double agreement(Point direction) {
        return Math.max(Math.abs(axis.dot(direction)), Math.abs(second.dot(direction)));
    }

    void write(LongBuffer out) {
        out.put(order);
        for (double value : new double[] {
            x, y, z, axis.x, axis.y, axis.z, second.x, second.y, second.z, strength, contrast, roughness
        }) {
            out.put(Double.doubleToRawLongBits(value));
        }
    }

    static Crest read(LongBuffer in) {
        return new Crest(
                in.get(), point(in), point(in), point(in), (float) next(in), (float) next(in), (float) next(in));
    }

    private static Point point(LongBuffer in) {
        return new Point(next(in), next(in), next(in));
    }

    private static double next(LongBuffer in) {
        return Double.longBitsToDouble(in.get());
    }
}
