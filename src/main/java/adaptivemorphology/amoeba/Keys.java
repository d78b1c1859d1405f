package adaptivemorphology.amoeba;

import adaptivemorphology.core.internal.image.FloatOrder;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.lattice.Lattice;
import adaptivemorphology.core.internal.threads.Workers;
import java.util.concurrent.atomic.AtomicInteger;

/** An image on the cells of a lattice, as unsigned ints in the order of its values. Ints can be masked in vectors. */
final class Keys {
    /** Above the key of every value. */
    static final int NONE = -1;

    final int[] cells;
    /** The bits that are set in every pixel's key. */
    final int commonBits;
    /** The bits in which the pixels' keys differ. */
    final int varyingBits;

    Keys(Lattice lattice, Volume f) {
        cells = new int[lattice.size];
        AtomicInteger inAll = new AtomicInteger(NONE);
        AtomicInteger inAny = new AtomicInteger();
        Workers.forRanges(f.rowCount(), (from, to) -> {
            for (int r = from; r < to; r++) load(f.row(r), lattice.start(r), inAll, inAny);
        });
        commonBits = inAll.get();
        varyingBits = inAny.get() & ~commonBits;
    }

    private void load(float[] row, int start, AtomicInteger inAll, AtomicInteger inAny) {
        int all = NONE;
        int any = 0;
        for (int x = 0; x < row.length; x++) {
            if (Float.isNaN(row[x])) continue;
            int key = FloatOrder.key(row[x]) ^ Integer.MIN_VALUE;
            cells[start + x] = key;
            all &= key;
            any |= key;
        }
        inAll.accumulateAndGet(all, (a, b) -> a & b);
        inAny.accumulateAndGet(any, (a, b) -> a | b);
    }

    static float value(int key) {
        return FloatOrder.value(key ^ Integer.MIN_VALUE);
    }
}
