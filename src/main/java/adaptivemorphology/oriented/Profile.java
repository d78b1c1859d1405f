package adaptivemorphology.oriented;

import adaptivemorphology.core.internal.settings.Names;

/** Whether an element is a set of pixels or a structuring function. */
public enum Profile {
    /** A pixel is in the element or it is not. */
    FLAT,
    /** A pixel counts less by a quadratic penalty in grey units. */
    QUADRATIC,
    /** The same, by the shortest path through the ellipses on the way, so that it bends. Ellipses in 2-D only. */
    GEODESIC;

    @Override
    public String toString() {
        return Names.of(this);
    }
}
