package adaptivemorphology.core.internal.element;

import adaptivemorphology.core.internal.Extremum;
import adaptivemorphology.core.internal.Job;
import adaptivemorphology.core.internal.Pair;
import adaptivemorphology.core.internal.Volume;
import adaptivemorphology.core.internal.Workers;

/** The untruncated parabola b(d) = −steepness · d² / 2n, one axis after the other. */
final class ParabolaPair extends FixedPair {
    /** Columns that are read together: a cache line's worth. */
    private static final int STRIP = 16;

    /** In stored values, not grey units. */
    private final double steepness;

    ParabolaPair(double radius, double steepness) {
        super(radius);
        this.steepness = steepness;
    }

    @Override
    Pair ofSize(int size) {
        return new ParabolaPair(size, steepness);
    }

    @Override
    Volume applyToWhole(Volume f, Extremum extremum) {
        double curvature = steepness / (2 * radius);
        Job.Steps steps = Job.steps(f.is3D() ? 3 : 2);
        Volume result = steps.next(() -> f.mapBands(0, () -> {
            Envelope envelope = new Envelope(f.width, curvature, extremum);
            return (r, out) -> envelope.apply(f.row(r), out);
        }));
        // The result is not shared yet, so the other axes work in place.
        steps.run(() -> acrossRows(result, f.height, 1, curvature, extremum));
        if (f.is3D()) steps.run(() -> acrossRows(result, f.depth, f.height, curvature * f.zStep * f.zStep, extremum));
        return result;
    }

    /** Works along the lines of that length whose pixels lie {@code stride} rows apart. */
    private static void acrossRows(Volume f, int length, int stride, double curvature, Extremum extremum) {
        int strips = (f.width + STRIP - 1) / STRIP;
        Workers.forEach(f.rowCount() / length * strips, () -> {
            Envelope envelope = new Envelope(length, curvature, extremum);
            float[][] lines = new float[STRIP][length];
            return task -> {
                int firstRow = task / strips * (stride == 1 ? length : 1);
                int left = task % strips * STRIP;
                int count = Math.min(STRIP, f.width - left);
                for (int i = 0; i < length; i++) {
                    float[] row = f.row(firstRow + i * stride);
                    for (int k = 0; k < count; k++) lines[k][i] = row[left + k];
                }
                for (int k = 0; k < count; k++) envelope.apply(lines[k], lines[k]);
                for (int i = 0; i < length; i++) {
                    float[] row = f.row(firstRow + i * stride);
                    for (int k = 0; k < count; k++) row[left + k] = lines[k][i];
                }
            };
        });
    }

    /** The upper envelope of the parabolas that stand on a line's pixels, in linear time. */
    private static final class Envelope {
        private final double curvature;
        private final float sign;
        private final double[] positions;
        private final double[] heights;
        /** Where each parabola of the envelope takes over from the one before. */
        private final double[] starts;

        Envelope(int length, double curvature, Extremum extremum) {
            this.curvature = curvature;
            sign = extremum.sign;
            positions = new double[length];
            heights = new double[length];
            starts = new double[length + 1];
        }

        void apply(float[] line, float[] out) {
            int top = -1;
            double halfInverse = 0.5 / curvature;
            for (int i = 0; i < line.length; i++) {
                double height = sign * line[i];
                if (height == Double.NEGATIVE_INFINITY) continue;
                double start = Double.NEGATIVE_INFINITY;
                for (; top >= 0; top--) {
                    start = (heights[top] - height) * halfInverse / (i - positions[top]) + 0.5 * (i + positions[top]);
                    if (start > starts[top]) break;
                }
                positions[++top] = i;
                heights[top] = height;
                starts[top] = top == 0 ? Double.NEGATIVE_INFINITY : start;
            }
            if (top < 0) {
                System.arraycopy(line, 0, out, 0, line.length);
                return;
            }
            starts[top + 1] = Double.POSITIVE_INFINITY;
            for (int i = 0, k = 0; i < line.length; i++) {
                while (starts[k + 1] < i) k++;
                double distance = i - positions[k];
                out[i] = sign * (float) (heights[k] - curvature * distance * distance);
            }
        }
    }
}
