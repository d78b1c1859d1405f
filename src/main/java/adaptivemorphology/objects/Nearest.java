package adaptivemorphology.objects;

import adaptivemorphology.core.internal.image.Volume;

/** Finds the nearest label within a distance: along each row first, then among the rows, then among the slices. */
final class Nearest {
    private final double farthest;
    /** The squared distance to the label that has been found so far. */
    private float[][] squares;

    private Volume found;

    Nearest(Volume labels, double distance) {
        // Generous, so that a z step such as 0.1 does not lose a pixel at just that distance.
        farthest = distance * distance * (1 + 1e-9);
        squares = new float[labels.rowCount()][];
        found = labels.mapBands(0, () -> (r, out) -> squares[r] = alongRow(labels.row(r), out));
        across(labels.height, 1, 1);
        if (labels.is3D()) across(labels.depth, labels.height, labels.zStep);
    }

    /** 0 where there is none. */
    Volume labels() {
        return found;
    }

    private float[] alongRow(float[] labels, float[] out) {
        double[] best = new double[out.length];
        for (int step = -1; step <= 1; step += 2) {
            for (int x = step > 0 ? 0 : out.length - 1, last = -1; x >= 0 && x < out.length; x += step) {
                if (labels[x] > 0) last = x;
                if (last >= 0) offer(labels[last], (double) (x - last) * (x - last), x, best, out);
            }
        }
        return floats(best);
    }

    /** Along an axis of that length, whose pixels lie that many rows, and x pixels, apart. */
    private void across(int length, int stride, double spacing) {
        Volume before = found;
        float[][] known = squares;
        int reach = (int) (Math.sqrt(farthest) / spacing);
        squares = new float[known.length][];
        found = before.mapBands(0, () -> (r, out) -> {
            double[] best = new double[out.length];
            int at = r / stride % length;
            for (int step = -Math.min(reach, at); step <= Math.min(reach, length - 1 - at); step++) {
                float[] labels = before.row(r + step * stride);
                float[] there = known[r + step * stride];
                double away = step * spacing * step * spacing;
                for (int x = 0; x < out.length; x++) {
                    if (labels[x] > 0) offer(labels[x], there[x] + away, x, best, out);
                }
            }
            squares[r] = floats(best);
        });
    }

    private void offer(float label, double square, int x, double[] best, float[] out) {
        if (square > farthest || out[x] > 0 && (square > best[x] || square == best[x] && label > out[x])) return;
        best[x] = square;
        out[x] = label;
    }

    /** Within a slice the squares are whole numbers, which a float holds exactly. */
    private static float[] floats(double[] values) {
        float[] rounded = new float[values.length];
        for (int x = 0; x < values.length; x++) rounded[x] = (float) values[x];
        return rounded;
    }
}
