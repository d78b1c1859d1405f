package adaptivemorphology.oriented;

import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.settings.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** What an {@link OrientationField} found in an image. All maps have the image's interval, and keep its holes. */
public final class Orientations {
    /** The count, the strength, the angles of each rank and, in a volume, the elevations. */
    private final List<GreyImage> maps;

    private final int ranks;

    Orientations(List<GreyImage> maps, int ranks) {
        this.ranks = ranks;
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
        return maps.get(2 + Limits.inRange("rank", rank, 0, ranks - 1));
    }

    /**
     * In a volume: the degrees by which the axis rises out of the plane, towards later slices, in the direction of its
     * {@link #angle}. Sizes are those that the z step gives.
     */
    public GreyImage elevation() {
        return elevation(0);
    }

    /** The same for the orientations of that rank. */
    public GreyImage elevation(int rank) {
        if (maps.size() == 2 + ranks) throw new IllegalArgumentException("Only a volume has elevations.");
        return maps.get(2 + ranks + Limits.inRange("rank", rank, 0, ranks - 1));
    }

    /** The pooled gradient across the strongest orientation, in grey units per pixel; 0 where there is none. */
    public GreyImage strength() {
        return maps.get(1);
    }

    static List<Raster> maps(Volume image, Directions directions) {
        Volume shape = image.withUnit(() -> 1);
        List<Raster> maps = new ArrayList<>();
        maps.add(shape.mapRows((r, out) -> {
            for (int x = 0; x < out.length; x++) out[x] = directions.count(r, x);
        }));
        maps.add(shape.adopt(directions.strength));
        if (image.is3D()) {
            for (Layer rank : directions.ranks) maps.add(degrees(shape, rank, code -> Axes.degrees(code)[0]));
            for (Layer rank : directions.ranks) maps.add(degrees(shape, rank, code -> Axes.degrees(code)[1]));
        } else {
            for (Layer rank : directions.ranks)
                maps.add(degrees(shape, rank, code -> 180 * Directions.halfTurns((char) code)));
        }
        return maps;
    }

    /** Read afresh, so that the NaN pixels are holes to any filter that takes this image. */
    private static Volume degrees(Volume shape, Layer layer, IntToDoubleFunction ofCode) {
        double[] known = IntStream.rangeClosed(1, shape.is3D() ? Axes.COUNT : Directions.ANGLES)
                .mapToDouble(ofCode)
                .toArray();
        return Volume.read(shape.width, shape.height, shape.depth, false, r -> {
                    char[] codes = layer.row(r);
                    float[] out = new float[codes.length];
                    for (int x = 0; x < out.length; x++) {
                        out[x] =
                                codes[x] == 0 || Float.isNaN(shape.row(r)[x]) ? Float.NaN : (float) known[codes[x] - 1];
                    }
                    return out;
                })
                .withZStep(shape.zStep);
    }
}
