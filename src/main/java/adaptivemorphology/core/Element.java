package adaptivemorphology.core;

import adaptivemorphology.core.internal.settings.Names;

/** A structuring element of size n that is the same at every pixel. */
public enum Element {
    /** The disk or ball d² ≤ n² + 1, as in ImageJ's Minimum and Maximum. */
    DISK,
    /** The pixels within n steps on the Hexagonal grid. 2-D only. */
    HEXAGON,
    /** The square or cube of side 2n + 1. */
    SQUARE,
    /** The diamond or octahedron |dx| + |dy| + |dz| ≤ n. */
    DIAMOND,
    /** The structuring function b(d) = −steepness · u · d² / 2n over the whole image, u being the grey unit. */
    PARABOLA;

    @Override
    public String toString() {
        return Names.of(this);
    }
}
