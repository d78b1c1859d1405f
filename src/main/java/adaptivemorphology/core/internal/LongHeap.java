package adaptivemorphology.core.internal;

import java.util.Arrays;

/** A priority queue of longs, smallest first. See {@link FloatOrder#pack}. */
public final class LongHeap {
    private long[] items = new long[64];
    private int size;

    public boolean isEmpty() {
        return size == 0;
    }

    public void push(long item) {
        if (size + 1 == items.length) items = Arrays.copyOf(items, size + (size >> 1));
        rise(size++, item);
    }

    public long pop() {
        long[] heap = items;
        long smallest = heap[0];
        long last = heap[--size];
        heap[size] = Long.MAX_VALUE;
        // The gap sinks to the bottom without a look at the last item, which seldom has far to rise from there.
        int gap = 0;
        for (int child = 1; child < size; child = 2 * gap + 1) {
            child += heap[child + 1] < heap[child] ? 1 : 0;
            heap[gap] = heap[child];
            gap = child;
        }
        rise(gap, last);
        return smallest;
    }

    private void rise(int start, long item) {
        long[] heap = items;
        int at = start;
        while (at > 0 && heap[(at - 1) >> 1] > item) {
            heap[at] = heap[(at - 1) >> 1];
            at = (at - 1) >> 1;
        }
        heap[at] = item;
    }
}
