package adaptivemorphology.oriented;

import adaptivemorphology.core.internal.image.Volume;
import java.util.Arrays;

/** The differences between neighbours in a pilot, in its grey units per x pixel. They are 0 in holes. */
final class Slopes {
    /** Keeps the squares of wild float values finite. */
    private static final float STEEPEST = 1e6f;

    final Volume pilot;
    /** Along x, y (downwards) and, in 3-D, z. */
    final Volume[] components;

    final Volume magnitude;

    /** Stands for what lies beyond the border. */
    private final float[] outside;

    Slopes(Volume pilot) {
        this.pilot = pilot;
        Volume whole = pilot.withHolesAs(0);
        outside = new float[pilot.width];
        Arrays.fill(outside, Float.NaN);
        components = new Volume[pilot.is3D() ? 3 : 2];
        components[0] = smoothedSideways(slopes(whole, 0, pilot.unit()), 1);
        components[1] = smoothedSideways(slopes(whole, 1, pilot.unit()), 0);
        if (pilot.is3D()) components[2] = slopes(whole, 2, pilot.unit() * pilot.zStep);
        magnitude = whole.mapRows(this::magnitude);
    }

    /** The values one pixel to that side of a row along an axis; NaN beyond the border. */
    private float[] beside(Volume f, int r, int axis, int side, float[] buffer) {
        if (axis == 0) {
            System.arraycopy(f.row(r), Math.max(0, side), buffer, Math.max(0, -side), f.width - 1);
            buffer[side > 0 ? f.width - 1 : 0] = Float.NaN;
            return buffer;
        }
        int position = (axis == 1 ? r % f.height : r / f.height) + side;
        if (position < 0 || position >= (axis == 1 ? f.height : f.depth)) return outside;
        return f.row(r + side * (axis == 1 ? 1 : f.height));
    }

    /** The central difference; one-sided beside a hole or the border. */
    private Volume slopes(Volume whole, int axis, double unit) {
        return whole.mapBands(0, () -> {
            float[][] buffers = new float[2][pilot.width];
            return (r, out) -> {
                float[] before = beside(pilot, r, axis, -1, buffers[0]);
                float[] after = beside(pilot, r, axis, 1, buffers[1]);
                central(before, after, 2 * (float) unit, out);
                float[] centre = pilot.row(r);
                for (int x = 0, step = stepOfChecks(before, after); x < out.length; x += step) {
                    if (Float.isNaN(out[x] + centre[x]))
                        out[x] = oneSided(before[x], centre[x], after[x], (float) unit);
                }
            };
        });
    }

    /** Without holes, only the ends of a row lack a neighbour, unless all its pixels do. */
    private int stepOfChecks(float[] before, float[] after) {
        return pilot.hasHoles() || before == outside || after == outside ? 1 : Math.max(1, pilot.width - 1);
    }

    private static void central(float[] before, float[] after, float distance, float[] out) {
        for (int x = 0; x < out.length; x++)
            out[x] = Math.max(-STEEPEST, Math.min(STEEPEST, (after[x] - before[x]) / distance));
    }

    private static float oneSided(float before, float centre, float after, float unit) {
        float slope = (Float.isNaN(after) ? centre - before : after - centre) / unit;
        return Float.isNaN(slope) ? 0 : Math.max(-STEEPEST, Math.min(STEEPEST, slope));
    }

    /** A central difference blurs along its axis. As much blur across it keeps angles from leaning to the diagonals. */
    private Volume smoothedSideways(Volume slopes, int axis) {
        return slopes.mapBands(0, () -> {
            float[][] buffers = new float[3][pilot.width];
            return (r, out) -> {
                slopes.copyRow(r, out);
                float[] values = pilot.row(r);
                for (int side = -1; side <= 1; side += 2) {
                    float[] others = beside(pilot, r, axis, side, buffers[0]);
                    float[] change = buffers[2];
                    sixthOfDifference(beside(slopes, r, axis, side, buffers[1]), slopes.row(r), change);
                    for (int x = 0, step = stepOfChecks(others, others); x < out.length; x += step) {
                        if (Float.isNaN(values[x] - others[x])) change[x] = 0;
                    }
                    for (int x = 0; x < out.length; x++) out[x] += change[x];
                }
            };
        });
    }

    private static void sixthOfDifference(float[] a, float[] b, float[] out) {
        for (int x = 0; x < out.length; x++) out[x] = (a[x] - b[x]) / 6;
    }

    private void magnitude(int r, float[] out) {
        for (Volume component : components) {
            float[] slope = component.row(r);
            for (int x = 0; x < out.length; x++) out[x] += slope[x] * slope[x];
        }
        for (int x = 0; x < out.length; x++) out[x] = (float) Math.sqrt(out[x]);
    }
}
