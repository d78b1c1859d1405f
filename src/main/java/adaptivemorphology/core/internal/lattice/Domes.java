package adaptivemorphology.core.internal.lattice;

import adaptivemorphology.core.Grid;
import adaptivemorphology.core.internal.image.FloatOrder;
import adaptivemorphology.core.internal.image.Labels;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.rows.Pointwise;
import adaptivemorphology.core.internal.threads.Job;
import adaptivemorphology.core.internal.threads.Workers;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Cuts a relief into its hills, with no markers. Each pixel is linked to its highest neighbour. A
 * summit is linked to a higher pixel nearby if the way there hardly dips. A dome is a set of linked pixels.
 *
 * <p>Every link depends only on the pixels around it. So all can be found at once, and a block finds the same ones as
 * the whole image.
 */
public final class Domes {
    private static final float OUTSIDE = Float.NEGATIVE_INFINITY;

    private final Lattice lattice;
    private final float[] heights;
    /** For each cell, the one that it is linked to. The top of a dome holds minus its number, and the ground 0. */
    private final int[] up;

    private Domes(Volume relief, Volume mask) {
        lattice = new Lattice(relief, Grid.SQUARE);
        heights = lattice.cells(OUTSIDE, (r, out) -> {
            float[] row = relief.row(r);
            float[] in = mask.row(r);
            for (int x = 0; x < out.length; x++) out[x] = in[x] > 0 ? row[x] : OUTSIDE;
        });
        up = new int[heights.length];
    }

    public static Reach reach(int steps) {
        return Reach.steps(steps + 1);
    }

    /**
     * The domes where the mask is above 0, numbered from 1 in no fixed order, on 0.
     *
     * @param dip how far the relief must fall between two summits, from the lower one
     * @param steps how far a summit looks for a higher pixel
     */
    public static Volume of(Volume relief, Volume mask, float dip, int steps) {
        Domes domes = new Domes(relief, mask);
        AtomicInteger count = new AtomicInteger();
        Workers.forRanges(domes.up.length, (from, to) -> {
            Search search = domes.new Search(dip, steps);
            for (int cell = from; cell < to; cell++) {
                if (!(domes.heights[cell] > OUTSIDE)) continue;
                int next = domes.highestAround(cell);
                if (next == cell) next = search.higherThan(cell);
                domes.up[cell] = next == cell ? -count.incrementAndGet() : next;
            }
        });
        return relief.withHolesAs(0).withUnit(() -> 1).mapRows((r, out) -> {
            for (int x = 0, cell = domes.lattice.start(r); x < out.length; x++, cell++) {
                if (domes.up[cell] != 0) out[x] = Labels.labelOf(domes.numberAt(cell));
            }
        });
    }

    /**
     * For each pixel, the height that it climbs to in that many steps, each to its highest neighbour. Where
     * the relief is under the floor, pixels stay.
     */
    public static Volume climbed(Volume relief, Volume floor, int steps) {
        Domes domes = new Domes(relief, Pointwise.difference(relief, floor));
        Workers.forRanges(domes.up.length, (from, to) -> {
            for (int cell = from; cell < to; cell++) {
                domes.up[cell] = domes.heights[cell] > OUTSIDE ? domes.highestAround(cell) : cell;
            }
        });
        return relief.mapRows((r, out) -> {
            for (int x = 0, start = domes.lattice.start(r); x < out.length; x++) {
                int cell = start + x;
                for (int step = 0; step < steps && domes.up[cell] != cell; step++) cell = domes.up[cell];
                out[x] = Math.max(relief.row(r)[x], domes.heights[cell]);
            }
        });
    }

    private int highestAround(int cell) {
        int highest = cell;
        float height = heights[cell];
        // The offsets rise, so of equal heights the last cell wins, as in isAbove.
        for (int offset : lattice.neighbours) {
            float other = heights[cell + offset];
            if (other < height || other == height && cell + offset < highest) continue;
            highest = cell + offset;
            height = other;
        }
        return highest;
    }

    private boolean isAbove(int cell, int other) {
        return heights[cell] > heights[other] || heights[cell] == heights[other] && cell > other;
    }

    /** Notes the number all along the way. Threads may race here, since all write the same number. */
    private int numberAt(int cell) {
        int top = cell;
        while (top > 0) top = up[top];
        for (int next; (next = up[cell]) > 0; cell = next) up[cell] = top;
        return -top;
    }

    /** A flood from a summit, highest pixels first. It keeps its buffers. */
    private final class Search {
        private final float dip;
        private final int steps;
        /** A binary heap of heights and cells, from index 1, with the steps to each. */
        private long[] heap = new long[64];

        private int[] stepsTo = new int[heap.length];
        private int waiting;
        /** A hash set of cells. Each is stored with its summit, so that those of earlier floods count as empty. */
        private long[] seen = new long[1 << 10];

        private int seenCount;

        Search(float dip, int steps) {
            this.dip = dip;
            this.steps = steps;
        }

        /** The summit itself if there is none. */
        int higherThan(int summit) {
            Job.checkpoint();
            waiting = seenCount = 0;
            isNew(summit, summit);
            push(summit, 0);
            while (waiting > 0) {
                int cell = (int) heap[1];
                int walked = stepsTo[1];
                if (isAbove(cell, summit)) return cell;
                if (heights[summit] - heights[cell] >= dip) break;
                pop();
                if (walked == steps) continue;
                for (int offset : lattice.neighbours) {
                    if (heights[cell + offset] > OUTSIDE && isNew(summit, cell + offset))
                        push(cell + offset, walked + 1);
                }
            }
            return summit;
        }

        private boolean isNew(int summit, int cell) {
            if (2 * seenCount > seen.length) {
                long[] old = seen;
                seen = new long[4 * old.length];
                seenCount = 0;
                for (long entry : old) {
                    if (entry >> Integer.SIZE == summit) isNew(summit, (int) entry);
                }
            }
            int slot = cell * 0x9e3779b1 >>> Integer.numberOfLeadingZeros(seen.length - 1);
            for (; seen[slot] >> Integer.SIZE == summit; slot = slot + 1 & seen.length - 1) {
                if ((int) seen[slot] == cell) return false;
            }
            seen[slot] = (long) summit << Integer.SIZE | cell;
            seenCount++;
            return true;
        }

        private void push(int cell, int walked) {
            if (++waiting == heap.length) {
                heap = Arrays.copyOf(heap, 2 * waiting);
                stepsTo = Arrays.copyOf(stepsTo, 2 * waiting);
            }
            long entry = FloatOrder.pack(heights[cell], cell);
            int at = waiting;
            for (; at > 1 && heap[at / 2] < entry; at /= 2) move(at / 2, at);
            heap[at] = entry;
            stepsTo[at] = walked;
        }

        private void pop() {
            int last = waiting--;
            int at = 1;
            for (int child = 2; child <= waiting; at = child, child *= 2) {
                if (child < waiting && heap[child + 1] > heap[child]) child++;
                if (heap[child] < heap[last]) break;
                move(child, at);
            }
            move(last, at);
        }

        private void move(int from, int to) {
            heap[to] = heap[from];
            stepsTo[to] = stepsTo[from];
        }
    }
}
