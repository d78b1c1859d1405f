package adaptivemorphology.amoeba;

import adaptivemorphology.core.ElementMap;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.operations.DualPair;
import adaptivemorphology.core.internal.rows.Extremum;
import adaptivemorphology.core.internal.settings.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.Supplier;

/** The amoebas of one pilot. None is stored: each pass finds them again. */
final class Amoebas implements DualPair {
    private final PilotCells pilot;
    private final Supplier<Walk> walks;
    private final Supplier<Runs> runs;
    private final Supplier<List<DualPair>> sizes;

    private Amoebas(PilotCells pilot, Supplier<Walk> walks, Supplier<Runs> runs, Supplier<List<DualPair>> sizes) {
        this.pilot = pilot;
        this.walks = walks;
        this.runs = runs;
        this.sizes = sizes;
    }

    static Amoebas onGrid(PilotGrid grid, Metric metric, Supplier<List<DualPair>> sizes) {
        Supplier<Walk> walks = () -> new GraphWalk(grid, metric);
        return new Amoebas(grid, walks, () -> Runs.onGrid(grid, metric, walks), sizes);
    }

    /** An amoeba on a tree fills too little of its window for lanes to pay. */
    static Amoebas onTree(PilotGrid grid, int[] links, Metric metric, Supplier<List<DualPair>> sizes) {
        Supplier<Walk> walks = () -> new TreeWalk(grid, links, metric);
        return new Amoebas(grid, walks, () -> Runs.ofWalks(grid, metric.largestAmoeba(grid), walks), sizes);
    }

    static Amoebas onGraph(PilotGraph graph, Metric metric, Supplier<List<DualPair>> sizes) {
        Supplier<Walk> walks = () -> new GraphWalk(graph, metric);
        double largest = Math.min(graph.cellCount, Math.pow(graph.directions() + 1, metric.hops));
        return new Amoebas(graph, walks, () -> Runs.ofWalks(graph, largest, walks), sizes);
    }

    @Override
    public Volume apply(Raster image, Extremum extremum) {
        Volume f = image.stored();
        if (floods()) return flood(f, extremum);
        Runs.Statistic statistic = extremum == Extremum.MIN ? LaneValues::minimum : LaneValues::maximum;
        return compute(f, Collections.singletonList(statistic), false)[0];
    }

    @Override
    public Raster[] erodeAndDilate(Raster f) {
        if (floods()) return DualPair.super.erodeAndDilate(f);
        return compute(f.stored(), Arrays.asList(LaneValues::minimum, LaneValues::maximum), false);
    }

    @Override
    public List<DualPair> sizes() {
        return sizes.get();
    }

    private boolean floods() {
        return pilot instanceof PilotGraph || walks.get() instanceof TreeWalk;
    }

    private Volume flood(Volume f, Extremum extremum) {
        Volume values = pilot.atVertices(f);
        Keys keys = new Keys(pilot, values, false);
        AtomicIntegerArray extremes = Flooding.extremes(pilot, walks, keys, extremum);
        Volume result = values.mapRows((r, out) -> {
            for (int x = 0, cell = pilot.rowStarts.applyAsInt(r); x < out.length; x++) {
                out[x] = keys.value(extremes.get(cell + x));
            }
        });
        return pilot.atPixels(result, f);
    }

    Volume compute(Volume f, Runs.Statistic statistic) {
        return compute(f, Collections.singletonList(statistic), true)[0];
    }

    private Volume[] compute(Volume f, List<Runs.Statistic> statistics, boolean compact) {
        Volume values = pilot.atVertices(f);
        return Arrays.stream(runs.get().compute(new Keys(pilot, values, compact), statistics))
                .map(cells -> values.mapRows(
                        (r, out) -> System.arraycopy(cells, pilot.rowStarts.applyAsInt(r), out, 0, out.length)))
                .map(result -> pilot.atPixels(result, f))
                .toArray(Volume[]::new);
    }

    ElementMap elements(Volume f) {
        Walk walk = walks.get();
        return (x, y, z) -> {
            Limits.inRange("x", x, 0, f.width - 1);
            Limits.inRange("y", y, 0, f.height - 1);
            Limits.inRange("z", z, 0, f.depth - 1);
            return Float.isNaN(f.row(y, z)[x]) ? new ArrayList<>() : pilot.element(walk, f, z * f.height + y, x);
        };
    }
}
