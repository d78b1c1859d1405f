package adaptivemorphology.viscous;

import adaptivemorphology.core.internal.settings.Names;

/** The two steps of an underfilter or an overfilter. Both are uncentred, unless said otherwise. */
public enum Order {
    /** The Opposite route, then the Adjacent one. */
    OPPOSITE_FIRST,
    /** The Adjacent route, then the Opposite one. */
    ADJACENT_FIRST,
    /** The Adjacent route, then the centred Opposite one. */
    ADJACENT_FIRST_CENTRED;

    @Override
    public String toString() {
        return Names.of(this);
    }
}
