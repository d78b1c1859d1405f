package adaptivemorphology.cells;

import adaptivemorphology.core.internal.settings.Names;

/** What a channel shows of the cells. */
public enum Stain {
    /** Their walls or junctions. */
    MEMBRANE,
    /** Their bodies, against a ground. */
    CYTOPLASM;

    @Override
    public String toString() {
        return Names.of(this);
    }
}
