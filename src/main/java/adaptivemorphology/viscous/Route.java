package adaptivemorphology.viscous;

import adaptivemorphology.core.internal.settings.Names;

/** How a value gets from the pixels to the edges between them, and back, in a pseudo-dilation. */
public enum Route {
    /** An edge takes the minimum of its two ends; a pixel the maximum of its opposite edges. */
    OPPOSITE,
    /** An edge takes the minimum of its opposite summits; a pixel the maximum of its own edges. */
    ADJACENT;

    @Override
    public String toString() {
        return Names.of(this);
    }
}
