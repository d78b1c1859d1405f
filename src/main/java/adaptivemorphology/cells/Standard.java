package adaptivemorphology.cells;

import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.rows.PerPixel;
import adaptivemorphology.core.internal.rows.Smooth;
import adaptivemorphology.measure.internal.Values;
import java.util.List;

/**
 * Makes a relief in which walls stand equally high, however bright they are. Its unit is the local spread of values.
 * The local mean lies at 1, the inside of a cell below that, and a clear wall at about 2.5.
 */
final class Standard {
    /** The local spread counts as at least this share of the tissue's, so that noise in empty space stays low. */
    private static final double LEAST_SPREAD = 0.4;
    /** Nothing counts for more than this many strong walls in the spread, so that a speck hides no walls near it. */
    private static final float CEILING = 3;

    private final double window;
    private final float leastSpread;
    private final float ceiling;

    /** The tiles of {@link Walls#evidence} may be mostly empty. The window is the σ of what counts as local. */
    Standard(List<Volume> evidence, double window) {
        this.window = window;
        Values values = new Values(evidence);
        float strong = values.quantile(0.99);
        // In a tissue these two lie about three standard deviations apart.
        leastSpread = (float) Math.max(Float.MIN_NORMAL, LEAST_SPREAD * (strong - values.quantile(0.2)) / 3);
        ceiling = strong > 0 ? CEILING * strong : Float.MAX_VALUE;
    }

    Reach reach(Raster shape) {
        return Smooth.reach(window, shape);
    }

    Volume relief(Volume evidence) {
        Volume usual = PerPixel.map(evidence, value -> Math.min(value, ceiling));
        return PerPixel.map(
                evidence,
                Smooth.blur(usual, window),
                Smooth.blur(PerPixel.map(usual, value -> value * value), window),
                (value, mean, square) -> {
                    float local = (float) Math.sqrt(Math.max(0, square - mean * mean));
                    return (value - mean + local) / Math.max(leastSpread, local);
                });
    }
}
