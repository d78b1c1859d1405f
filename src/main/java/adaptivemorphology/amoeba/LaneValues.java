package adaptivemorphology.amoeba;

import adaptivemorphology.core.internal.threads.Job;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The values in a run of amoebas, and their statistics. Each amoeba is a lane: one index in every row of a table of
 * {@link Keys}, with {@link Keys#NONE} where it has no member. Loops over lanes have no branches, so they vectorise.
 */
final class LaneValues {
    /** The median is found in digits of this many bits. Two fit an int, with a bit above each for a borrow. */
    private static final int DIGIT_BITS = 15;

    private static final int BOTH_HALVES = 0x10001;
    /** As many rows as a half of an int can count. */
    private static final int MOST_COUNTED = 0xffff;

    final int lanes;

    private final Keys keys;
    private final List<int[]> rows = new ArrayList<>();
    /** The digits of two rows in each. */
    private final List<int[]> pairs = new ArrayList<>();

    private final int[] noRow;
    private final int[] counts;
    private final int[] ranks;
    private final int[] matches;
    private final int[] pivots;
    private final int[] least;
    private final int[] digits;
    private final int[] noDigits;
    private final int[] halves;
    private final int[] below;
    /** How many keys agree with the pivot so far; within a digit, how many lie under the lowest guess that failed. */
    private final int[] ties;

    private final double[] sums;
    private int rowCount;

    LaneValues(int lanes, Keys keys) {
        this.lanes = lanes;
        this.keys = keys;
        noRow = new int[lanes];
        Arrays.fill(noRow, Keys.NONE);
        counts = new int[lanes];
        ranks = new int[lanes];
        matches = new int[lanes];
        pivots = new int[lanes];
        least = new int[lanes];
        digits = new int[lanes];
        noDigits = new int[lanes];
        Arrays.fill(noDigits, (1 << DIGIT_BITS) * BOTH_HALVES);
        halves = new int[lanes];
        below = new int[lanes];
        ties = new int[lanes];
        sums = new double[lanes];
    }

    void clear() {
        rowCount = 0;
    }

    /** One more row, which the caller must fill. */
    int[] addRow() {
        if (rowCount == rows.size()) rows.add(new int[lanes]);
        return rows.get(rowCount++);
    }

    /** Fills a lane that is still empty with the keys of the first cells. */
    void setLane(int lane, int[] cells, int count) {
        while (rowCount < count) Arrays.fill(addRow(), Keys.NONE);
        for (int j = 0; j < count; j++) rows.get(j)[lane] = keys.cells[cells[j]];
    }

    void minimum(float[] out) {
        findLeastAbove(noRow, 0);
        for (int i = 0; i < lanes; i++) out[i] = keys.value(least[i]);
    }

    /** Inverting the keys reverses their order, and turns NONE into the 0 that is passed over. */
    void maximum(float[] out) {
        Arrays.fill(pivots, 0);
        findLeastAbove(pivots, -1);
        for (int i = 0; i < lanes; i++) out[i] = keys.value(~(least[i] + 1));
    }

    void mean(float[] out) {
        countMembers();
        Arrays.fill(sums, 0);
        for (int j = 0; j < rowCount; j++) {
            replaceNone(rows.get(j), keys.key(0), matches);
            addValues(matches, sums);
        }
        for (int i = 0; i < lanes; i++) out[i] = (float) (sums[i] / counts[i]);
    }

    /** Finds the lower middle key digit by digit, from the top. */
    void median(float[] out) {
        Arrays.fill(pivots, keys.commonBits);
        int all = keys.varyingBits == 0 ? 1 : keys.varyingBits;
        for (int left = all; left != 0; ) {
            int top = Integer.SIZE - Integer.numberOfLeadingZeros(left);
            int shift = Math.max(top - DIGIT_BITS, Integer.numberOfTrailingZeros(left));
            findDigit(shift, top - shift, left == all);
            left &= (1 << shift) - 1;
        }
        findLeastAbove(pivots, 0);
        for (int i = 0; i < lanes; i++) {
            // The upper middle key is the next higher one if the count is even and the pivot's copies are used up.
            int useNext = ((counts[i] & 1) - 1) & (ties[i] - ranks[i] - 2) >> 31;
            int upper = pivots[i] + ((least[i] + 1) & useNext);
            out[i] = (float) (0.5 * keys.value(pivots[i]) + 0.5 * keys.value(upper));
        }
    }

    /** Bit by bit, by counting the digits under each guess. Leaves the rank among the keys that share the digit. */
    private void findDigit(int shift, int bits, boolean first) {
        int highest = (1 << bits) - 1;
        int pairCount = (rowCount + 1) / 2;
        for (int j = 0; j < pairCount; j++) {
            if (j == pairs.size()) pairs.add(new int[lanes]);
            int[] second = 2 * j + 1 < rowCount ? rows.get(2 * j + 1) : noRow;
            if (first) {
                extractTop(rows.get(2 * j), shift, highest, digits);
                extractTop(second, shift, highest, matches);
            } else {
                extract(rows.get(2 * j), pivots, shift, highest, digits);
                extract(second, pivots, shift, highest, matches);
            }
            pack(digits, matches, pairs.get(j));
        }
        Arrays.fill(digits, 0);
        Arrays.fill(below, 0);
        if (first) rankMiddles(highest, pairCount);
        for (int bit = 1 << bits - 1; bit > 0; bit >>= 1) {
            Job.checkpoint();
            countUnder(bit, pairCount);
            accept(matches, ranks, bit, digits, below);
            reject(matches, ranks, ties);
        }
        for (int i = 0; i < lanes; i++) pivots[i] |= digits[i] << shift;
        for (int i = 0; i < lanes; i++) ranks[i] -= below[i];
        for (int i = 0; i < lanes; i++) ties[i] -= below[i];
    }

    /** Counting the top digits is quicker than counting the keys. */
    private void rankMiddles(int highest, int pairCount) {
        countUnder(highest + 1, pairCount);
        System.arraycopy(matches, 0, counts, 0, lanes);
        System.arraycopy(matches, 0, ties, 0, lanes);
        for (int i = 0; i < lanes; i++) ranks[i] = (counts[i] - 1) >> 1;
    }

    /** Counts into the matches the digits that are under the known part of their lane's with that bit added. */
    private void countUnder(int bit, int pairCount) {
        int[] guesses = least;
        for (int i = 0; i < lanes; i++) guesses[i] = (digits[i] + bit + (1 << DIGIT_BITS) - 1) * BOTH_HALVES;
        Arrays.fill(matches, 0);
        for (int from = 0; from < pairCount; from += MOST_COUNTED) {
            Arrays.fill(halves, 0);
            int to = Math.min(pairCount, from + MOST_COUNTED);
            if ((to - from) % 2 == 1) addUnder(pairs.get(--to), noDigits, guesses, halves);
            for (int j = from; j < to; j += 2) addUnder(pairs.get(j), pairs.get(j + 1), guesses, halves);
            for (int i = 0; i < lanes; i++) matches[i] += (halves[i] >>> 16) + (halves[i] & MOST_COUNTED);
        }
    }

    private void countMembers() {
        Arrays.fill(counts, rowCount);
        for (int j = 0; j < rowCount; j++) discountNone(rows.get(j), counts);
    }

    /** Finds by how much, less one, the next higher key exceeds the lane's floor, after flipping the keys' bits. */
    private void findLeastAbove(int[] floors, int flip) {
        Arrays.fill(least, Keys.NONE);
        for (int j = 0; j < rowCount; j++) lower(rows.get(j), flip, floors, least);
    }

    private static void lower(int[] row, int flip, int[] floors, int[] least) {
        for (int i = 0; i < least.length; i++) {
            int excess = (row[i] ^ flip) + ~floors[i];
            int known = least[i];
            int change = excess - known;
            int isLower = (change ^ ((excess ^ known) & (change ^ known))) >> 31;
            least[i] = known + (change & isLower);
        }
    }

    private static void discountNone(int[] row, int[] counts) {
        for (int i = 0; i < counts.length; i++) counts[i] -= isZero(~row[i]);
    }

    /** The top digit of each key; one more than the highest for NONE. */
    private static void extractTop(int[] row, int shift, int highest, int[] out) {
        for (int i = 0; i < out.length; i++) out[i] = (row[i] >>> shift & highest) + isZero(~row[i]);
    }

    /** The digit of each key that agrees with its pivot above that digit; the highest digit for the others. */
    private static void extract(int[] row, int[] pivots, int shift, int highest, int[] out) {
        int above = ~highest << shift;
        for (int i = 0; i < out.length; i++)
            out[i] = (row[i] >>> shift | isZero((row[i] ^ pivots[i]) & above) - 1) & highest;
    }

    private static void pack(int[] high, int[] low, int[] out) {
        for (int i = 0; i < out.length; i++) out[i] = high[i] << 16 | low[i];
    }

    private static void addUnder(int[] a, int[] b, int[] guesses, int[] halves) {
        for (int i = 0; i < halves.length; i++) {
            halves[i] +=
                    (guesses[i] - a[i] >>> DIGIT_BITS & BOTH_HALVES) + (guesses[i] - b[i] >>> DIGIT_BITS & BOTH_HALVES);
        }
    }

    /** The bit belongs to the digit where no more keys than the rank lie under that guess. */
    private static void accept(int[] under, int[] ranks, int bit, int[] digits, int[] below) {
        for (int i = 0; i < ranks.length; i++) digits[i] |= bit & ~(ranks[i] - under[i]) >> 31;
        for (int i = 0; i < ranks.length; i++) below[i] += under[i] - below[i] & ~(ranks[i] - under[i]) >> 31;
    }

    private static void reject(int[] under, int[] ranks, int[] ties) {
        for (int i = 0; i < ranks.length; i++) ties[i] += under[i] - ties[i] & ranks[i] - under[i] >> 31;
    }

    private static void replaceNone(int[] row, int key, int[] out) {
        for (int i = 0; i < out.length; i++) out[i] = row[i] ^ (~key & -isZero(~row[i]));
    }

    private void addValues(int[] row, double[] sums) {
        for (int i = 0; i < sums.length; i++) sums[i] += keys.value(row[i]);
    }

    /** 1 for zero, else 0. */
    private static int isZero(int bits) {
        return ((bits - 1) & ~bits) >>> 31;
    }
}
