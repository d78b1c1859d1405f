package adaptivemorphology.toggle;

import adaptivemorphology.core.internal.settings.Names;

/** Where the regions of {@link Toggle#segment} start. Only extrema that stand out by more than h count. */
public enum Markers {
    /** The minima of the simplified image's gradient: one region for each flat area. */
    GRADIENT_MINIMA,
    /** The extended maxima of the simplified image, as in the paper: one region for each bright object. */
    MAXIMA,
    /** Its extended minima: one region for each dark object. */
    MINIMA;

    @Override
    public String toString() {
        return Names.of(this);
    }
}
