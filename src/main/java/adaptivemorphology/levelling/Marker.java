package adaptivemorphology.levelling;

import adaptivemorphology.core.internal.settings.Label;
import adaptivemorphology.core.internal.settings.Names;

/** A rough simplification of a given size, to which a levelling gives the image's contours back. */
public enum Marker {
    /** The averaged alternate sequential filter by the element of the grid. */
    @Label("AASF")
    AASF,
    /** The alternate sequential filter by the element of the grid. It is not self-dual. */
    @Label("ASF")
    ASF,
    /** A Gaussian blur whose σ is the size. */
    GAUSSIAN,
    /** The median over a disk whose radius is the size. */
    MEDIAN;

    @Override
    public String toString() {
        return Names.of(this);
    }
}
