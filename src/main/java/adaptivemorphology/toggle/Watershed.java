package adaptivemorphology.toggle;

import adaptivemorphology.core.Grid;
import adaptivemorphology.core.internal.image.Labels;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.lattice.Lattice;
import adaptivemorphology.core.internal.lattice.RisingQueue;
import adaptivemorphology.core.internal.threads.Job;
import java.util.stream.IntStream;

/** The watershed by flooding (Beucher and Meyer, 1993), on the Square grid, with no lines between the regions. */
final class Watershed {
    private final Lattice lattice;
    private final float[] heights;
    private final int[] labels;
    /** A bit for each pixel without a label. The flood jumps about, and this much stays in the cache. */
    private final long[] dry;

    private final RisingQueue queue = new RisingQueue();

    private Watershed(Lattice lattice, float[] heights, int[] labels) {
        this.lattice = lattice;
        this.heights = heights;
        this.labels = labels;
        dry = new long[lattice.size / Long.SIZE + 2];
    }

    /** Floods the relief from the minima of an image, perhaps the same, that are deeper than h. */
    static Volume of(Volume relief, Volume marked, double h) {
        Lattice lattice = new Lattice(relief, Grid.SQUARE);
        float[] heights = lattice.load(marked, 1, Float.NaN);
        ExtendedMinima minima = new ExtendedMinima(marked, lattice, heights, h);
        if (marked != relief) heights = lattice.load(relief, 1, Float.NaN);
        int[] labels = minima.labels;
        new Watershed(lattice, heights, labels).flood();
        Volume numbers = relief.withHolesAs(0).withUnit(() -> 1).mapRows((r, out) -> {
            for (int x = 0, cell = lattice.start(r); x < out.length; x++) out[x] = Labels.labelOf(labels[cell + x]);
        });
        return new Labels(numbers, minima.count()).shuffled().stored();
    }

    /** Cells of equal height are taken in the order that they were reached, so that plateaus are split evenly. */
    private void flood() {
        for (int cell = 0; cell < labels.length; cell++) {
            if (labels[cell] == 0 && !Float.isNaN(heights[cell])) dry[cell >> 6] |= 1L << cell;
        }
        // Neighbours come in runs of three along x, the cell itself among them.
        int[] runs = IntStream.concat(IntStream.of(0), IntStream.of(lattice.neighbours))
                .sorted()
                .toArray();
        for (int cell = 0; cell < labels.length; cell++) {
            if ((cell & 0xffff) == 0) Job.checkpoint();
            if (labels[cell] != 0 && dryAround(cell, runs) != 0) queue.push(heights[cell], cell);
        }
        for (int done = 0; !queue.isEmpty(); done++) {
            if ((done & 0xfff) == 0) Job.checkpoint();
            int cell = queue.pop();
            for (int left = dryAround(cell, runs); left != 0; left &= left - 1) {
                int next = cell + runs[Integer.numberOfTrailingZeros(left)];
                dry[next >> 6] &= ~(1L << next);
                labels[next] = labels[cell];
                queue.push(Math.max(heights[next], queue.height()), next);
            }
        }
    }

    /** A bit for each of the offsets that leads to a dry cell. */
    private int dryAround(int cell, int[] runs) {
        int found = 0;
        for (int k = 0; k < runs.length; k += 3) {
            int first = cell + runs[k];
            long bits = dry[first >> 6] >>> first | dry[(first >> 6) + 1] << 1 << ~first;
            found |= ((int) bits & 7) << k;
        }
        return found;
    }
}
