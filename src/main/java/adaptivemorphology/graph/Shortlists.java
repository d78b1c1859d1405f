package adaptivemorphology.graph;

import java.util.Arrays;

/**
 * For each pixel of a band of rows, the k offsets with the least ρ² so far, in order. Who wins is random, so branches
 * would be mispredicted; instead, arithmetic sifts a row's pixels into ever shorter lists.
 */
final class Shortlists {
    private static final int INFINITE = Float.floatToRawIntBits(Float.POSITIVE_INFINITY);
    private static final long EMPTY = (long) INFINITE << 32;

    /** By row, rank and x: the bits of ρ², then the offset's index, which settles ties. */
    private final long[][][] best;

    private final float[] least;
    private final int[] hopefuls;
    private final int[] winners;
    private final long[] entries;

    Shortlists(int height, int width, int k) {
        best = new long[height][k][width];
        least = new float[width];
        hopefuls = new int[width];
        winners = new int[width];
        entries = new long[width];
    }

    void clear() {
        for (long[][] row : best) {
            for (long[] rank : row) Arrays.fill(rank, EMPTY);
        }
    }

    /** Offers a row the ρ² of some offsets, which come in order from the index {@code first}. Null ones are skipped. */
    void offer(int row, float[][] squares, int first) {
        long[][] ranks = best[row];
        long[] last = ranks[ranks.length - 1];
        Arrays.fill(least, Float.POSITIVE_INFINITY);
        for (float[] some : squares) {
            if (some != null) lower(least, some);
        }
        int hopefulCount = findHopefuls(last);
        for (int i = 0; i < squares.length; i++) {
            if (squares[i] == null) continue;
            int count = findWinners(squares[i], first + i, last, hopefulCount);
            for (int rank = Math.min(first + i, ranks.length - 1); rank > 0 && count > 0; rank--) {
                count = climb(ranks[rank], ranks[rank - 1], count);
            }
            for (int j = 0; j < count; j++) ranks[0][winners[j]] = entries[j];
        }
    }

    boolean has(int row, int rank, int x) {
        return best[row][rank][x] != EMPTY;
    }

    int offset(int row, int rank, int x) {
        return (int) best[row][rank][x];
    }

    float square(int row, int rank, int x) {
        return Float.intBitsToFloat((int) (best[row][rank][x] >> 32));
    }

    private static void lower(float[] least, float[] squares) {
        for (int x = 0; x < least.length; x++) least[x] = Math.min(least[x], squares[x]);
    }

    /** The pixels whose least offer beats their last entry, or is NaN and so may hide one that does. */
    private int findHopefuls(long[] last) {
        int count = 0;
        for (int x = 0; x < least.length; x++) {
            int bits = bits(least[x]);
            hopefuls[count] = x;
            count += ((bits - (int) (last[x] >> 32)) | (INFINITE - bits)) >>> 31;
        }
        return count;
    }

    private int findWinners(float[] squares, int offset, long[] last, int hopefulCount) {
        int count = 0;
        for (int i = 0; i < hopefulCount; i++) {
            int x = hopefuls[i];
            long entry = (long) bits(squares[x]) << 32 | offset;
            winners[count] = x;
            entries[count] = entry;
            count += (int) ((entry - last[x]) >>> 63);
        }
        return count;
    }

    /** A step of insertion sort: a winner settles at this rank, or pushes the one above down and stays listed. */
    private int climb(long[] rank, long[] above, int winnerCount) {
        int count = 0;
        for (int i = 0; i < winnerCount; i++) {
            int x = winners[i];
            long entry = entries[i];
            long lead = entry - above[x];
            rank[x] = entry - (lead & lead >> 63);
            winners[count] = x;
            entries[count] = entry;
            count += (int) (lead >>> 63);
        }
        return count;
    }

    /** They sort as the squares do, with NaN last. */
    private static int bits(float square) {
        return Float.floatToRawIntBits(square) & Integer.MAX_VALUE;
    }
}
