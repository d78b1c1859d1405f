package adaptivemorphology.core.internal.lattice;

import adaptivemorphology.core.Grid;
import adaptivemorphology.core.internal.image.FloatOrder;
import adaptivemorphology.core.internal.image.Labels;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.threads.Job;
import adaptivemorphology.core.internal.threads.Workers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;

/**
 * The watershed of a relief's positive part, upside down: each pixel climbs to a summit, and summits that barely rise
 * above the pass between them are joined. No flood sets an order, so a dome depends only on itself and its neighbours.
 */
public final class Domes {
    private final Volume relief;
    private final Lattice lattice;
    private final float[] heights;
    /** For each cell of a dome, one that is nearer to its summit; for the summit, minus its pixels; 0 elsewhere. */
    private final int[] up;

    /** Domes of fewer pixels than the smallest are joined too. With an infinite prominence, they are the components. */
    public Domes(Volume relief, float prominence, double smallest) {
        this.relief = relief;
        lattice = new Lattice(relief, Grid.SQUARE);
        heights = lattice.load(relief, 1, 0);
        up = new int[heights.length];
        Workers.forRanges(heights.length, (from, to) -> {
            for (int cell = from; cell < to; cell++) {
                int highest = heights[cell] > 0 ? highestAround(cell) : 0;
                up[cell] = highest == cell && cell > 0 ? -1 : highest;
            }
        });
        for (int cell = 0; cell < up.length; cell++) {
            if (up[cell] <= 0) continue;
            up[cell] = summit(cell);
            up[up[cell]]--;
        }
        for (long pass : passes()) join((int) pass, prominence, smallest);
    }

    private int highestAround(int cell) {
        int highest = cell;
        for (int offset : lattice.neighbours) {
            if (isAbove(cell + offset, highest)) highest = cell + offset;
        }
        return highest;
    }

    private boolean isAbove(int cell, int other) {
        return heights[cell] > heights[other] || heights[cell] == heights[other] && cell > other;
    }

    private int summit(int cell) {
        int top = cell;
        for (; up[top] > 0; top = up[top]) {
            if (up[up[top]] > 0) up[top] = up[up[top]];
        }
        return top;
    }

    /** The cells that have a higher neighbour in another dome, the highest first. Each points at its summit. */
    private long[] passes() {
        LongStream.Builder passes = LongStream.builder();
        for (int cell = 0; cell < up.length; cell++) {
            if ((cell & 0xffff) == 0) Job.checkpoint();
            if (up[cell] <= 0) continue;
            for (int offset : lattice.neighbours) {
                int next = cell + offset;
                if (up[next] == up[cell] || next == up[cell] || !isAbove(next, cell)) continue;
                passes.add(FloatOrder.pack(-heights[cell], cell));
                break;
            }
        }
        return passes.build().sorted().toArray();
    }

    private void join(int pass, float prominence, double smallest) {
        for (int offset : lattice.neighbours) {
            if (!isAbove(pass + offset, pass)) continue;
            int own = summit(pass);
            int other = summit(pass + offset);
            int high = isAbove(own, other) ? own : other;
            int low = high == own ? other : own;
            boolean small = -Math.max(up[own], up[other]) < smallest;
            if (own == other || heights[low] - heights[pass] >= prominence && !small) continue;
            up[high] += up[low];
            up[low] = high;
        }
    }

    /** The domes in reading order, with the statistics of a volume over each. */
    public List<Dome> measure(Volume values) {
        Map<Integer, Dome> domes = new LinkedHashMap<>();
        Dome dome = new Dome(0);
        for (int r = 0; r < lattice.rowCount; r++) {
            float[] row = values.row(r);
            for (int x = 0, cell = lattice.start(r); x < row.length; x++, cell++) {
                if (up[cell] == 0) continue;
                if (summit(cell) != dome.summit) dome = domes.computeIfAbsent(summit(cell), Dome::new);
                dome.pixels++;
                dome.sum += row[x];
                dome.highest = Math.max(dome.highest, row[x]);
            }
        }
        return new ArrayList<>(domes.values());
    }

    /** Those domes, numbered from 1, on 0. */
    public Volume labels(List<Dome> domes) {
        float[] labels = new float[up.length];
        for (int i = 0; i < domes.size(); i++) labels[domes.get(i).summit] = Labels.labelOf(i + 1);
        for (int cell = 0; cell < up.length; cell++) {
            if (up[cell] != 0) labels[cell] = labels[summit(cell)];
        }
        return lattice.store(labels, relief.withHolesAs(0).withUnit(() -> 1));
    }

    /** The size of a dome, and the sum and maximum of some values in it. */
    public static final class Dome {
        public int pixels;
        public double sum;
        public float highest = Float.NEGATIVE_INFINITY;

        private final int summit;

        Dome(int summit) {
            this.summit = summit;
        }
    }
}
