package adaptivemorphology.core.internal.lattice;

import adaptivemorphology.core.internal.image.FloatOrder;
import adaptivemorphology.core.internal.threads.Job;
import java.util.Arrays;

/**
 * Cells by height, and in the order of their arrival at equal height, at a constant cost per cell. No height may be
 * below the last one taken. It is a radix heap: an entry waits by the highest byte in which its height differs from
 * that one, and by its value of that byte. So it moves three times at most.
 */
public final class RisingQueue {
    private static final int DIGITS = 256;
    private static final long[] NONE = {};

    private final long[][] buckets = new long[Integer.BYTES * DIGITS][];
    private final int[] sizes = new int[buckets.length];
    private final long[] occupied = new long[buckets.length / Long.SIZE];
    /** The last height taken, as a key in unsigned order. Its bucket is its lowest byte. */
    private int last;
    /** Entries of that bucket that have left. */
    private int taken;

    private int waiting;

    public RisingQueue() {
        Arrays.fill(buckets, NONE);
    }

    public boolean isEmpty() {
        return waiting == 0;
    }

    public void push(float height, int cell) {
        file(FloatOrder.pack(height, cell));
        waiting++;
    }

    /** The next cell. */
    public int pop() {
        if (taken == sizes[last & 0xff]) advance();
        waiting--;
        return (int) buckets[last & 0xff][taken++];
    }

    /** The height of the cell that left last. */
    public float height() {
        return FloatOrder.value(last ^ Integer.MIN_VALUE);
    }

    private static int keyOf(long entry) {
        return (int) (entry >> Integer.SIZE) ^ Integer.MIN_VALUE;
    }

    private void file(long entry) {
        int key = keyOf(entry);
        int place = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(key ^ last | 1) >> 3;
        int bucket = place * DIGITS + (key >>> place * Byte.SIZE & 0xff);
        int size = sizes[bucket]++;
        if (size == buckets[bucket].length) buckets[bucket] = Arrays.copyOf(buckets[bucket], 16 + size + size / 2);
        buckets[bucket][size] = entry;
        occupied[bucket / Long.SIZE] |= 1L << bucket;
    }

    private void advance() {
        taken = 0;
        empty(last & 0xff);
        int word = 0;
        while (occupied[word] == 0) word++;
        int bucket = word * Long.SIZE + Long.numberOfTrailingZeros(occupied[word]);
        long[] entries = buckets[bucket];
        int count = bucket < DIGITS ? 0 : sizes[bucket];
        long lowest = entries[0];
        for (int i = 1; i < count; i++) lowest = Math.min(lowest, entries[i]);
        last = keyOf(lowest);
        if (count > 0) empty(bucket);
        for (int i = 0; i < count; i++) {
            if ((i & 0xffff) == 0xffff) Job.checkpoint();
            file(entries[i]);
        }
    }

    /** Large buckets give their memory back. */
    private void empty(int bucket) {
        sizes[bucket] = 0;
        occupied[bucket / Long.SIZE] &= ~(1L << bucket);
        if (buckets[bucket].length > 1 << 12) buckets[bucket] = NONE;
    }
}
