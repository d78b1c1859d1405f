package adaptivemorphology.filaments;

import java.nio.LongBuffer;
import java.util.stream.LongStream;

/** A point where the enhanced image is higher than to either side of a line. It is exact to a fraction of a pixel. */
final class Crest extends Point {
    /** The index of its pixel in the whole image. */
    final long order;
    /** The line's direction: a unit vector, of either sense. */
    final Point axis;
    /** The value of the enhanced image. */
    final float strength;
    /** How sharply the image itself curves down across the line. It is proportional to the line's brightness. */
    final float contrast;
    /** How sharply it curves along the line, up or down. On a true line that is noise alone. */
    final float roughness;

    Crest(long order, Point at, Point axis, float strength, float contrast, float roughness) {
        super(at.x, at.y, at.z);
        this.order = order;
        this.axis = axis;
        this.strength = strength;
        this.contrast = contrast;
        this.roughness = roughness;
    }

    void write(LongStream.Builder out) {
        out.add(order);
        for (double value : new double[] {x, y, z, axis.x, axis.y, axis.z, strength, contrast, roughness}) {
            out.add(Double.doubleToRawLongBits(value));
        }
    }

    static Crest read(LongBuffer in) {
        return new Crest(in.get(), point(in), point(in), (float) next(in), (float) next(in), (float) next(in));
    }

    private static Point point(LongBuffer in) {
        return new Point(next(in), next(in), next(in));
    }

    private static double next(LongBuffer in) {
        return Double.longBitsToDouble(in.get());
    }
}
