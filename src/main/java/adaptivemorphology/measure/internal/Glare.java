package adaptivemorphology.measure.internal;

import adaptivemorphology.core.internal.element.Cuboid;
import adaptivemorphology.core.internal.image.Survey;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.lattice.Domes;
import adaptivemorphology.core.internal.lattice.Masks;
import adaptivemorphology.core.internal.rows.PerPixel;
import adaptivemorphology.core.internal.rows.Pointwise;
import java.util.List;

/** A wide saturated patch, such as a speck of dirt, which would outweigh the objects in any estimate. */
public final class Glare {
    /** In pixels: the radius of the smallest patch, how far one may extend, and its halo. */
    private static final int RADIUS = 12;

    private static final int EXTENT = 200;
    private static final int HALO = 8;
    /** More in one tile are the objects themselves. */
    private static final int MOST = 2;

    private Glare() {}

    /** The tiles, with holes for such patches. */
    public static List<Volume> hidden(List<Volume> tiles) {
        float top = new Values(tiles).quantile(1);
        return Tiles.each(tiles, tile -> {
            Volume saturated = PerPixel.map(tile, value -> value == top ? 1 : 0).withHolesAs(0);
            if (Survey.mean(saturated) * tile.pixelCount() < 4 * RADIUS * RADIUS) return tile;
            Volume cores = Cuboid.erode(saturated, RADIUS);
            int count = (int) Survey.range(Domes.of(cores, cores, 1, EXTENT))[1];
            if (count == 0 || count > MOST) return tile;
            Volume patches = Cuboid.dilate(Masks.nearSeeds(Pointwise.sum(saturated, cores), EXTENT), HALO);
            return Tiles.withHoles(tile, patches, 1);
        });
    }
}
