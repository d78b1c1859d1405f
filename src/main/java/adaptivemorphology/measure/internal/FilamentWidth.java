package adaptivemorphology.measure.internal;

import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.rows.Coarse;
import adaptivemorphology.core.internal.rows.PerPixel;
import adaptivemorphology.core.internal.rows.Smooth;
import java.util.ArrayList;
import java.util.List;

/**
 * The width of bright lines: the scale at which a difference of Gaussians is most skewed towards bright values. Noise,
 * edges and slopes swing as far down as up, and so do not count.
 */
public final class FilamentWidth {
    private static final double FINEST = 0.6;
    private static final double STEP = Math.sqrt(2);
    private static final int MOST_SCALES = 13;
    /** A bar is found at a σ this many times less than its width. */
    private static final double WIDTH_PER_SIGMA = 2.5;
    /** At 1 the skew would be per length of line; less gives the wider lines a little more say. */
    private static final double BY_LENGTH = 0.8;
    /** The side of the patches in which the skew is taken, in σ. */
    private static final double PATCH = 32;

    private static final double NARROWEST = 2;
    /** Where there are no lines. */
    private static final double USUAL = 4;

    private FilamentWidth() {}

    public static double of(List<Volume> planes) {
        double room = Math.min(planes.get(0).width, planes.get(0).height) / 12.0;
        double[] skews = new double[(int) Math.max(2, Math.min(MOST_SCALES, Math.log(room / FINEST) / Math.log(STEP)))];
        Volume[] blurred =
                planes.stream().map(plane -> Smooth.blur(plane, FINEST)).toArray(Volume[]::new);
        // Photon noise is skewed at the finest scale, so that one counts only if the next is the best of the others.
        int best = 1;
        for (int scale = 0; scale < skews.length; scale++) {
            double sigma = FINEST * Math.pow(STEP, scale);
            List<Volume> patches = new ArrayList<>();
            for (int i = 0; i < blurred.length; i++) {
                Volume finer = blurred[i];
                blurred[i] = Smooth.blur(planes.get(i), STEP * sigma);
                Volume squares = PerPixel.map(finer, blurred[i], (a, b) -> (a - b) * Math.abs(a - b));
                patches.add(new Coarse(PATCH * sigma, squares).shrink(squares));
            }
            skews[scale] = skew(patches) / Math.pow(sigma, BY_LENGTH);
            if (scale > best && skews[scale] > skews[best]) best = scale;
        }
        if (!(skews[best] > 0)) return USUAL;
        return Math.max(NARROWEST, WIDTH_PER_SIGMA * FINEST * Math.pow(STEP, best + pastPeak(skews, best)));
    }

    /** The mean over the patches, less what chance can give. A few dark blobs must not outweigh the lines. */
    private static double skew(List<Volume> patches) {
        float chance = Math.max(0, -new Values(patches).quantile(0.25));
        Values skews = new Values(Tiles.each(patches, tile -> PerPixel.map(tile, skew -> Math.max(-chance, skew))));
        return skews.mean() - chance * (0.25 + 2 / Math.sqrt(skews.count()));
    }

    /** Where the parabola through a maximum and its neighbours has its top. */
    private static double pastPeak(double[] values, int peak) {
        if (values[peak - 1] >= values[peak]) return -1;
        if (peak == values.length - 1) return 0;
        double before = values[peak - 1];
        double after = values[peak + 1];
        return (before - after) / (2 * (before - 2 * values[peak] + after));
    }
}
