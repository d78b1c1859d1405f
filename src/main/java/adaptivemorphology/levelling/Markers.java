package adaptivemorphology.levelling;

import adaptivemorphology.core.Grid;
import adaptivemorphology.core.internal.element.FixedPair;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.operations.Derived;
import adaptivemorphology.core.internal.operations.DualPair;
import adaptivemorphology.core.internal.rows.Extremum;
import adaptivemorphology.core.internal.rows.Gaussian;
import adaptivemorphology.core.internal.rows.Pointwise;
import adaptivemorphology.core.internal.settings.Limits;
import adaptivemorphology.core.internal.threads.Job;
import java.util.List;

/** The markers of one image, at rising sizes. An alternate sequential filter goes on from where it was. */
final class Markers {
    private final Volume f;
    private final Marker kind;
    private final Grid grid;
    private Volume openedFirst;
    private Volume closedFirst;
    private int reached;

    Markers(Volume f, Marker kind, Grid grid) {
        this.f = f;
        this.kind = kind;
        this.grid = grid;
        openedFirst = f;
        closedFirst = f;
    }

    Volume ofSize(double size) {
        if (kind == Marker.GAUSSIAN) return Gaussian.blur(f, size);
        if (kind == Marker.MEDIAN) return DiskMedian.apply(f, size);
        int last = Limits.whole("size", size, "the " + kind + " marker");
        List<DualPair> sizes = FixedPair.of(grid, last, f).sizes().subList(reached, last);
        reached = last;
        Job.Steps steps = Job.steps(kind == Marker.ASF ? 1 : 2);
        openedFirst = steps.next(() -> Derived.sequential(sizes, openedFirst, Extremum.MIN));
        if (kind == Marker.ASF) return openedFirst;
        closedFirst = steps.next(() -> Derived.sequential(sizes, closedFirst, Extremum.MAX));
        return Pointwise.mean(openedFirst, closedFirst);
    }
}
