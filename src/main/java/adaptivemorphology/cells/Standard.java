package adaptivemorphology.cells;

import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.rows.PerPixel;
import adaptivemorphology.core.internal.rows.Smooth;
import adaptivemorphology.measure.internal.Values;
import adaptivemorphology.watershed.internal.Basins;
import adaptivemorphology.watershed.internal.Discount;
import adaptivemorphology.watershed.internal.Hierarchy;
import adaptivemorphology.watershed.internal.Steps;
import java.util.List;

/**
 * Makes a relief in which walls stand equally high, however bright they are. Its unit is the local spread of values.
 * The local mean lies at 1, the inside of a cell below that, and a clear wall at about 2.5.
 */
final class Standard {
    /** The local spread counts as at least this share of the tissue's, so that noise in empty space stays low. */
    private static final double LEAST_SPREAD = 0.5;
    /** Nothing counts for more than this many strong walls in the spread, so that a speck hides no walls near it. */
    private static final float CEILING = 3;

    /** Where walls are rare, they are as strong as this share of the highest values, which may also be specks. */
    private static final float RARE = 0.85f;
    /** Tissue is told from empty space by its spread within this share of the window: about half a cell. */
    private static final double NEAR = 0.1;
    /** A spread of this many times the least counts fully as tissue, and any counts a little. */
    private static final float TISSUE = 0.85f;

    private static final float LEAST_TISSUE = 0.1f;

    /** Lower than this lies only the inside of cells. Its ripples need not be basins of their own. */
    private static final float FLOOR = 0.2f;

    private final double window;
    private final float leastSpread;
    private final float ceiling;

    /** The tiles of {@link Walls#evidence} may be mostly empty. The window is the σ of what counts as local. */
    Standard(List<Volume> evidence, double window) {
        this.window = window;
        Values values = new Values(evidence);
        float strong = Math.max(values.quantile(0.99), RARE * values.quantile(0.998));
        // In a tissue these two lie about three standard deviations apart.
        leastSpread = (float) Math.max(Float.MIN_NORMAL, LEAST_SPREAD * (strong - values.quantile(0.2)) / 3);
        ceiling = strong > 0 ? CEILING * strong : Float.MAX_VALUE;
    }

    /** How the basins of such a relief merge. */
    static Hierarchy joins(Raster relief, Discount discount) {
        Raster floored = Steps.each(relief, f -> PerPixel.map(f, height -> Math.max(FLOOR, height)));
        return new Hierarchy(relief, Basins.of(floored), discount, 0);
    }

    Reach reach(Raster shape) {
        return Smooth.reach(NEAR * window, shape).plus(Smooth.reach(window, shape));
    }

    /** Empty space hardly counts in the mean and the spread. So a lone cell is judged as one in a tissue is. */
    Volume relief(Volume evidence) {
        Volume usual = PerPixel.map(evidence, value -> Math.min(value, ceiling));
        Volume squares = PerPixel.map(usual, value -> value * value);
        Volume tissue =
                PerPixel.map(Smooth.blur(usual, NEAR * window), Smooth.blur(squares, NEAR * window), this::weight);
        return PerPixel.map(
                evidence,
                Smooth.mean(usual, tissue, window, 0),
                Smooth.mean(squares, tissue, window, 0),
                (value, mean, square) -> {
                    float local = spread(mean, square);
                    return (value - mean + local) / Math.max(leastSpread, local);
                });
    }

    private float weight(float mean, float square) {
        float share = spread(mean, square) / (TISSUE * leastSpread);
        float tissue = Math.max(LEAST_TISSUE, Math.min(1, share * share));
        return tissue * tissue;
    }

    private static float spread(float mean, float square) {
        return (float) Math.sqrt(Math.max(0, square - mean * mean));
    }
}
