package adaptivemorphology.amoeba;

import adaptivemorphology.core.internal.threads.Job;
import adaptivemorphology.core.internal.threads.Workers;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * Takes statistics over all amoebas, for one run of consecutive cells at a time. In a volume, a task takes the same run
 * through a group of planes before it moves on, so that they share their {@link StepCosts}.
 */
final class Runs {
    private static final int MOST_LANES = 2048;
    /** Bounds lanes times members, and so the memory of a thread. */
    private static final int TABLE_SIZE = 3 << 18;

    private final PilotCells pilot;
    private final IntFunction<Search> searchOfLanes;
    private final int group;
    /** The cells of a plane; all cells, where planes are not grouped. */
    private final int stretch;

    private final int runs;
    private final int lanes;

    private Runs(
            PilotCells pilot, double largestAmoeba, int planeStride, int group, IntFunction<Search> searchOfLanes) {
        this.pilot = pilot;
        this.searchOfLanes = searchOfLanes;
        int most = (int) Math.max(1, Math.min(MOST_LANES, TABLE_SIZE / largestAmoeba));
        this.group = planeStride >= most ? group : 1;
        stretch = this.group > 1 ? planeStride : pilot.end - pilot.first;
        runs = (stretch - 1) / most + 1;
        lanes = (stretch - 1) / runs + 1;
    }

    static Runs ofWalks(PilotCells pilot, double largestAmoeba, Supplier<Walk> walks) {
        return new Runs(pilot, largestAmoeba, 0, 1, lanes -> walks.get());
    }

    static Runs onGrid(PilotGrid grid, Metric metric, Supplier<Walk> walks) {
        Window window = Window.of(grid, metric);
        if (window == null) return ofWalks(grid, metric.largestAmoeba(grid), walks);
        return new Runs(
                grid,
                window.size(),
                grid.planeStride(),
                window.planesInGroup(),
                lanes -> new LaneSearch(grid, metric, window, lanes));
    }

    /** The cells of each statistic. */
    float[][] compute(Keys keys, List<Statistic> statistics) {
        float[][] results = new float[statistics.size()][pilot.cellCount];
        int planes = (pilot.end - pilot.first - 1) / stretch + 1;
        int groups = (planes - 1) / group + 1;
        int pieces = Math.min(runs, (Math.max(64, 8 * Workers.threads()) - 1) / groups + 1);
        Workers.forEach(groups * pieces, () -> {
            Search search = searchOfLanes.apply(lanes);
            LaneValues members = new LaneValues(lanes, keys);
            float[] values = new float[lanes];
            return task -> forRuns(task / pieces, task % pieces, pieces, (start, end) -> {
                search.gather(start, keys, members);
                for (int s = 0; s < results.length; s++) {
                    statistics.get(s).compute(members, values);
                    System.arraycopy(values, 0, results[s], start, end - start);
                }
            });
        });
        return results;
    }

    private void forRuns(int ofGroup, long piece, int pieces, Workers.Range task) {
        for (long run = runs * piece / pieces; run < runs * (piece + 1) / pieces; run++) {
            for (long plane = (long) ofGroup * group; plane < (ofGroup + 1L) * group; plane++) {
                Job.checkpoint();
                long start = pilot.first + plane * stretch + run * lanes;
                long end = Math.min(pilot.end, start + Math.min(lanes, stretch - run * lanes));
                if (start < end) task.run((int) start, (int) end);
            }
        }
    }

    /** One value for each lane. */
    interface Statistic {
        void compute(LaneValues members, float[] out);
    }
}
