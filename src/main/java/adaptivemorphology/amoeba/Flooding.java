package adaptivemorphology.amoeba;

import adaptivemorphology.core.internal.rows.Extremum;
import adaptivemorphology.core.internal.threads.Job;
import adaptivemorphology.core.internal.threads.Workers;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.Supplier;

/**
 * The erosion by amoebas that have to be found by walking from each pixel. A dilation is the same on flipped keys.
 *
 * <p>If y is in the amoeba of x, then x is in that of y. So instead of collecting the minimum of its amoeba, a pixel
 * can offer its own value to all members. The walk need not pass a pixel whose value is as low, since that pixel makes
 * a better offer to everything beyond it. Most walks therefore end after one step.
 *
 * <p>On a graph with loops a walk can go round such a pixel. There the lowest values go first, and each pixel
 * remembers one walk that has passed it. A later walk stops there if its value is no lower, and it has no more hops
 * and no more cost left. Threads may overwrite each other's notes: any walk that really passed is a valid note.
 */
final class Flooding {
    private static final int CELLS_PER_TASK = 1 << 16;
    /** A visit holds the key, the hops, and the cost without this many bits, rounded up. */
    private static final int DROPPED_BITS = 4;

    private static final int COST_BITS = 25;

    private final int[] keys;
    /** Turns unsigned keys into signed ones whose minimum is wanted. */
    private final int flip;

    private final AtomicIntegerArray least;
    /** Null on a tree. A cell that nobody has visited holds 0. */
    private final AtomicLongArray visits;

    private Flooding(int[] keys, Extremum extremum, boolean tree) {
        this.keys = keys;
        flip = extremum == Extremum.MIN ? Integer.MIN_VALUE : Integer.MAX_VALUE;
        least = new AtomicIntegerArray(keys);
        visits = tree ? null : new AtomicLongArray(keys.length);
    }

    /** For each cell, the extreme key in its amoeba. */
    static AtomicIntegerArray extremes(PilotCells pilot, Supplier<Walk> walks, Keys keys, Extremum extremum) {
        Flooding flooding = new Flooding(keys.cells, extremum, walks.get() instanceof TreeWalk);
        Workers.forEach((pilot.end - pilot.first - 1) / CELLS_PER_TASK + 1, () -> {
            Wave wave = flooding.new Wave(walks.get());
            return task -> {
                int from = pilot.first + task * CELLS_PER_TASK;
                wave.spread(from, Math.min(CELLS_PER_TASK, pilot.end - from));
            };
        });
        return flooding.least;
    }

    /** The walks of one thread. */
    private final class Wave implements Walk.Gate {
        private final Walk walk;
        private final long[] order = new long[Math.min(keys.length, CELLS_PER_TASK)];
        private int key;

        Wave(Walk walk) {
            this.walk = walk;
        }

        void spread(int from, int count) {
            for (int i = 0; i < count; i++) order[i] = (long) (keys[from + i] ^ flip) << Integer.SIZE | from + i;
            if (visits != null) Arrays.sort(order, 0, count);
            for (int i = 0; i < count; i++) {
                if (i % 64 == 0) Job.checkpoint();
                key = (int) (order[i] >> Integer.SIZE);
                for (int member = walk.from((int) order[i], this) - 1; member > 0; member--) lower(walk.cells[member]);
            }
        }

        private void lower(int cell) {
            int known = least.get(cell);
            while (key < (known ^ flip) && !least.compareAndSet(cell, known, key ^ flip)) known = least.get(cell);
        }

        @Override
        public boolean admits(int cell) {
            return key < (keys[cell] ^ flip);
        }

        /** Of two visits that are each better in one way, the one with more budget left is remembered. */
        @Override
        public boolean isNews(int cell, int hops, int spent) {
            long visit = visits.get(cell);
            if (visit != 0 && (int) (visit >> Integer.SIZE) <= key) {
                long moreHops = hops - ((int) visit >>> COST_BITS);
                long moreSpent = spent - ((visit & (1 << COST_BITS) - 1) << DROPPED_BITS);
                if (moreHops >= 0 && moreSpent >= 0) return false;
                if (moreHops * walk.metric.tooFar + moreSpent * walk.metric.hops > 0) return true;
            }
            long cost = spent + (1 << DROPPED_BITS) - 1 >> DROPPED_BITS;
            visits.lazySet(cell, (long) key << Integer.SIZE | (long) hops << COST_BITS | cost);
            return true;
        }
    }
}
