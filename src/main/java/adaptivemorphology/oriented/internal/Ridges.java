package adaptivemorphology.oriented.internal;

import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.threads.Job;
import adaptivemorphology.core.internal.threads.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * Bright lines of about one width. For each direction the image is averaged along it, a narrow and a wide top-hat
 * across it keep what is thin, and an opening and a mean along it keep what is also long. The best direction wins.
 */
public final class Ridges {
    /** In widths: the half length of the first mean and of the narrow top-hat, which just spans a line. */
    private static final double SHORT = 0.5;
    /** The same for the wide top-hat, which keeps the trunks of a network, and for how far a line must run straight. */
    private static final double LONG = 1.5;
    /** The weight of the wide top-hat. It lets in more texture than the narrow one. */
    private static final float WIDE_WEIGHT = 0.7f;
    /** More pixels on each side of a segment take longer, and find no more. */
    private static final int ARM = 2;
    /** Elevations in degrees, each with its number of azimuths. */
    private static final int[][] DIRECTIONS = {{0, 12}, {40, 6}, {-40, 6}, {90, 2}};

    private final double width;
    private final double azimuth;
    private final double elevation;

    private Ridges(double width, double azimuth, double elevation) {
        this.width = width;
        this.azimuth = azimuth;
        this.elevation = elevation;
    }

    public static Reach reach(double width, Raster shape) {
        // A mean and two openings make five segments in a row. Each may be rounded up.
        return Reach.distance(width * (SHORT + 4 * LONG), shape).plus(Reach.steps(6));
    }

    /** The image has no holes. */
    public static Volume of(Volume f, double width) {
        List<Ridges> directions = new ArrayList<>();
        for (int[] ring : DIRECTIONS) {
            for (int i = 0; i < ring[1] && (ring[0] == 0 || f.is3D()); i++) {
                directions.add(new Ridges(width, Math.PI * i / ring[1], Math.toRadians(ring[0])));
            }
        }
        Job.Steps steps = Job.steps(directions.size());
        float[][][] rows = scratch(f);
        for (Ridges direction : directions) {
            float gain = Job.quietly(new Ridges(width, direction.azimuth, 0)::gain);
            steps.next(() -> direction.raise(rows, f, gain));
        }
        return f.adopt(rows[0]);
    }

    /** The rows of the best response, and of three images on the way. Fresh ones would cost more than the filter. */
    private static float[][][] scratch(Volume f) {
        float[][][] rows = new float[4][f.rowCount()][];
        Workers.forRanges(f.rowCount(), (from, to) -> {
            for (float[][] image : rows) for (int r = from; r < to; r++) image[r] = new float[f.width];
        });
        return rows;
    }

    /** Digital segments are longer in some directions than in others. This evens out their answers to a model line. */
    private float gain() {
        int middle = (int) Math.ceil(LONG * width);
        int side = 6 * middle;
        Volume line = Volume.read(side, side, 1, true, y -> {
            float[] row = new float[side];
            for (int x = 0; x < side; x++) row[x] = profile(x - side / 2, y - side / 2);
            return row;
        });
        Volume response = raise(scratch(line), line, 1);
        double wanted = 0;
        double got = 0;
        for (int y = 2 * middle; y <= 4 * middle; y++) {
            for (int x = 2 * middle; x <= 4 * middle; x++) {
                double height = line.row(y)[x];
                wanted += height * height * height;
                got += height * height * response.row(y)[x];
            }
        }
        return (float) (wanted / got);
    }

    /** A Gaussian that is down to 1/e at the edges of the line. Like a real line, it misses the pixels' centres. */
    private float profile(int x, int y) {
        double across = 2 * (y * StrictMath.cos(azimuth) - x * StrictMath.sin(azimuth) - 0.25) / Math.max(1, width);
        return (float) StrictMath.exp(-across * across);
    }

    /** Raises the best response so far to that of this direction. */
    private Volume raise(float[][][] rows, Volume f, float gain) {
        Segment narrow = new Segment(azimuth + Math.PI / 2, 0, SHORT * width, ARM, f);
        Segment wide = new Segment(azimuth + Math.PI / 2, 0, LONG * width, ARM, f);
        Segment line = new Segment(azimuth, elevation, LONG * width, ARM, f);
        Segment dash = new Segment(azimuth, elevation, SHORT * width, ARM, f);
        Volume mean = written(rows[1], f, () -> dash.rowsOfMean(f));
        Volume narrowErosion = written(rows[2], f, () -> narrow.erosion(mean));
        Volume wideErosion = written(rows[3], f, () -> wide.erosion(mean));
        Volume thin = written(
                rows[1], f, () -> both(narrow.dilation(narrowErosion), wide.dilation(wideErosion), f, Ridges::topHats));
        Volume eroded = written(rows[2], f, () -> line.erosion(thin));
        return written(
                rows[0],
                f,
                () -> both(
                        line.dilation(eroded),
                        line.rowsOfMean(thin),
                        f,
                        (opened, means, best) -> keepBest(opened, means, gain, best)));
    }

    private static Volume written(float[][] rows, Volume like, Supplier<Volume.RowKernel> kernelOfBand) {
        Workers.forBands(like.depth, like.height, 0, () -> {
            Volume.RowKernel kernel = kernelOfBand.get();
            return r -> kernel.compute(r, rows[r]);
        });
        return like.adopt(rows);
    }

    private static Volume.RowKernel both(Volume.RowKernel first, Volume.RowKernel second, Volume like, Update update) {
        float[] a = new float[like.width];
        float[] b = new float[like.width];
        return (r, out) -> {
            first.compute(r, a);
            second.compute(r, b);
            update.apply(a, b, out);
        };
    }

    private static void topHats(float[] narrow, float[] wide, float[] f) {
        for (int x = 0; x < f.length; x++) f[x] = f[x] - narrow[x] + WIDE_WEIGHT * (f[x] - wide[x]);
    }

    private static void keepBest(float[] opened, float[] means, float gain, float[] best) {
        for (int x = 0; x < best.length; x++) best[x] = Math.max(best[x], gain * (opened[x] + means[x]));
    }

    /** Changes the last row in place. */
    private interface Update {
        void apply(float[] a, float[] b, float[] row);
    }
}
