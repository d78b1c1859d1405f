package adaptivemorphology.amoeba;

/**
 * How the distances of a run of lanes lie in ints. Small ones lie two to an int: the first half of the run in the low
 * bits, and the second in the high ones. Each keeps its top bit free for a borrow.
 */
final class Packing {
    static final int HALF = 16;

    final boolean paired;
    /** The length of an array of distances. */
    final int words;

    private final int tooFar;
    private final int topBits;
    private final int topShift;

    Packing(Metric metric, int lanes) {
        tooFar = metric.tooFar;
        paired = 2L * tooFar < 1 << HALF - 1;
        words = paired ? (lanes + 1) / 2 : lanes;
        topShift = paired ? HALF - 1 : Integer.SIZE - 1;
        topBits = inAllLanes(1 << topShift);
    }

    int inAllLanes(int distance) {
        return paired ? distance << HALF | distance : distance;
    }

    void relax(int[] best, int[] source, int[] cost, int[] out) {
        int top = topBits;
        int shift = topShift;
        for (int i = 0; i < out.length; i++) out[i] = min(best[i], source[i] + cost[i], top, shift);
    }

    void relax(int[] best, int[] a, int[] costA, int[] b, int[] costB, int[] out) {
        if (paired) relaxPairs(best, a, costA, b, costB, out);
        else relaxSingles(best, a, costA, b, costB, out);
    }

    private static void relaxSingles(int[] best, int[] a, int[] costA, int[] b, int[] costB, int[] out) {
        for (int i = 0; i < out.length; i++) out[i] = min(min(a[i] + costA[i], b[i] + costB[i]), best[i]);
    }

    private void relaxPairs(int[] best, int[] a, int[] costA, int[] b, int[] costB, int[] out) {
        int top = topBits;
        int shift = topShift;
        for (int i = 0; i < out.length; i++)
            out[i] = min(min(best[i], a[i] + costA[i], top, shift), b[i] + costB[i], top, shift);
    }

    /** Older JVMs do not vectorise Math.min on ints. */
    private static int min(int a, int b) {
        int difference = a - b;
        return b + (difference & difference >> 31);
    }

    private static int min(int a, int b, int top, int shift) {
        int excess = (a | top) - b;
        int notLess = excess & top;
        return a - (excess & notLess - (notLess >>> shift));
    }

    /** Sets all bits of the keys that are too far, in the first or the second half of the run. */
    void dropTooFar(int[] distances, int half, int[] keys) {
        int limit = inAllLanes(tooFar - 1) | topBits;
        int up = paired && half == 0 ? HALF : 0;
        for (int i = 0; i < keys.length; i++) keys[i] |= ~(limit - distances[i]) << up >> 31;
    }
}
