package adaptivemorphology.core;

import adaptivemorphology.core.internal.settings.Names;

/** Which pixels are neighbours. */
public enum Grid {
    /** Hexagonal in 2-D, Square in 3-D. */
    AUTO,
    /** Six neighbours, with odd rows half a pixel to the right. 2-D only. */
    HEXAGONAL,
    /** 8 neighbours in 2-D, 26 in 3-D. */
    SQUARE,
    /** 4 neighbours in 2-D, 6 in 3-D. */
    DIAMOND;

    @Override
    public String toString() {
        return Names.of(this);
    }
}
