package adaptivemorphology.core.internal.element;

import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.Survey;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.operations.DualPair;
import adaptivemorphology.core.internal.rows.Extremum;
import adaptivemorphology.core.internal.threads.Job;
import adaptivemorphology.core.internal.threads.Workers;
import java.util.function.DoubleFunction;

/** The untruncated parabola b(d) = −steepness · d² / 2n, one axis after the other. */
final class ParabolaPair extends FixedPair {
    /** Columns that are read together, since each visit to a row is a cache miss. */
    private static final int STRIP = 32;

    /** In stored values, not grey units. */
    private final double steepness;

    ParabolaPair(double radius, double steepness) {
        super(radius);
        this.steepness = steepness;
    }

    @Override
    DualPair ofSize(int size) {
        return new ParabolaPair(size, steepness);
    }

    /** Further away, the parabola has fallen by more than the image's range. */
    @Override
    DoubleFunction<Reach> reachOfSize(Raster image) {
        float[] range = Survey.range(image);
        double span = Math.max(0, (double) range[1] - range[0]);
        return size ->
                Reach.distance(Math.sqrt(2 * size * span / steepness), image).plus(Reach.steps(1));
    }

    @Override
    Volume applyToWhole(Raster image, Extremum extremum) {
        Volume f = image.stored();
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
}
