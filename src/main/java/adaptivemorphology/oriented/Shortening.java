package adaptivemorphology.oriented;

import adaptivemorphology.core.internal.settings.Names;

/** Whether ellipses are shortened where orientations meet. */
public enum Shortening {
    /** With {@link OrientationField.Method#MULTIPLE} only. */
    AUTO,
    /** With every field. One that finds a single orientation takes the junctions of Multiple. */
    YES,
    /** Never, as in the paper. */
    NO;

    @Override
    public String toString() {
        return Names.of(this);
    }
}
