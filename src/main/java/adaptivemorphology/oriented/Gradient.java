package adaptivemorphology.oriented;

import adaptivemorphology.core.internal.image.Otsu;
import adaptivemorphology.core.internal.image.Volume;

/** The gradient of a pilot, in its grey units per x pixel, and the edges that it marks. It is 0 in holes. */
final class Gradient {
    /** Keeps the squares of wild float values finite. */
    private static final float STEEPEST = 1e6f;

    final Volume pilot;
    /** Along x, y (downwards) and, in 3-D, z. */
    final Volume[] components;

    final Volume magnitude;
    /** Edges are the pixels whose magnitude is above this. */
    final float threshold;

    /** A threshold of 0 asks for Otsu's. */
    Gradient(Volume pilot, double threshold) {
        this.pilot = pilot;
        Volume whole = pilot.withHolesAs(0);
        double unit = pilot.unit();
        components = new Volume[pilot.is3D() ? 3 : 2];
        components[0] = smoothedSideways(whole.mapRows((r, out) -> alongRow(pilot.row(r), (float) unit, out)), 0, 1);
        components[1] = smoothedSideways(
                whole.mapRows((r, out) -> across(r, 1, r % pilot.height, pilot.height, unit, out)), 1, 0);
        if (pilot.is3D()) {
            components[2] = whole.mapRows(
                    (r, out) -> across(r, pilot.height, r / pilot.height, pilot.depth, unit * pilot.zStep, out));
        }
        magnitude = whole.mapRows(this::magnitude);
        this.threshold = threshold > 0 ? (float) threshold : Otsu.threshold(pilot.withValuesOf(magnitude));
    }

    private static void alongRow(float[] row, float unit, float[] out) {
        for (int x = 0; x < out.length; x++) {
            out[x] = slope(x > 0 ? row[x - 1] : Float.NaN, row[x], x + 1 < out.length ? row[x + 1] : Float.NaN, unit);
        }
    }

    /** The slope between the rows that lie a stride from row r, which is at that position of that many. */
    private void across(int r, int stride, int position, int count, double unit, float[] out) {
        float[] row = pilot.row(r);
        float[] before = position > 0 ? pilot.row(r - stride) : null;
        float[] after = position + 1 < count ? pilot.row(r + stride) : null;
        for (int x = 0; x < out.length; x++) {
            out[x] = slope(
                    before == null ? Float.NaN : before[x], row[x], after == null ? Float.NaN : after[x], (float) unit);
        }
    }

    /** The central difference; one-sided beside a hole or the border. */
    private static float slope(float before, float centre, float after, float unit) {
        float slope = (after - before) / (2 * unit);
        if (Float.isNaN(centre)) return 0;
        if (Math.abs(slope) <= STEEPEST) return slope;
        if (Float.isNaN(slope)) slope = (Float.isNaN(after) ? centre - before : after - centre) / unit;
        return Float.isNaN(slope) ? 0 : Math.max(-STEEPEST, Math.min(STEEPEST, slope));
    }

    /** A central difference blurs along its axis. As much blur across it keeps angles from leaning to the diagonals. */
    private Volume smoothedSideways(Volume slopes, int dx, int dy) {
        return slopes.mapRows((r, out) -> {
            float[] own = slopes.row(r);
            System.arraycopy(own, 0, out, 0, out.length);
            for (int side = -1; side <= 1; side += 2) {
                int y = r % pilot.height + side * dy;
                if (y < 0 || y >= pilot.height) continue;
                float[] other = slopes.row(r + side * dy);
                float[] values = pilot.row(r);
                float[] otherValues = pilot.row(r + side * dy);
                int shift = side * dx;
                for (int x = Math.max(0, -shift); x < out.length - Math.max(0, shift); x++) {
                    if (!Float.isNaN(values[x] - otherValues[x + shift])) out[x] += (other[x + shift] - own[x]) / 6;
                }
            }
        });
    }

    private void magnitude(int r, float[] out) {
        for (Volume component : components) {
            float[] slope = component.row(r);
            for (int x = 0; x < out.length; x++) out[x] += slope[x] * slope[x];
        }
        for (int x = 0; x < out.length; x++) out[x] = (float) Math.sqrt(out[x]);
    }
}
