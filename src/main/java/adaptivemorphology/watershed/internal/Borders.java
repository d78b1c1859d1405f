package adaptivemorphology.watershed.internal;

import java.nio.LongBuffer;
import java.util.Arrays;

/**
 * The borders between pairs of regions, in a hash table of plain arrays: an image has millions. A border is made of
 * pairs of pixels that share a side. Its heights are whole numbers, so that they add up alike in any order.
 */
final class Borders {
    static final int NONE = -1;
    /** The numbers that {@link #packed} writes for each border. */
    private static final int FIELDS = 4;

    /** The two regions, as {@link #pair} packs them; 0 once the border is removed. */
    private long[] pairs = new long[16];

    private long[] sums = new long[pairs.length];
    private long[] lengths = new long[pairs.length];
    private int[] passes = new int[pairs.length];
    /** The first border of each bucket, and the next one after each border. */
    private int[] firsts = empty(pairs.length);

    private int[] nexts = new int[pairs.length];
    private int count;

    static long pair(int one, int other) {
        return (long) Math.min(one, other) << Integer.SIZE | Math.max(one, other);
    }

    private static int[] empty(int length) {
        int[] links = new int[length];
        Arrays.fill(links, NONE);
        return links;
    }

    /** How many there have been. They are numbered from 0. */
    int count() {
        return count;
    }

    boolean exists(int border) {
        return pairs[border] != 0;
    }

    /** The region with the lower number. */
    int first(int border) {
        return (int) (pairs[border] >> Integer.SIZE);
    }

    int second(int border) {
        return (int) pairs[border];
    }

    long length(int border) {
        return lengths[border];
    }

    double mean(int border) {
        return (double) sums[border] / lengths[border];
    }

    /** The height of the border's lowest point. */
    int pass(int border) {
        return passes[border];
    }

    /** Adds a stretch to the border of that pair, and makes that border if it is new. */
    void add(long pair, long sum, long length, int pass) {
        int border = find(pair);
        if (border == NONE) {
            if (count == pairs.length) grow(2 * count);
            border = count++;
            passes[border] = pass;
            link(border, pair);
        }
        sums[border] += sum;
        lengths[border] += length;
        passes[border] = Math.min(passes[border], pass);
    }

    /** Hands a border to another pair. Returns the border that now holds it: itself, unless that pair had one. */
    int move(int border, long pair) {
        remove(border);
        int other = find(pair);
        if (other != NONE) add(pair, sums[border], lengths[border], passes[border]);
        else link(border, pair);
        return other != NONE ? other : border;
    }

    void remove(int border) {
        int bucket = bucket(pairs[border]);
        int before = firsts[bucket];
        if (before == border) firsts[bucket] = nexts[border];
        else {
            while (nexts[before] != border) before = nexts[before];
            nexts[before] = nexts[border];
        }
        pairs[border] = 0;
    }

    /** All borders as numbers, in the order of their pairs. */
    long[] packed() {
        long[] order = Arrays.copyOf(pairs, count);
        Arrays.sort(order);
        LongBuffer numbers = LongBuffer.allocate(FIELDS * count);
        for (long pair : order) {
            int border = find(pair);
            numbers.put(pair).put(sums[border]).put(lengths[border]).put(passes[border]);
        }
        return numbers.array();
    }

    /** Adds the borders that were {@link #packed}, to the end of the buffer. */
    Borders addAll(LongBuffer packed) {
        if (count == 0) grow(Math.max(1, packed.remaining() / FIELDS));
        while (packed.hasRemaining()) add(packed.get(), packed.get(), packed.get(), (int) packed.get());
        return this;
    }

    private int find(long pair) {
        int border = firsts[bucket(pair)];
        while (border != NONE && pairs[border] != pair) border = nexts[border];
        return border;
    }

    /** Borders of regions with near numbers get near buckets, and so stay in the cache together. */
    private int bucket(long pair) {
        return (int) (pair >> Integer.SIZE) * 3 + ((int) pair * 0x9E3779B9 >>> 20) + (int) pair & firsts.length - 1;
    }

    private void link(int border, long pair) {
        pairs[border] = pair;
        nexts[border] = firsts[bucket(pair)];
        firsts[bucket(pair)] = border;
    }

    private void grow(int capacity) {
        pairs = Arrays.copyOf(pairs, capacity);
        sums = Arrays.copyOf(sums, capacity);
        lengths = Arrays.copyOf(lengths, capacity);
        passes = Arrays.copyOf(passes, capacity);
        nexts = new int[capacity];
        firsts = empty(2 * Integer.highestOneBit(capacity));
        for (int border = 0; border < count; border++) link(border, pairs[border]);
    }
}
