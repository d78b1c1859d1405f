package adaptivemorphology.core.internal.rows;

import adaptivemorphology.core.internal.image.Volume;

/** Any function of one to three volumes, pixel by pixel. The result has the holes of the first. */
public final class PerPixel {
    private PerPixel() {}

    public static Volume map(Volume a, OfOne function) {
        return a.mapRows((r, out) -> {
            float[] first = a.row(r);
            for (int x = 0; x < out.length; x++) out[x] = function.of(first[x]);
        });
    }

    public static Volume map(Volume a, Volume b, OfTwo function) {
        return a.mapRows((r, out) -> {
            float[] first = a.row(r);
            float[] second = b.row(r);
            for (int x = 0; x < out.length; x++) out[x] = function.of(first[x], second[x]);
        });
    }

    public static Volume map(Volume a, Volume b, Volume c, OfThree function) {
        return a.mapRows((r, out) -> {
            float[] first = a.row(r);
            float[] second = b.row(r);
            float[] third = c.row(r);
            for (int x = 0; x < out.length; x++) out[x] = function.of(first[x], second[x], third[x]);
        });
    }

    /** A function of one value. */
    public interface OfOne {
        float of(float a);
    }

    /** A function of two values. */
    public interface OfTwo {
        float of(float a, float b);
    }

    /** A function of three values. */
    public interface OfThree {
        float of(float a, float b, float c);
    }
}
