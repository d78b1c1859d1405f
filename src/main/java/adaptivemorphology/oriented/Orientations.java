package adaptivemorphology.oriented;

import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.image.VolumeImg;
import adaptivemorphology.core.internal.settings.Limits;
import net.imglib2.FinalInterval;
import net.imglib2.Interval;

/** What an {@link OrientationField} found in a plane. All images have the plane's interval, and keep its holes. */
public final class Orientations {
    private final Volume plane;
    private final Interval interval;
    private final Directions directions;

    Orientations(Volume plane, Interval interval, Directions directions) {
        this.plane = plane.withUnit(() -> 1);
        this.interval = new FinalInterval(interval);
        this.directions = directions;
    }

    /** How many orientations there are at each pixel. */
    public GreyImage count() {
        return image((y, out) -> {
            for (int x = 0; x < out.length; x++) out[x] = directions.count(y, x);
        });
    }

    /**
     * The orientations of that rank, 0 being the strongest, in degrees from 0 to under 180, counter-clockwise on screen
     * from +x. NaN where a pixel has fewer.
     */
    public GreyImage angle(int rank) {
        Layer layer = directions.ranks[Limits.inRange("rank", rank, 0, directions.ranks.length - 1)];
        // Read afresh, so that the NaN pixels are holes to any filter that takes this image.
        Volume angles = Volume.read(plane.width, plane.height, 1, false, y -> {
            char[] codes = layer.row(y);
            float[] out = new float[codes.length];
            for (int x = 0; x < out.length; x++) {
                boolean none = codes[x] == 0 || Float.isNaN(plane.row(y)[x]);
                out[x] = none ? Float.NaN : (float) (180 * Directions.halfTurns(codes[x]));
            }
            return out;
        });
        return VolumeImg.wrap(angles, interval);
    }

    /** The pooled gradient across the strongest orientation, in grey units per pixel; 0 where there is none. */
    public GreyImage strength() {
        return image((y, out) -> System.arraycopy(directions.strength[y], 0, out, 0, out.length));
    }

    private GreyImage image(Volume.RowKernel kernel) {
        return VolumeImg.wrap(plane.mapRows(kernel), interval);
    }
}
