package adaptivemorphology.graph;

import adaptivemorphology.core.internal.settings.Label;
import adaptivemorphology.core.internal.settings.Names;

/** The p-norm that merges the pulls of a vertex's neighbours. */
public enum Norm {
    /** The root of the sum of squares. */
    @Label("2")
    TWO,
    /** The sum. */
    @Label("1")
    ONE,
    /** The maximum. */
    INFINITY;

    /** Adds a term that is not negative to a running total, which starts at 0. */
    double add(double total, double term) {
        return this == TWO ? total + term * term : this == ONE ? total + term : Math.max(total, term);
    }

    /** The norm of the terms in a total. */
    double finish(double total) {
        return this == TWO ? Math.sqrt(total) : total;
    }

    @Override
    public String toString() {
        return Names.of(this);
    }
}
