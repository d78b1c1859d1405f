package adaptivemorphology.core.internal.element;

import adaptivemorphology.core.Element;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.rows.Extremum;
import adaptivemorphology.core.internal.rows.PerPixel;

/** The Euclidean distance map, as the erosion of a mask by a parabola. */
public final class Depth {
    private Depth() {}

    /** The distance to the nearest pixel outside the mask, in x pixels, or the limit if that is less. */
    public static Volume of(Volume mask, double limit) {
        float far = (float) Math.ceil(limit * limit);
        Volume heights = PerPixel.map(mask, inside -> inside * far).withUnit(() -> 1);
        Raster squares = FixedPair.of(Element.PARABOLA, 0.5, 1, heights).apply(heights, Extremum.MIN);
        return PerPixel.map(squares.stored(), square -> (float) Math.sqrt(square));
    }
}
