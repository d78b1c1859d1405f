package adaptivemorphology.oriented;

import adaptivemorphology.core.internal.settings.Names;

/** How the ellipses of a pixel with several orientations work together. */
public enum Combination {
    /**
     * The opening is the maximum of the openings by each orientation's ellipse, and the closing the minimum of the
     * closings. Erosion and dilation are those of {@link #UNION}.
     */
    EACH,
    /** One element: the union of flat ellipses, or the sum of quadratic ones. */
    UNION;

    @Override
    public String toString() {
        return Names.of(this);
    }
}
