package adaptivemorphology.core.internal.lattice;

import adaptivemorphology.core.internal.image.FloatOrder;
import adaptivemorphology.core.internal.threads.Job;
import java.util.Arrays;

/**
 * Cells by height, and in the order of their arrival at equal height, at a constant cost per cell. No height may be
 * below the last one taken. It is a radix heap: an entry waits in the bucket of the highest bit in which its height
 * differs from that one.
 */
public final class RisingQueue {
    private static final int FIRST_CAPACITY = 64;

    private final long[][] buckets = new long[Integer.SIZE + 1][FIRST_CAPACITY];
    private final int[] sizes = new int[buckets.length];
    private long last = Long.MIN_VALUE;
    /** Entries of bucket 0 that have left. */
    private int taken;

    private int waiting;

    public boolean isEmpty() {
        return waiting == 0;
    }

    public void push(float height, int cell) {
        file(FloatOrder.pack(height, cell));
        waiting++;
    }

    /** The next cell. */
    public int pop() {
        if (taken == sizes[0]) refill();
        waiting--;
        return (int) buckets[0][taken++];
    }

    /** The height of the cell that left last. */
    public float height() {
        return FloatOrder.valueOf(last);
    }

    private void file(long entry) {
        int bucket = Integer.SIZE - Integer.numberOfLeadingZeros((int) ((entry ^ last) >>> Integer.SIZE));
        if (sizes[bucket] == buckets[bucket].length) {
            buckets[bucket] = Arrays.copyOf(buckets[bucket], sizes[bucket] + sizes[bucket] / 2);
        }
        buckets[bucket][sizes[bucket]++] = entry;
    }

    private void refill() {
        taken = 0;
        sizes[0] = 0;
        int bucket = 1;
        while (sizes[bucket] == 0) bucket++;
        long[] entries = buckets[bucket];
        int count = sizes[bucket];
        sizes[bucket] = 0;
        // Large buckets give their memory back.
        if (entries.length > 1 << 16) buckets[bucket] = new long[FIRST_CAPACITY];
        last = entries[0];
        for (int i = 1; i < count; i++) last = Math.min(last, entries[i]);
        for (int i = 0; i < count; i++) {
            if ((i & 0xffff) == 0xffff) Job.checkpoint();
            file(entries[i]);
        }
    }
}
