package adaptivemorphology.core.internal.rows;

import adaptivemorphology.core.internal.image.Volume;

/** Arithmetic on whole volumes. Results have the holes and the unit of the first argument. */
public final class Pointwise {
    private Pointwise() {}

    public static Volume sum(Volume a, Volume b) {
        return weighted(a, 1, b, 1);
    }

    public static Volume difference(Volume a, Volume b) {
        return weighted(a, 1, b, -1);
    }

    public static Volume mean(Volume a, Volume b) {
        return weighted(a, 0.5f, b, 0.5f);
    }

    public static Volume weighted(Volume a, float weightA, Volume b, float weightB) {
        return a.mapRows((r, out) -> weighted(a.row(r), weightA, b.row(r), weightB, out));
    }

    private static void weighted(float[] a, float weightA, float[] b, float weightB, float[] out) {
        for (int x = 0; x < out.length; x++) out[x] = weightA * a[x] + weightB * b[x];
    }

    public static Volume extremum(Extremum extremum, Volume a, Volume b) {
        return a.mapRows((r, out) -> extremum.combine(a.row(r), b.row(r), out, out.length));
    }

    public static Volume plus(Volume a, double constant) {
        return a.mapRows((r, out) -> {
            float[] row = a.row(r);
            for (int x = 0; x < out.length; x++) out[x] = (float) (row[x] + constant);
        });
    }

    /** The mean of the pixels that are not holes; NaN if there are none. */
    public static double average(Volume a) {
        double sum = 0;
        long count = 0;
        for (int r = 0; r < a.rowCount(); r++) {
            for (float value : a.row(r)) {
                if (Float.isNaN(value)) continue;
                sum += value;
                count++;
            }
        }
        return sum / count;
    }
}
