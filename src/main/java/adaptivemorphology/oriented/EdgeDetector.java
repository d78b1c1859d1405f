package adaptivemorphology.oriented;

import adaptivemorphology.core.internal.settings.Names;

/** The edges that the lines of {@link OrientationField.Method#LINE_BANK} open. */
public enum EdgeDetector {
    /** All pixels whose gradient is above the threshold. */
    GRADIENT,
    /** The crests of the gradient that pass the threshold, or half of it if they are joined to such (Canny, 1986). */
    CANNY;

    @Override
    public String toString() {
        return Names.of(this);
    }
}
