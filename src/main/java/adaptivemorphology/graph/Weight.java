package adaptivemorphology.graph;

import adaptivemorphology.core.internal.settings.Names;

/** The weight w of an edge whose ends differ by ρ grey units in the pilot. */
public enum Weight {
    /** exp(−ρ²/σ²). */
    GAUSSIAN,
    /** 1 / (1 + ρ). */
    INVERSE,
    /** 1. */
    CONSTANT;

    @Override
    public String toString() {
        return Names.of(this);
    }
}
