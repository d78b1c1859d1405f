package adaptivemorphology.core.internal.settings;

/** The stated limits, and the checks that enforce them with a message for users. */
public final class Limits {
    /** Radius of a fixed element, and the largest scale or marker size. */
    public static final int RADIUS = 1000;
    /** Levels of a pyramid or a granulometry. */
    public static final int LEVELS = 256;
    /** Repetitions of a unit operator. */
    public static final int ITERATIONS = 1000;
    /** Pixels processed together: a plane in 2-D, a volume in 3-D. */
    public static final int PIXELS = 1_000_000_000;
    /** Any other real setting; far above use, and far below overflow. */
    public static final int NUMBER = 1_000_000;

    private Limits() {}

    public static double inRange(String name, double value, double min, double max) {
        if (value >= min && value <= max) return value;
        throw new IllegalArgumentException(
                name + " must be from " + Names.of(min) + " to " + Names.of(max) + ", not " + Names.of(value) + ".");
    }

    public static int inRange(String name, int value, int min, int max) {
        return (int) inRange(name, (double) value, min, max);
    }

    public static double positive(String name, double value) {
        if (value > 0 && Double.isFinite(value)) return value;
        throw new IllegalArgumentException(name + " must be above 0, not " + Names.of(value) + ".");
    }

    /** The value as an int; {@code purpose} completes "must be a whole number for …". */
    public static int whole(String name, double value, String purpose) {
        if (value == Math.rint(value)) return (int) value;
        throw new IllegalArgumentException(
                name + " must be a whole number for " + purpose + ", not " + Names.of(value) + ".");
    }

    public static void checkPixels(long width, long height, long depth) {
        if ((double) width * height * depth <= PIXELS) return;
        throw new IllegalArgumentException(width + "x" + height + "x" + depth + " pixels are more than the " + PIXELS
                + " that can be processed together. Crop the image, or process a stack in 2D.");
    }
}
