package adaptivemorphology.oriented;

import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.settings.Limits;
import java.util.ArrayList;
import java.util.List;

/** What an {@link OrientationField} found in a plane. All images have the plane's interval, and keep its holes. */
public final class Orientations {
    /** The count, the strength, and the angles of each rank. */
    private final List<GreyImage> maps;

    Orientations(List<GreyImage> maps) {
        this.maps = maps;
    }

    /** How many orientations there are at each pixel. */
    public GreyImage count() {
        return maps.get(0);
    }

    /**
     * The orientations of that rank, 0 being the strongest, in degrees from 0 to under 180, counter-clockwise on screen
     * from +x. NaN where a pixel has fewer.
     */
    public GreyImage angle(int rank) {
        return maps.get(2 + Limits.inRange("rank", rank, 0, maps.size() - 3));
    }

    /** The pooled gradient across the strongest orientation, in grey units per pixel; 0 where there is none. */
    public GreyImage strength() {
        return maps.get(1);
    }

    static List<Raster> maps(Volume image, Directions directions, int ranks) {
        Volume plane = image.withUnit(() -> 1);
        List<Raster> maps = new ArrayList<>();
        maps.add(plane.mapRows((y, out) -> {
            for (int x = 0; x < out.length; x++) out[x] = directions.count(y, x);
        }));
        maps.add(plane.mapRows((y, out) -> System.arraycopy(directions.strength[y], 0, out, 0, out.length)));
        for (int rank = 0; rank < ranks; rank++) maps.add(angles(plane, directions.ranks[rank]));
        return maps;
    }

    /** Read afresh, so that the NaN pixels are holes to any filter that takes this image. */
    private static Volume angles(Volume plane, Layer layer) {
        return Volume.read(plane.width, plane.height, 1, false, y -> {
            char[] codes = layer.row(y);
            float[] out = new float[codes.length];
            for (int x = 0; x < out.length; x++) {
                boolean none = codes[x] == 0 || Float.isNaN(plane.row(y)[x]);
                out[x] = none ? Float.NaN : (float) (180 * Directions.halfTurns(codes[x]));
            }
            return out;
        });
    }
}
