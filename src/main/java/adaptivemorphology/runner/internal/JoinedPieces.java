package adaptivemorphology.runner.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Numbered pieces, some of which are joined. A region is numbered by its first piece, without gaps. */
final class JoinedPieces {
    /** The pieces that are not the first of their region, in order. */
    private final int[] later;
    /** The first piece of the region of each of those. */
    private final int[] firsts;

    JoinedPieces(long[] pairs) {
        int[] pieces = Arrays.stream(pairs)
                .flatMap(pair -> LongStream.of(pair >> Integer.SIZE, (int) pair))
                .mapToInt(piece -> (int) piece)
                .sorted()
                .toArray();
        // A piece that is listed twice is always found at the same place; its other places stay on their own.
        int[] parent = IntStream.range(0, pieces.length).toArray();
        for (long pair : pairs) {
            int one = root(parent, Arrays.binarySearch(pieces, (int) (pair >> Integer.SIZE)));
            int other = root(parent, Arrays.binarySearch(pieces, (int) pair));
            parent[Math.max(one, other)] = Math.min(one, other);
        }
        int[] joined =
                IntStream.range(0, pieces.length).filter(i -> parent[i] != i).toArray();
        later = Arrays.stream(joined).map(i -> pieces[i]).toArray();
        firsts = Arrays.stream(joined).map(i -> pieces[root(parent, i)]).toArray();
    }

    static long pair(int one, int other) {
        return (long) one << Integer.SIZE | other;
    }

    /** By how many the regions are fewer than the pieces. */
    int count() {
        return later.length;
    }

    int regionOf(int piece) {
        int at = Arrays.binarySearch(later, piece);
        return at >= 0 ? regionOf(firsts[at]) : piece + at + 1;
    }

    private static int root(int[] parent, int start) {
        int at = start;
        for (; parent[at] != at; at = parent[at]) parent[at] = parent[parent[at]];
        return at;
    }
}
