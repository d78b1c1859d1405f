package adaptivemorphology.levelling;

import adaptivemorphology.core.Grid;
import adaptivemorphology.core.internal.element.FixedPair;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.operations.DualPair;
import adaptivemorphology.core.internal.rows.Chords;
import adaptivemorphology.core.internal.rows.Extremum;
import adaptivemorphology.core.internal.rows.Gaussian;
import adaptivemorphology.core.internal.rows.Pointwise;
import adaptivemorphology.core.internal.settings.Limits;
import adaptivemorphology.core.internal.threads.Job;
import java.util.List;
import java.util.stream.IntStream;

/** The markers of one image, at rising sizes. An alternate sequential filter goes on from where it was. */
final class MarkerSeries {
    private final Raster f;
    private final Marker kind;
    private final Grid grid;
    private Raster openedFirst;
    private Raster closedFirst;
    private int reached;

    MarkerSeries(Raster f, Marker kind, Grid grid) {
        this.f = f;
        this.kind = kind;
        this.grid = grid;
        openedFirst = f;
        closedFirst = f;
    }

    Raster ofSize(double size) {
        if (kind == Marker.GAUSSIAN) {
            return f.local(shape -> Gaussian.reach(size, shape), block -> Gaussian.blur(block.stored(), size));
        }
        if (kind == Marker.MEDIAN) {
            return f.local(shape -> Chords.reachOfDisk(size, shape), block -> DiskMedian.apply(block.stored(), size));
        }
        int first = reached + 1;
        reached = Limits.whole("size", size, "the " + kind + " marker");
        Job.Steps steps = Job.steps(kind == Marker.ASF ? 1 : 2);
        openedFirst = steps.next(() -> alternated(openedFirst, first, Extremum.MIN));
        if (kind == Marker.ASF) return openedFirst;
        closedFirst = steps.next(() -> alternated(closedFirst, first, Extremum.MAX));
        return Pointwise.meanOnDemand(openedFirst, closedFirst);
    }

    /** In a volume each size is a step of its own, since the margin of them all would outweigh a block. */
    private Raster alternated(Raster start, int first, Extremum extremum) {
        List<DualPair> pairs = FixedPair.of(grid, reached, f).sizes();
        int together = f.is3D() ? 1 : reached;
        Job.Steps steps = Job.steps((reached - first) / together + 1);
        Raster result = start;
        for (int size = first; size <= reached; size += together) {
            Raster before = result;
            List<DualPair> some = pairs.subList(size - 1, Math.min(reached, size - 1 + together));
            Reach reach =
                    Reach.steps(4 * IntStream.range(size, size + some.size()).sum());
            result = steps.next(() -> before.local(
                            shape -> reach, block -> some.get(0).alternateThrough(some, block, extremum))
                    .kept());
        }
        return result;
    }
}
