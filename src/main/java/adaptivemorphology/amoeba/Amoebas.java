package adaptivemorphology.amoeba;

import adaptivemorphology.core.ElementMap;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.operations.DualPair;
import adaptivemorphology.core.internal.rows.Extremum;
import adaptivemorphology.core.internal.settings.Limits;
import adaptivemorphology.core.internal.threads.Job;
import adaptivemorphology.core.internal.threads.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;

/** The amoebas of one pilot. None is stored: each pass finds them again, for one run of consecutive cells at a time. */
final class Amoebas implements DualPair {
    private static final int MOST_LANES = 2048;
    /** Bounds lanes times members, and so the memory of a thread. */
    private static final int TABLE_SIZE = 1 << 19;

    private final PilotGrid grid;
    private final Metric metric;
    private final Supplier<Walk> walks;
    private final Supplier<Window> windows;
    private final Supplier<List<DualPair>> sizes;

    private Amoebas(
            PilotGrid grid,
            Metric metric,
            Supplier<Walk> walks,
            Supplier<Window> windows,
            Supplier<List<DualPair>> sizes) {
        this.grid = grid;
        this.metric = metric;
        this.walks = walks;
        this.windows = windows;
        this.sizes = sizes;
    }

    static Amoebas onGrid(PilotGrid grid, Metric metric, Supplier<List<DualPair>> sizes) {
        return new Amoebas(grid, metric, () -> new GridWalk(grid, metric), () -> Window.of(grid, metric), sizes);
    }

    /** An amoeba on a tree fills too little of its window for lanes to pay. */
    static Amoebas onTree(PilotGrid grid, int[] links, Metric metric, Supplier<List<DualPair>> sizes) {
        return new Amoebas(grid, metric, () -> new TreeWalk(grid, links, metric), () -> null, sizes);
    }

    @Override
    public Volume apply(Raster f, Extremum extremum) {
        return compute(f.stored(), extremum == Extremum.MIN ? LaneValues::minimum : LaneValues::maximum);
    }

    @Override
    public Volume[] erodeAndDilate(Raster f) {
        return compute(f.stored(), Arrays.asList(LaneValues::minimum, LaneValues::maximum));
    }

    @Override
    public List<DualPair> sizes() {
        return sizes.get();
    }

    Volume compute(Volume f, Statistic statistic) {
        return compute(f, Collections.singletonList(statistic))[0];
    }

    private Volume[] compute(Volume f, List<Statistic> statistics) {
        Keys keys = new Keys(grid.lattice, f);
        float[][] results = new float[statistics.size()][grid.lattice.size];
        Window window = windows.get();
        int first = grid.lattice.start(0);
        int cells = grid.end() - first;
        double largest = window == null ? metric.largestAmoeba(grid) : window.size();
        int lanes = (int) Math.max(1, Math.min(Math.min(MOST_LANES, cells), TABLE_SIZE / largest));
        long runs = (cells - 1) / lanes + 1;
        int tasks = (int) Math.min(runs, Math.max(64, 8 * Workers.threads()));
        Workers.forEach(tasks, () -> {
            Search search = window == null ? walks.get() : new LaneSearch(grid, metric, window, lanes);
            LaneValues members = new LaneValues(lanes, keys);
            float[] values = new float[lanes];
            return task -> {
                for (long run = runs * task / tasks; run < runs * (task + 1) / tasks; run++) {
                    Job.checkpoint();
                    int start = first + (int) run * lanes;
                    search.gather(start, keys, members);
                    for (int s = 0; s < results.length; s++) {
                        statistics.get(s).compute(members, values);
                        System.arraycopy(values, 0, results[s], start, Math.min(lanes, grid.end() - start));
                    }
                }
            };
        });
        return Arrays.stream(results)
                .map(result -> grid.lattice.store(result, f))
                .toArray(Volume[]::new);
    }

    ElementMap elements(Volume f) {
        Walk walk = walks.get();
        return (x, y, z) -> {
            Limits.inRange("x", x, 0, f.width - 1);
            Limits.inRange("y", y, 0, f.height - 1);
            Limits.inRange("z", z, 0, f.depth - 1);
            int count = Float.isNaN(f.row(y, z)[x]) ? 0 : walk.from(grid.lattice.start(z * f.height + y) + x);
            List<int[]> pixels = new ArrayList<>(count);
            for (int i = 0; i < count; i++) pixels.add(grid.position(walk.cells[i]));
            return pixels;
        };
    }

    /** One value for each lane. */
    interface Statistic {
        void compute(LaneValues members, float[] out);
    }
}
