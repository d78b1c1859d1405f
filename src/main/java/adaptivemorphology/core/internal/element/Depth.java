package adaptivemorphology.core.internal.element;

import adaptivemorphology.core.internal.image.Volume;

/** The Euclidean distance map of a mask. */
public final class Depth {
    private Depth() {}

    /** The distance to the nearest pixel outside the mask, in x pixels, or the limit if that is less. */
    public static Volume of(Volume mask, double limit) {
        Distances shares = new Distances(mask, limit, r -> {
            float[] row = mask.row(r);
            return x -> row[x] == 0;
        });
        float factor = (float) limit;
        return mask.mapRows((r, out) -> {
            shares.row(r, out);
            for (int x = 0; x < out.length; x++) out[x] *= factor;
        });
    }
}
