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
    private static final int KEY_OF_ZERO = Integer.MIN_VALUE;

    final int lanes;

    private final Keys keys;
    private final List<int[]> rows = new ArrayList<>();
    private final int[] noRow;
    private final int[] counts;
    private final int[] ranks;
    private final int[] matches;
    private final int[] pivots;
    private final int[] least;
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
        for (int i = 0; i < lanes; i++) out[i] = Keys.value(least[i]);
    }

    /** Inverting the keys reverses their order, and turns NONE into the 0 that is passed over. */
    void maximum(float[] out) {
        Arrays.fill(pivots, 0);
        findLeastAbove(pivots, -1);
        for (int i = 0; i < lanes; i++) out[i] = Keys.value(~(least[i] + 1));
    }

    void mean(float[] out) {
        countMembers();
        Arrays.fill(sums, 0);
        for (int j = 0; j < rowCount; j++) {
            noneToZero(rows.get(j), matches);
            addValues(matches, sums);
        }
        for (int i = 0; i < lanes; i++) out[i] = (float) (sums[i] / counts[i]);
    }

    /** Finds the lower middle key bit by bit, from the top, by counting the keys that would have a 0 there. */
    void median(float[] out) {
        countMembers();
        for (int i = 0; i < lanes; i++) ranks[i] = (counts[i] - 1) >> 1;
        Arrays.fill(pivots, keys.commonBits);
        for (int bit = 31; bit >= 0; bit--) {
            if ((keys.varyingBits >> bit & 1) == 0) continue;
            Job.checkpoint();
            countMatches(pivots, -1 << bit);
            descend(matches, ranks, pivots, 1 << bit);
        }
        countMatches(pivots, -1);
        findLeastAbove(pivots, 0);
        for (int i = 0; i < lanes; i++) {
            // The upper middle key is the next higher one if the count is even and the pivot's copies are used up.
            int useNext = ((counts[i] & 1) - 1) & (matches[i] - ranks[i] - 2) >> 31;
            int upper = pivots[i] + ((least[i] + 1) & useNext);
            out[i] = (float) (0.5 * Keys.value(pivots[i]) + 0.5 * Keys.value(upper));
        }
    }

    private void countMembers() {
        countMatches(noRow, -1);
        for (int i = 0; i < lanes; i++) counts[i] = rowCount - matches[i];
    }

    /** Counts the keys that equal their lane's pattern in the bits of the mask. */
    private void countMatches(int[] patterns, int mask) {
        Arrays.fill(matches, 0);
        for (int j = 0; j < rowCount; j++) addMatches(rows.get(j), patterns, mask, matches);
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

    private static void addMatches(int[] row, int[] patterns, int mask, int[] matches) {
        for (int i = 0; i < matches.length; i++) matches[i] += isZero((row[i] ^ patterns[i]) & mask);
    }

    private static void descend(int[] zeros, int[] ranks, int[] pivots, int bit) {
        for (int i = 0; i < ranks.length; i++) pivots[i] |= bit & ~(ranks[i] - zeros[i]) >> 31;
        for (int i = 0; i < ranks.length; i++) ranks[i] -= zeros[i] & ~(ranks[i] - zeros[i]) >> 31;
    }

    private static void noneToZero(int[] row, int[] out) {
        for (int i = 0; i < out.length; i++) out[i] = row[i] ^ (~KEY_OF_ZERO & -isZero(~row[i]));
    }

    private static void addValues(int[] row, double[] sums) {
        for (int i = 0; i < sums.length; i++) sums[i] += Keys.value(row[i]);
    }

    /** 1 for zero, else 0. */
    private static int isZero(int bits) {
        return ((bits - 1) & ~bits) >>> 31;
    }
}
