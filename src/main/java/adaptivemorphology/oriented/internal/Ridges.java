package adaptivemorphology.oriented.internal;

import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.rows.Extremum;
import adaptivemorphology.core.internal.rows.Pointwise;
import adaptivemorphology.core.internal.threads.Job;
import java.util.ArrayList;
import java.util.List;

/**
 * Bright lines of about one width. For each direction the image is averaged along it, a narrow and a wide top-hat
 * across it keep what is thin, and an opening and a mean along it keep what is also long. The best direction wins.
 */
public final class Ridges {
    /** Half lengths of the segments, in widths. */
    private static final double AVERAGED = 0.45;

    private static final double NARROW = 0.5;
    private static final double WIDE = 1.6;
    private static final double LONG = 1.4;
    private static final float WIDE_WEIGHT = 0.8f;
    private static final float MEAN_WEIGHT = 1.2f;
    /** Elevations in degrees, each with its number of azimuths. */
    private static final int[][] DIRECTIONS = {{0, 12}, {40, 6}, {-40, 6}, {90, 2}};

    private Ridges() {}

    public static Reach reach(double width, Raster shape) {
        // Each of the five segments in a row may be rounded up.
        return Reach.distance(width * (AVERAGED + 2 * WIDE + 2 * LONG), shape).plus(Reach.steps(6));
    }

    /** The image has no holes. */
    public static Volume of(Volume f, double width) {
        List<double[]> angles = new ArrayList<>();
        for (int[] ring : DIRECTIONS) {
            for (int i = 0; i < ring[1] && (ring[0] == 0 || f.is3D()); i++) {
                angles.add(new double[] {Math.PI * i / ring[1], Math.toRadians(ring[0])});
            }
        }
        Job.Steps steps = Job.steps(angles.size());
        Volume best = null;
        for (double[] angle : angles) {
            Volume response = steps.next(() -> along(f, width, angle[0], angle[1]));
            best = best == null ? response : Pointwise.extremum(Extremum.MAX, best, response);
        }
        return best;
    }

    private static Volume along(Volume f, double width, double azimuth, double elevation) {
        Volume mean = new Segment(azimuth, elevation, AVERAGED * width, f).mean(f);
        Volume narrow = new Segment(azimuth + Math.PI / 2, 0, NARROW * width, f).open(mean);
        Volume wide = new Segment(azimuth + Math.PI / 2, 0, WIDE * width, f).open(mean);
        Volume thin = f.mapRows((r, out) -> topHats(mean.row(r), narrow.row(r), wide.row(r), out));
        Segment line = new Segment(azimuth, elevation, LONG * width, f);
        return Pointwise.weighted(line.open(thin), 1, line.mean(thin), MEAN_WEIGHT);
    }

    private static void topHats(float[] f, float[] narrow, float[] wide, float[] out) {
        for (int x = 0; x < out.length; x++) out[x] = f[x] - narrow[x] + WIDE_WEIGHT * (f[x] - wide[x]);
    }
}
