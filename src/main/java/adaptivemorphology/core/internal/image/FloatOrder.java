package adaptivemorphology.core.internal.image;

/** Floats as ints of the same order, for heaps, sorts and histograms. */
public final class FloatOrder {
    private FloatOrder() {}

    public static int key(float value) {
        return flip(Float.floatToRawIntBits(value));
    }

    public static float value(int key) {
        return Float.intBitsToFloat(flip(key));
    }

    /** A long that sorts by the value, then by the index, which a cast to int gives back. */
    public static long pack(float value, int index) {
        return (long) key(value) << 32 | index;
    }

    public static float valueOf(long packed) {
        return value((int) (packed >> 32));
    }

    private static int flip(int bits) {
        return bits ^ (bits >> 31 >>> 1);
    }
}
