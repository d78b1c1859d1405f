package adaptivemorphology.oriented.internal;

import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.rows.Extremum;
import adaptivemorphology.core.internal.rows.Shifted;
import java.util.Arrays;

/**
 * A few pixels on a line, evenly spaced and symmetric about the centre. On a blurred image they do as well as the whole
 * line. Outside the image, the border repeats.
 */
final class Segment {
    /** The offsets {dx, dy, dz} on one side of the centre. */
    private final int[][] arm;

    Segment(double azimuth, double elevation, double halfLength, Raster shape) {
        this(azimuth, elevation, halfLength, Integer.MAX_VALUE, shape);
    }

    /** It has up to that many pixels on each side. */
    Segment(double azimuth, double elevation, double halfLength, int most, Raster shape) {
        double flat = Math.cos(elevation);
        double[] way = {flat * Math.cos(azimuth), flat * Math.sin(azimuth), Math.sin(elevation) / shape.zStep};
        double longest = Arrays.stream(way).map(Math::abs).max().orElse(1);
        int length = (int) Math.max(1, Math.round(halfLength * longest));
        arm = new int[Math.min(most, length)][3];
        for (int i = 0; i < arm.length; i++) {
            double steps = Math.rint(length * (i + 1.0) / arm.length);
            for (int axis = 0; axis < 3; axis++) arm[i][axis] = (int) Math.rint(steps * way[axis] / longest);
        }
    }

    Volume mean(Volume f) {
        return f.mapBands(0, () -> rowsOfMean(f));
    }

    Volume.RowKernel erosion(Volume f) {
        return rows(f, Extremum.MIN::combine);
    }

    Volume.RowKernel dilation(Volume f) {
        return rows(f, Extremum.MAX::combine);
    }

    Volume.RowKernel rowsOfMean(Volume f) {
        float share = 1f / (2 * arm.length + 1);
        Volume.RowKernel sum = rows(f, Segment::sum);
        return (r, out) -> {
            sum.compute(r, out);
            for (int x = 0; x < out.length; x++) out[x] *= share;
        };
    }

    private Volume.RowKernel rows(Volume f, Fold fold) {
        float[] ahead = new float[f.width];
        float[] behind = new float[f.width];
        return (r, out) -> {
            int y = r % f.height;
            int z = r / f.height;
            float[] known = f.row(r);
            for (int[] at : arm) {
                Shifted.read(f, at[0], y + at[1], z + at[2], ahead);
                Shifted.read(f, -at[0], y - at[1], z - at[2], behind);
                fold.combine(known, ahead, behind, out, out.length);
                known = out;
            }
        };
    }

    private static void sum(float[] a, float[] b, float[] c, float[] out, int length) {
        for (int x = 0; x < length; x++) out[x] = a[x] + (b[x] + c[x]);
    }

    private interface Fold {
        void combine(float[] a, float[] b, float[] c, float[] out, int length);
    }
}
