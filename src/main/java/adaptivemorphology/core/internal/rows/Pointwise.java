package adaptivemorphology.core.internal.rows;

import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.RowStream;
import adaptivemorphology.core.internal.image.Volume;
import java.util.Collections;
import java.util.List;

/** Arithmetic on whole images. Results have the holes and the unit of the first, and are in memory if it is. */
public final class Pointwise {
    private Pointwise() {}

    public static <R extends Raster> R sum(R a, R b) {
        return weighted(a, 1, b, 1);
    }

    public static <R extends Raster> R difference(R a, R b) {
        return weighted(a, 1, b, -1);
    }

    public static <R extends Raster> R mean(R a, R b) {
        return weighted(a, 0.5f, b, 0.5f);
    }

    /** Where it can, the same without an image of its own: a row is worked out each time that it is read. */
    public static Raster meanOnDemand(Raster a, Raster b) {
        if (!(a instanceof Volume) || a.hasHoles()) return mean(a, b);
        Volume one = a.stored();
        Volume other = b.stored();
        return new RowStream(a, a.bounds(), (r, out) -> weighted(one.row(r), 0.5f, other.row(r), 0.5f, out));
    }

    public static <R extends Raster> R weighted(R a, float weightA, R b, float weightB) {
        return map(a, Collections.singletonList(b), (rows, out) -> weighted(rows[0], weightA, rows[1], weightB, out));
    }

    private static void weighted(float[] a, float weightA, float[] b, float weightB, float[] out) {
        for (int x = 0; x < out.length; x++) out[x] = weightA * a[x] + weightB * b[x];
    }

    /** Adds one row to another, as far as both go. */
    static void add(float[] values, float[] sums) {
        int length = Math.min(values.length, sums.length);
        for (int x = 0; x < length; x++) sums[x] += values[x];
    }

    public static <R extends Raster> R extremum(Extremum extremum, R a, R b) {
        return map(a, Collections.singletonList(b), (rows, out) -> extremum.combine(rows[0], rows[1], out, out.length));
    }

    public static <R extends Raster> R plus(R a, double constant) {
        return map(a, Collections.emptyList(), (rows, out) -> {
            float[] row = rows[0];
            for (int x = 0; x < out.length; x++) out[x] = (float) (row[x] + constant);
        });
    }

    @SuppressWarnings("unchecked") // A local step on a volume gives a volume.
    public static <R extends Raster> R map(R first, List<Raster> others, Kernel kernel) {
        return (R) first.local(shape -> Reach.NONE, others, 1, images -> {
                    Volume[] volumes = images.stream().map(Raster::stored).toArray(Volume[]::new);
                    return Collections.singletonList(volumes[0].mapRows((r, out) -> {
                        float[][] rows = new float[volumes.length][];
                        for (int i = 0; i < rows.length; i++) rows[i] = volumes[i].row(r);
                        kernel.compute(rows, out);
                    }));
                })
                .get(0);
    }

    /** Computes a row from the same row of each image, into an array of zeros. */
    public interface Kernel {
        void compute(float[][] rows, float[] out);
    }
}
