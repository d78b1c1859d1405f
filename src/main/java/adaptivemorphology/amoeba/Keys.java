package adaptivemorphology.amoeba;

import adaptivemorphology.core.internal.image.FloatOrder;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.threads.Workers;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * An image on the cells of a graph, as unsigned ints in the order of its values. Ints can be masked in vectors. Whole
 * values count from the lowest, so that they differ in few bits.
 */
final class Keys {
    /** Above the key of every value. */
    static final int NONE = -1;

    private static final int LARGEST_WHOLE = 1 << 24;

    final int[] cells;
    /** The bits that are set in every pixel's key. */
    final int commonBits;
    /** The bits in which the pixels' keys differ. */
    final int varyingBits;

    private final boolean whole;
    private final int lowest;

    /** Looking for whole values takes a pass, which only the mean and the median repay. */
    Keys(PilotCells layout, Volume f, boolean compact) {
        lowest = compact ? lowestIfWhole(f) : Integer.MIN_VALUE;
        whole = lowest != Integer.MIN_VALUE;
        cells = new int[layout.cellCount];
        AtomicInteger inAll = new AtomicInteger(NONE);
        AtomicInteger inAny = new AtomicInteger();
        Workers.forRanges(f.rowCount(), (from, to) -> {
            for (int r = from; r < to; r++) load(f.row(r), layout.rowStarts.applyAsInt(r), inAll, inAny);
        });
        commonBits = inAll.get();
        varyingBits = inAny.get() & ~commonBits;
    }

    /** The least int if any value is not whole. −0 is not, since it must stay under +0. */
    private static int lowestIfWhole(Volume f) {
        AtomicInteger lowest = new AtomicInteger(LARGEST_WHOLE);
        Workers.forRanges(f.rowCount(), (from, to) -> {
            for (int r = from; r < to && lowest.get() != Integer.MIN_VALUE; r++) {
                int least = LARGEST_WHOLE;
                for (float value : f.row(r)) {
                    if (Float.isNaN(value)) continue;
                    boolean fits =
                            Math.abs(value) <= LARGEST_WHOLE && FloatOrder.key((int) value) == FloatOrder.key(value);
                    least = Math.min(least, fits ? (int) value : Integer.MIN_VALUE);
                }
                lowest.accumulateAndGet(least, Math::min);
            }
        });
        return lowest.get();
    }

    private void load(float[] row, int start, AtomicInteger inAll, AtomicInteger inAny) {
        int all = NONE;
        int any = 0;
        for (int x = 0; x < row.length; x++) {
            if (Float.isNaN(row[x])) continue;
            int key = key(row[x]);
            cells[start + x] = key;
            all &= key;
            any |= key;
        }
        inAll.accumulateAndGet(all, (a, b) -> a & b);
        inAny.accumulateAndGet(any, (a, b) -> a | b);
    }

    int key(float value) {
        return (whole ? (int) value : FloatOrder.key(value)) - lowest;
    }

    float value(int key) {
        return whole ? key + lowest : FloatOrder.value(key + lowest);
    }
}
