package adaptivemorphology.core.internal.operations;

import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.rows.Extremum;

/** A pair that takes streamed volumes, so that its openings and closings need no image between their steps. */
public interface StreamingPair extends DualPair {
    @Override
    default Volume filter(Volume f, Extremum first) {
        return f.fused(input -> DualPair.super.filter(input, first));
    }

    @Override
    default Volume alternate(Volume f, Extremum first) {
        return f.fused(input -> DualPair.super.alternate(input, first));
    }
}
