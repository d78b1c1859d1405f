package adaptivemorphology.filaments;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Strings pieces together. Piece i has the ends 2i and 2i + 1, and each end has at most one partner. */
final class Chains {
    private Chains() {}

    /** Each chain lists the ends by which it enters its pieces. A ring is opened somewhere. No partner is −1. */
    static List<int[]> of(int[] partners) {
        List<int[]> chains = new ArrayList<>();
        boolean[] used = new boolean[partners.length / 2];
        for (boolean rings : new boolean[] {false, true}) {
            for (int start = 0; start < partners.length; start++) {
                if (used[start / 2] || partners[start] >= 0 && !rings) continue;
                IntStream.Builder chain = IntStream.builder();
                for (int end = start; end >= 0 && !used[end / 2]; end = partners[end ^ 1]) {
                    used[end / 2] = true;
                    chain.add(end);
                }
                chains.add(chain.build().toArray());
            }
        }
        return chains;
    }
}
