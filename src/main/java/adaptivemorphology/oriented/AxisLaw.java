package adaptivemorphology.oriented;

import adaptivemorphology.core.internal.settings.Names;

/** What makes an ellipse go from thin to round. */
public enum AxisLaw {
    /** Its distance from the nearest edge. */
    DISTANCE,
    /** The strength of the field: thin from Otsu's threshold of the strength on, and round at 0. */
    MAGNITUDE;

    @Override
    public String toString() {
        return Names.of(this);
    }
}
