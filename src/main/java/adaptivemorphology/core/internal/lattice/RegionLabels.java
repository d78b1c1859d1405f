package adaptivemorphology.core.internal.lattice;

import adaptivemorphology.core.internal.image.Volume;
import java.math.BigInteger;

/** Numbered regions on a lattice. */
public final class RegionLabels {
    /** Floats hold every whole number up to this one. */
    private static final int EXACT = 1 << 24;

    /** Numbers above {@link #EXACT} are written as the floats that follow it: the number plus this gives the bits. */
    private static final int TO_BITS = Float.floatToIntBits(EXACT) - EXACT;

    private static final int MOST = Float.floatToIntBits(Float.MAX_VALUE) - TO_BITS;

    /** The region of each cell, from 1 on; 0 for none. */
    public final int[] labels;

    private final Lattice lattice;
    private final IntStack pending = new IntStack();
    private int count;

    public RegionLabels(Lattice lattice) {
        this.lattice = lattice;
        labels = new int[lattice.size];
    }

    public int count() {
        return count;
    }

    /** Starts a new region at a free cell, and grows it over the free cells that are joined to it. */
    public void grow(int seed, Lattice.Step joined) {
        labels[seed] = ++count;
        lattice.flood(seed, pending, (from, to) -> {
            if (labels[to] != 0 || !joined.take(from, to)) return false;
            labels[to] = count;
            return true;
        });
    }

    /** The labels 1 to count in a shuffled order, so that a LUT of 256 colours tells adjacent regions apart. */
    public Volume toVolume(Volume like) {
        if (count > MOST) {
            throw new IllegalArgumentException("There are " + count + " regions, but a 32-bit image can tell only "
                    + MOST + " apart. Simplify the image first, or crop it.");
        }
        long stride = goldenStride();
        return like.withHolesAs(0).withUnit(() -> 1).mapRows((r, out) -> {
            for (int x = 0, cell = lattice.start(r); x < out.length; x++, cell++) {
                if (labels[cell] > 0) out[x] = labelOf((int) ((labels[cell] - 1) * stride % count) + 1);
            }
        });
    }

    static float labelOf(int number) {
        return number <= EXACT ? number : Float.intBitsToFloat(number + TO_BITS);
    }

    /** The number, from 1 to the count, of a label in {@link #toVolume}. */
    public static int numberOf(float label) {
        return label <= EXACT ? (int) label : Float.floatToIntBits(label) - TO_BITS;
    }

    private long goldenStride() {
        long stride = Math.max(1, Math.round(count * 0.618034));
        while (BigInteger.valueOf(stride).gcd(BigInteger.valueOf(count)).intValue() > 1) stride++;
        return stride;
    }
}
