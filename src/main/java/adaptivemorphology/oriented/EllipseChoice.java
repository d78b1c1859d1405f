package adaptivemorphology.oriented;

import adaptivemorphology.core.Element;
import adaptivemorphology.core.internal.element.Distances;
import adaptivemorphology.core.internal.element.FixedPair;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.rows.Extremum;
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
     * At a junction ellipses keep only a share of their elongation, and regain it with the distance from there: a
     * longer one would reach across the other contour. Without junctions, null, all keep their length.
     */
    EllipseChoice(
            Volume image,
            EllipseTable table,
            Directions directions,
            Shares roundness,
            Layer junctions,
            double keptAtJunction) {
        this.table = table;
        int count = 1;
        while (count < directions.ranks.length && !directions.ranks[count].isEmpty()) count++;
        ranks = new Layer[count];
        Arrays.setAll(ranks, rank -> new Layer(image));
        Shares fromJunctions = junctions == null
                ? (r, out) -> Arrays.fill(out, 1)
                : new Distances(image, table.major, r -> {
                    char[] second = junctions.row(r);
                    return x -> second[x] != 0;
                })::row;
        Workers.forBands(image.depth, image.height, 0, () -> {
            float[] round = new float[image.width];
            float[] kept = new float[image.width];
            return r -> {
                roundness.row(r, round);
                fromJunctions.row(r, kept);
                for (int x = 0; x < kept.length; x++) kept[x] = Math.min(1, (float) keptAtJunction + kept[x]);
                assign(r, image.row(r), directions, round, kept);
            };
        });
    }

    /** An ellipse depends on the closed edges and on the junctions within its longest semi-axis. */
    static Reach reach(double longest, Raster image) {
        return Reach.distance(2 * EDGE_CLOSING + longest + 1, image);
    }

    /** Ellipses become round with the distance from the pixels that are above the floor. */
    static Shares byDistance(Volume edges, float floor, EllipseTable table) {
        Volume closed = FixedPair.of(Element.DISK, EDGE_CLOSING, 1, edges)
                .filter(edges, Extremum.MAX)
                .stored();
        return new Distances(closed, table.roundingDistance(), r -> {
            float[] row = closed.row(r);
            return x -> row[x] > floor;
        })::row;
    }

    /** Ellipses become round as the field's strength falls from that value to 0. */
    static Shares byMagnitude(Volume strength, float strong) {

        return (r, out) -> {
            for (int x = 0; x < out.length; x++) out[x] = Math.max(0, 1 - strength.row(r)[x] / strong);
        };
    }

    private void assign(int r, float[] values, Directions directions, float[] roundness, float[] kept) {
        char[] first = ranks[0].writableRow(r);
        char[] codes = directions.ranks[0].row(r);
        for (int x = 0; x < first.length; x++) {
            if (Float.isNaN(values[x])) continue;
            first[x] = roundness[x] == 1 ? table.roundNumber() : table.number(codes[x], roundness[x], kept[x]);
        }
        for (int rank = 1; rank < ranks.length && !directions.ranks[rank].isEmpty(r); rank++) {
            char[] numbers = ranks[rank].writableRow(r);
            codes = directions.ranks[rank].row(r);
            for (int x = 0; x < numbers.length; x++) {
                if (codes[x] == 0 || first[x] == 0 || first[x] >= table.firstDisk()) continue;
                numbers[x] = table.number(codes[x], roundness[x], kept[x]);
            }
        }
    }

    /** Numbers from 0 to 1, row by row. Any number of threads may ask. */
    interface Shares {
        void row(int index, float[] out);
    }
}
