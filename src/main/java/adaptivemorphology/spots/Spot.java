package adaptivemorphology.spots;

import java.nio.LongBuffer;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/** One spot. Its position counts from the centre of the first pixel, in pixels and slices. */
public final class Spot {
    static final Comparator<Spot> READING_ORDER = Comparator.<Spot>comparingLong(spot -> Math.round(spot.z))
            .thenComparingLong(spot -> Math.round(spot.y))
            .thenComparingLong(spot -> Math.round(spot.x));

    public final double x;
    public final double y;
    public final double z;
    /** The sum of its pixels above the ground, or for a dark spot below it. */
    public final double intensity;
    /** The median of a ring around it. */
    public final double ground;
    /** How far it stands out, in spreads of its surroundings. */
    public final double score;
    /** In pixels. That of one spot is too noisy to tell. */
    final double radius;

    Spot(double x, double y, double z, double intensity, double ground, double score, double radius) {
        this.x = x;
        this.y = y;
        this.z = z;
        this.intensity = intensity;
        this.ground = ground;
        this.score = score;
        this.radius = radius;
    }

    /** Reads what {@link #numbers} gave. */
    Spot(LongBuffer numbers) {
        this(next(numbers), next(numbers), next(numbers), next(numbers), next(numbers), next(numbers), next(numbers));
    }

    private static double next(LongBuffer numbers) {
        return Double.longBitsToDouble(numbers.get());
    }

    /** The form in which blocks hand spots on. */
    LongStream numbers() {
        return DoubleStream.of(x, y, z, intensity, ground, score, radius).mapToLong(Double::doubleToLongBits);
    }
}
