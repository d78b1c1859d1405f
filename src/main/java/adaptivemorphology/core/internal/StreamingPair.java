package adaptivemorphology.core.internal;

/** A pair that takes streamed volumes, so that its openings and closings need no image between their steps. */
public interface StreamingPair extends Pair {
    @Override
    default Volume filter(Volume f, Extremum first) {
        return f.fused(input -> Pair.super.filter(input, first));
    }

    @Override
    default Volume alternate(Volume f, Extremum first) {
        return f.fused(input -> Pair.super.alternate(input, first));
    }
}
