package adaptivemorphology.toggle;

import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.threads.Job;
import adaptivemorphology.core.internal.threads.Workers;
import java.util.Arrays;

/**
 * ψ₁ and ψ₂ of the toggle, in double precision because single precision misjudges ties. The image is cut into slabs of
 * layers across the longer of y and z, and each slab goes through all iterations with enough of its surroundings.
 */
final class ScaledBounds {
    private static final double OUTSIDE = Double.NEGATIVE_INFINITY;
    private static final int LAYERS_PER_ITERATION = 8;

    private final Volume f;
    private final double cost;
    private final int iterations;
    private final boolean acrossY;
    private final int rowsPerLayer;
    private final int layers;
    /** A layer's rows lie end to end, with an outside cell after each. */
    private final int stride;

    ScaledBounds(Volume f, double cost, int iterations) {
        this.f = f;
        this.cost = cost;
        this.iterations = iterations;
        acrossY = f.height >= f.depth;
        rowsPerLayer = acrossY ? f.depth : f.height;
        layers = f.rowCount() / rowsPerLayer;
        stride = f.width + 1;
    }

    /** The rows that the decision makes of the two bounds. */
    float[][] decide(Decision decision) {
        float[][] rows = new float[f.rowCount()][];
        int shortest = Math.max(32, LAYERS_PER_ITERATION * iterations);
        int slabs = Math.max(Workers.pieces(1, layers, shortest), layers / shortest);
        Workers.forEach(slabs, () -> {
            int longest = Math.min(layers, layers / slabs + 1 + 2 * iterations);
            Slab dilated = new Slab(1, longest);
            Slab eroded = new Slab(-1, longest);
            return slab -> {
                int from = (int) ((long) layers * slab / slabs);
                int to = (int) ((long) layers * (slab + 1) / slabs);
                dilated.compute(from, to);
                eroded.compute(from, to);
                for (int layer = from; layer < to; layer++) {
                    for (int i = 0; i < rowsPerLayer; i++) {
                        int r = rowIndex(layer, i);
                        rows[r] = new float[f.width];
                        decision.decide(f.row(r), dilated.layer(layer), eroded.layer(layer), i * stride, rows[r]);
                    }
                }
            };
        });
        return rows;
    }

    private int rowIndex(int layer, int rowInLayer) {
        return acrossY ? rowInLayer * f.height + layer : layer * f.height + rowInLayer;
    }

    /** Makes a row of the result from f, ψ₁ and −ψ₂; the last two start at that offset. */
    interface Decision {
        void decide(float[] f, double[] dilated, double[] negatedEroded, int offset, float[] out);
    }

    /** Dilates sign · f. */
    private final class Slab {
        private final int sign;
        private final int length = rowsPerLayer * stride;
        private final double[][] values;
        /** The in-layer maxima of three successive layers, as they were before this iteration. */
        private final double[][] maxima = new double[3][length];

        private final double[] before = new double[length];
        private final double[] after = new double[length];
        private int first;

        Slab(int sign, int layerCount) {
            this.sign = sign;
            values = new double[layerCount][length];
        }

        double[] layer(int index) {
            return values[index - first];
        }

        void compute(int from, int to) {
            first = Math.max(0, from - iterations);
            for (int layer = first; layer < Math.min(layers, to + iterations); layer++) load(layer);
            for (int left = iterations - 1; left >= 0; left--) {
                int start = Math.max(0, from - left);
                spread(start - 1);
                spread(start);
                for (int layer = start; layer < Math.min(layers, to + left); layer++) {
                    Job.checkpoint();
                    spread(layer + 1);
                    raise(values[layer - first], maxima[0], maxima[1], maxima[2], cost);
                    fence(layer);
                }
            }
        }

        private void load(int layer) {
            double[] cells = values[layer - first];
            for (int i = 0; i < rowsPerLayer; i++) {
                float[] row = f.row(rowIndex(layer, i));
                for (int x = 0; x < row.length; x++) cells[i * stride + x] = sign * row[x];
            }
            fence(layer);
        }

        private void fence(int layer) {
            double[] cells = values[layer - first];
            for (int i = 0; i < rowsPerLayer; i++) {
                cells[i * stride + f.width] = OUTSIDE;
                float[] row = f.row(rowIndex(layer, i));
                for (int x = 0; f.hasHoles() && x < row.length; x++) {
                    if (Float.isNaN(row[x])) cells[i * stride + x] = OUTSIDE;
                }
            }
        }

        private void spread(int layer) {
            double[] out = maxima[Math.floorMod(layer, 3)];
            if (layer < 0 || layer >= layers) {
                Arrays.fill(out, OUTSIDE);
                return;
            }
            widen(values[layer - first], 1, out);
            if (rowsPerLayer > 1) widen(out, stride, out);
        }

        private void widen(double[] cells, int shift, double[] out) {
            Arrays.fill(before, 0, shift, OUTSIDE);
            System.arraycopy(cells, 0, before, shift, length - shift);
            System.arraycopy(cells, shift, after, 0, length - shift);
            Arrays.fill(after, length - shift, length, OUTSIDE);
            max(before, cells, after, out);
        }
    }

    private static void max(double[] a, double[] b, double[] c, double[] out) {
        for (int i = 0; i < out.length; i++) out[i] = Math.max(Math.max(a[i], b[i]), c[i]);
    }

    private static void raise(double[] values, double[] a, double[] b, double[] c, double cost) {
        for (int i = 0; i < values.length; i++) {
            values[i] = Math.max(values[i], Math.max(Math.max(a[i], b[i]), c[i]) - cost);
        }
    }
}
