package adaptivemorphology.core.internal.image;

import java.math.BigInteger;
import java.util.function.IntUnaryOperator;

/** Regions, numbered from 1 in the reading order of their first pixels. 0 is no region. */
public final class Labels {
    /** Floats hold every whole number up to this one. */
    private static final int EXACT = 1 << 24;
    /** Numbers above {@link #EXACT} are written as the floats that follow it: the number plus this gives the bits. */
    private static final int TO_BITS = Float.floatToIntBits(EXACT) - EXACT;

    private static final int MOST = Float.floatToIntBits(Float.MAX_VALUE) - TO_BITS - 1;

    public final Raster image;
    public final int count;

    public Labels(Raster image, long count) {
        requireFew(count);
        this.image = image;
        this.count = (int) count;
    }

    public static void requireFew(long count) {
        if (count <= MOST) return;
        throw new IllegalArgumentException("There are " + count + " regions, but a 32-bit image can tell only " + MOST
                + " apart. Simplify the image first, or crop it.");
    }

    /** Numbers the regions of a volume afresh. */
    static Labels of(Volume labels) {
        Volume ordered = inOrderWithin(labels, labels.bounds());
        return new Labels(ordered, highest(ordered));
    }

    /** The regions numbered by their first pixels in the box. Those that have none there become 0. */
    public static Volume inOrderWithin(Volume labels, Box box) {
        int[] numbers = new int[highest(labels) + 1];
        int count = 0;
        boolean inOrder = true;
        for (int r = 0; r < box.height * box.depth; r++) {
            float[] row = labels.row(box.rowIn(labels.bounds(), r));
            for (int x = box.x; x < box.endX(); x++) {
                if (row[x] == 0 || numbers[numberOf(row[x])] > 0) continue;
                numbers[numberOf(row[x])] = ++count;
                inOrder &= numberOf(row[x]) == count;
            }
        }
        return inOrder && count == numbers.length - 1
                ? labels
                : renumbered(labels, number -> numbers[number]).stored();
    }

    public static int highest(Raster labels) {
        return numberOf(Math.max(0, Survey.range(labels)[1]));
    }

    /** The labels in an order in which a LUT of 256 colours tells adjacent regions apart. */
    public Raster shuffled() {
        long golden = Math.max(1, Math.round(count * 0.618034));
        while (BigInteger.valueOf(golden).gcd(BigInteger.valueOf(count)).intValue() > 1) golden++;
        long stride = golden;
        return renumbered(image, number -> (int) ((number - 1) * stride % count) + 1);
    }

    private static Raster renumbered(Raster labels, IntUnaryOperator newNumber) {
        return labels.local(shape -> Reach.NONE, block -> {
            Volume old = block.stored();
            return old.mapRows((r, out) -> {
                float[] row = old.row(r);
                for (int x = 0; x < out.length; x++) {
                    if (row[x] > 0) out[x] = labelOf(newNumber.applyAsInt(numberOf(row[x])));
                }
            });
        });
    }

    public static float labelOf(int number) {
        return number <= EXACT ? number : Float.intBitsToFloat(number + TO_BITS);
    }

    public static int numberOf(float label) {
        return label <= EXACT ? (int) label : Float.floatToIntBits(label) - TO_BITS;
    }
}
