package adaptivemorphology.oriented;

import adaptivemorphology.core.Element;
import adaptivemorphology.core.internal.element.FixedPair;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.rows.Extremum;
import adaptivemorphology.core.internal.threads.Job;
import adaptivemorphology.core.internal.threads.Workers;
import java.util.Arrays;

/** Which ellipses of the table each pixel has: the law of the semi-axes. */
final class EllipseChoice {
    /** Closing the edges by this disk fills the middle of a filament, where the gradient is 0, and its short gaps. */
    private static final int EDGE_CLOSING = 3;

    final EllipseTable table;
    /** The numbers of the ellipses, the strongest orientation first. Every pixel but a hole has a first one. */
    final Layer[] ranks;

    /**
     * Ellipses become round with the distance from the edges. At a junction they keep only a share of their elongation,
     * and regain it with the distance from there: a longer one would reach across the other contour.
     */
    EllipseChoice(Volume image, EllipseTable table, Gradient gradient, Directions directions, double keptAtJunction) {
        this.table = table;
        int count = 1;
        while (count < directions.ranks.length && !directions.ranks[count].isEmpty()) count++;
        ranks = new Layer[count];
        Arrays.setAll(ranks, rank -> new Layer(image));
        Job.Steps steps = Job.steps(4);
        Volume closed = steps.next(() -> FixedPair.of(Element.DISK, EDGE_CLOSING, 1, image)
                .filter(gradient.magnitude, Extremum.MAX)
                .stored());
        Volume fromEdges = steps.next(
                () -> distances(closed, table.roundingDistance(), (r, x) -> closed.row(r)[x] > gradient.threshold));
        Volume fromJunctions = count == 1
                ? null
                : steps.next(() -> distances(
                        closed, table.major, (r, x) -> directions.ranks[1].row(r)[x] != 0));
        Workers.forEach(image.rowCount(), r -> {
            float[] kept = new float[image.width];
            for (int x = 0; x < kept.length; x++) {
                kept[x] = fromJunctions == null
                        ? 1
                        : Math.min(1, (float) keptAtJunction + fromJunctions.row(r)[x]);
            }
            assign(r, image.row(r), directions, fromEdges.row(r), kept);
        });
    }

    private void assign(int r, float[] values, Directions directions, float[] roundness, float[] kept) {
        char[] first = ranks[0].writableRow(r);
        char[] codes = directions.ranks[0].row(r);
        for (int x = 0; x < first.length; x++) {
            if (!Float.isNaN(values[x])) first[x] = table.number(codes[x], roundness[x], kept[x]);
        }
        for (int rank = 1; rank < ranks.length && !directions.ranks[rank].isEmpty(r, 0, first.length); rank++) {
            char[] numbers = ranks[rank].writableRow(r);
            codes = directions.ranks[rank].row(r);
            for (int x = 0; x < numbers.length; x++) {
                if (codes[x] == 0 || first[x] == 0 || first[x] >= table.firstDisk()) continue;
                numbers[x] = table.number(codes[x], roundness[x], kept[x]);
            }
        }
    }

    /** The Euclidean distance to the marked pixels, as a share of the reach, and at most 1. */
    private static Volume distances(Volume like, double reach, Marks marks) {
        float far = (float) (reach * reach);
        Volume seeds = like.withUnit(() -> 1).mapRows((r, out) -> {
            for (int x = 0; x < out.length; x++) out[x] = marks.at(r, x) ? 0 : far;
        });
        // The parabola of this size is −d².
        Volume squares = FixedPair.of(Element.PARABOLA, 0.5, 1, seeds)
                .apply(seeds, Extremum.MIN)
                .stored();
        return squares.mapRows((r, out) -> {
            float[] row = squares.row(r);
            for (int x = 0; x < out.length; x++) out[x] = (float) Math.sqrt(row[x] / far);
        });
    }

    private interface Marks {
        boolean at(int row, int x);
    }
}
