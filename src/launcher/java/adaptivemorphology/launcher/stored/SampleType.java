package adaptivemorphology.launcher.stored;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.function.Consumer;

/**
 * How a file stores a value, and which of ImageJ's types holds it.
 *
 * @param kind as in NumPy: u, i, f, or b for false and true
 */
public record SampleType(char kind, int bits) {
    public static final SampleType UINT8 = new SampleType('u', 8);
    public static final SampleType UINT32 = new SampleType('u', 32);
    public static final SampleType INT16 = new SampleType('i', 16);

    private static final String ROUNDED =
            "Its %s values do not all fit a 32-bit float exactly, and are rounded to about seven digits.";

    public static SampleType of(char kind, int bits) throws IOException {
        SampleType type = new SampleType(kind, bits);
        boolean known = kind == 'f' ? bits == 16 || bits == 32 || bits == 64 : "uib".indexOf(kind) >= 0 && bits <= 64;
        if (!known || bits < 1)
            throw new IOException("its samples are of the type " + type + ", which is not supported");
        return type;
    }

    /** ImageJ stores these with an offset. */
    public boolean isSigned16() {
        return kind == 'i' && bits == 16;
    }

    /** What a value takes once it is unpacked: 1, 2, 4 or 8. */
    public int bytes() {
        return Math.max(1, Integer.highestOneBit(2 * bits - 1) / 8);
    }

    /** That of ImageJ's type. */
    public int bitDepth() {
        boolean whole = (kind == 'u' || kind == 'b') && bits <= 16 || isSigned16();
        return whole ? 8 * bytes() : 32;
    }

    /** Converts a run of unpacked values that lie {@code step} bytes apart. */
    public void convert(ByteBuffer from, int at, int step, Run to, Consumer<String> notes) {
        if (to.pixels instanceof byte[] pixels) {
            byte[] bytes = from.array();
            if (step == 1) System.arraycopy(bytes, at, pixels, to.start, to.length);
            else for (int i = 0; i < to.length; i++) pixels[to.start + i] = bytes[at + i * step];
            for (int i = to.start; kind == 'b' && i < to.start + to.length; i++)
                pixels[i] = (byte) (pixels[i] == 0 ? 0 : 255);
        } else if (to.pixels instanceof short[] pixels) {
            int offset = kind == 'i' ? 0x8000 : 0;
            for (int i = 0; i < to.length; i++) pixels[to.start + i] = (short) (from.getShort(at + i * step) ^ offset);
        } else if (!toFloats(from, at, step, to)) {
            notes.accept(ROUNDED.formatted(this));
        }
    }

    /** Returns whether all were exact. */
    private boolean toFloats(ByteBuffer from, int at, int step, Run to) {
        float[] pixels = (float[]) to.pixels;
        boolean exact = true;
        for (int i = 0; i < to.length; i++) {
            double value = get(from, at + i * step);
            pixels[to.start + i] = (float) value;
            exact &= (float) value == value || Double.isNaN(value);
        }
        // Not even a double holds these.
        for (int i = 0; kind != 'f' && bits > 53 && i < to.length; i++) {
            long value = from.getLong(at + i * step);
            long size = kind == 'i' ? Math.abs(value) : value;
            exact &= Long.numberOfLeadingZeros(size) + Long.numberOfTrailingZeros(size) >= 40;
        }
        return exact;
    }

    public double get(ByteBuffer from, int at) {
        if (kind == 'f')
            return bits == 32 ? from.getFloat(at) : bits == 64 ? from.getDouble(at) : half(from.getChar(at));
        long value = raw(from, at);
        if (kind == 'i') return value << 64 - bits >> 64 - bits;
        return value >= 0 ? value : 2.0 * (value >>> 1);
    }

    /** The value's bits, unsigned. */
    public long raw(ByteBuffer from, int at) {
        return switch (bytes()) {
            case 1 -> from.get(at) & 0xff;
            case 2 -> from.getChar(at);
            case 4 -> Integer.toUnsignedLong(from.getInt(at));
            default -> from.getLong(at);
        };
    }

    public void putRaw(ByteBuffer to, int at, long value) {
        switch (bytes()) {
            case 1 -> to.put(at, (byte) value);
            case 2 -> to.putShort(at, (short) value);
            case 4 -> to.putInt(at, (int) value);
            default -> to.putLong(at, value);
        }
    }

    /** The bits of the nearest value of this type. */
    public long bitsOf(double value) {
        if (kind != 'f') return Math.round(value);
        if (bits != 16) return bits == 32 ? Float.floatToIntBits((float) value) : Double.doubleToLongBits(value);
        if (Double.isNaN(value)) return 0x7e00;
        int exponent = Math.max(-14, Math.min(16, Math.getExponent(value)));
        double size = Math.rint(Math.scalb(Math.abs(value), 10 - exponent)) + (exponent + 14 << 10);
        return (long) Math.min(0x7c00, size) | (value < 0 ? 0x8000 : 0);
    }

    private static double half(int bits) {
        int exponent = bits >> 10 & 31;
        int fraction = bits & 1023;
        double size = exponent == 0 ? Math.scalb((double) fraction, -24) : Math.scalb(1024.0 + fraction, exponent - 25);
        if (exponent == 31) size = fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
        return bits < 0x8000 ? size : -size;
    }

    @Override
    public String toString() {
        return switch (kind) {
            case 'b' -> "bool";
            case 'u' -> "uint" + bits;
            case 'i' -> "int" + bits;
            case 'f' -> "float" + bits;
            default -> "complex or unknown";
        };
    }

    /** A stretch of one of ImageJ's pixel arrays. */
    public record Run(Object pixels, int start, int length) {}
}
