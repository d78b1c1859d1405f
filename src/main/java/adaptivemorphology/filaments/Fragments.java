package adaptivemorphology.filaments;

import adaptivemorphology.core.internal.threads.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The stretches of line about which there is no question: they have no gap, and pass no junction. */
final class Fragments {
    /** In cells: how far the next crest may be, and how far to the side. */
    private static final double LONGEST_STEP = 2.4;

    private static final double SIDESTEP = 0.9;
    /** The least cosine between their axes. */
    private static final double AGREEMENT = 0.85;
    /** In widths: the radius of a junction. */
    private static final double JUNCTION = 0.8;
    /** A strand that would meet another within this distance makes a junction there. */
    private static final double ARM = 2;

    private Fragments() {}

    /** Two crests follow each other if each is the other's best neighbour on that side. */
    static List<Strand> of(List<Crest> crests, Scale scale) {
        Nearby nearby = new Nearby(crests, LONGEST_STEP * scale.step());
        int[] best = new int[2 * crests.size()];
        Arrays.fill(best, -1);
        double[] costs = new double[best.length];
        Workers.forRanges(crests.size(), (from, to) -> {
            for (int i = from; i < to; i++) {
                int index = i;
                Crest own = crests.get(i);
                nearby.forEach(own, j -> {
                    Crest other = crests.get(j);
                    double agreement = own.axis.dot(other.axis);
                    if (j == index || Math.abs(agreement) < AGREEMENT) return;
                    Point axis =
                            own.axis.plus(Math.signum(agreement), other.axis).unit();
                    Point way = other.minus(own);
                    if (way.across(axis) > SIDESTEP * scale.step()) return;
                    double cost = way.length() + way.across(axis);
                    boolean ahead = way.dot(axis) > 0;
                    int end = 2 * index + (ahead ? 1 : 0);
                    if (best[end] >= 0 && costs[end] <= cost) return;
                    best[end] = 2 * j + (ahead == agreement > 0 ? 0 : 1);
                    costs[end] = cost;
                });
            }
        });
        int[] partners = new int[best.length];
        Arrays.setAll(partners, end -> best[end] >= 0 && best[best[end]] == end ? best[end] : -1);
        List<Strand> strands = new ArrayList<>();
        for (int[] chain : Chains.of(partners)) {
            List<Crest> row = new ArrayList<>(chain.length);
            for (int end : chain) row.add(crests.get(end / 2));
            if (Curve.length(row) >= scale.width) strands.add(new Strand(row));
        }
        return strands;
    }

    /**
     * Where a strand runs into another, the crests bend towards each other, and may have been strung together wrongly.
     * Those are left out, so that every arm of the junction ends before it.
     */
    static List<Strand> cutAtJunctions(List<Strand> strands, Scale scale) {
        double width = scale.width;
        List<Crest> all = new ArrayList<>();
        int[] starts = new int[strands.size() + 1];
        for (int s = 0; s < strands.size(); s++) {
            all.addAll(strands.get(s).crests);
            starts[s + 1] = all.size();
        }
        Nearby nearby = new Nearby(all, JUNCTION * width);
        boolean[] cut = new boolean[all.size()];
        List<Strand> ends = Strand.ends(strands);
        boolean[] isEnd = new boolean[all.size()];
        for (int s = 0; s < strands.size(); s++) isEnd[starts[s]] = isEnd[starts[s + 1] - 1] = true;
        for (int end = 0; end < ends.size(); end++) {
            int from = starts[end / 2];
            int to = starts[end / 2 + 1];

            Point tip = ends.get(end).tip();
            Point heading = ends.get(end).tail(ARM * width).heading();
            int hit = -1;
            for (double ahead = 0; hit < 0 && ahead <= ARM * width; ahead += width / 2) {
                hit = nearby.nearest(tip.plus(ahead, heading), i -> i < from || i >= to);
            }
            if (hit >= 0 && !isEnd[hit]) nearby.forEach(all.get(hit), i -> cut[i] = true);
        }
        List<Strand> pieces = new ArrayList<>();
        for (int s = 0; s < strands.size(); s++) {
            for (int i = starts[s], from = i; i <= starts[s + 1]; i++) {
                if (i < starts[s + 1] && !cut[i]) continue;
                Strand piece = new Strand(all.subList(from, i));

                if (piece.length() >= width) pieces.add(piece);
                from = i + 1;
            }
        }
        return pieces;
    }
}
