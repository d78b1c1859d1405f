package adaptivemorphology.core.internal.lattice;

import java.util.Arrays;

/** A growing stack of ints. */
public final class IntStack {
    private int[] items = new int[64];
    private int size;

    public boolean isEmpty() {
        return size == 0;
    }

    public void push(int item) {
        if (size == items.length) items = Arrays.copyOf(items, size + (size >> 1));
        items[size++] = item;
    }

    public int pop() {
        return items[--size];
    }
}
