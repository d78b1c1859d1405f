package adaptivemorphology.toggle;

import adaptivemorphology.core.Grid;
import adaptivemorphology.core.internal.element.FixedPair;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.lattice.IntStack;
import adaptivemorphology.core.internal.lattice.Lattice;
import adaptivemorphology.core.internal.lattice.RisingQueue;
import adaptivemorphology.core.internal.rows.Extremum;
import adaptivemorphology.core.internal.threads.Job;
import java.util.BitSet;

/**
 * The regional minima of the h-minima transform, without making it. Each is the whole pool that lies up to h above a
 * pixel, if that pool holds nothing lower. Pools are filled from the lowest on, so none enters a cell twice.
 */
final class ExtendedMinima {
    /** The minimum of each cell of the lattice, from 1 on in the order of their first cells; 0 for none. */
    final int[] labels;

    private final Lattice lattice;
    private final float[] heights;
    private final double depth;
    private final BitSet kept = new BitSet();
    private final IntStack pending = new IntStack();
    private int count;

    /** The heights are those of the relief on the lattice, and NaN outside it. */
    ExtendedMinima(Volume relief, Lattice lattice, float[] heights, double h) {
        this.lattice = lattice;
        this.heights = heights;
        depth = h;
        RisingQueue bottoms = bottoms(relief);
        labels = new int[lattice.size];
        int pools = 0;
        while (!bottoms.isEmpty()) {
            int seed = bottoms.pop();
            if (labels[seed] == 0) kept.set(++pools, fill(seed, pools));
        }
        int[] numbers = new int[pools + 1];
        for (int cell = 0; cell < labels.length; cell++) {
            int pool = labels[cell];
            if (pool == 0) continue;
            if (numbers[pool] == 0 && kept.get(pool)) numbers[pool] = ++count;
            labels[cell] = numbers[pool];
        }
    }

    int count() {
        return count;
    }

    /** The cells that have no lower neighbour. */
    private RisingQueue bottoms(Volume relief) {
        Volume eroded =
                FixedPair.of(Grid.SQUARE, 1, relief).apply(relief, Extremum.MIN).stored();
        RisingQueue bottoms = new RisingQueue();
        for (int r = 0; r < relief.rowCount(); r++) {
            Job.checkpoint();
            float[] lowest = eroded.row(r);
            for (int x = 0, cell = lattice.start(r); x < lowest.length; x++, cell++) {
                if (heights[cell] == lowest[x]) bottoms.push(heights[cell], cell);
            }
        }
        return bottoms;
    }

    /** Gives up at a lower cell, or at an earlier pool, which leads to one. */
    private boolean fill(int seed, int pool) {
        float level = (float) (heights[seed] + depth);
        labels[seed] = pool;
        pending.push(seed);
        boolean lowest = true;
        for (int done = 0; !pending.isEmpty(); done++) {
            if ((seed + done & 0xfff) == 0) Job.checkpoint();
            int cell = pending.pop();
            for (int k = 0; lowest && k < lattice.neighbours.length; k++) {
                int next = cell + lattice.neighbours[k];
                if (!(heights[next] <= level) || labels[next] == pool) continue;
                lowest = labels[next] == 0 && (float) (heights[next] + depth) >= level;
                if (!lowest) break;
                labels[next] = pool;
                pending.push(next);
            }
        }
        return lowest;
    }
}
