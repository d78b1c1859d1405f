package adaptivemorphology.oriented;

import adaptivemorphology.core.ElementMap;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.settings.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The elements of a layout, pixel by pixel. */
final class EllipseMap implements ElementMap {
    private final Volume image;
    private final EllipseChoice layout;
    private final Patchwork bounds;

    EllipseMap(Volume image, EllipseChoice layout) {
        this.image = image;
        this.layout = layout;
        bounds = ScaledEllipses.tiling(image, layout.table.reach(1));
    }

    @Override
    public List<int[]> at(int x, int y, int z) {
        Limits.inRange("x", x, 0, image.width - 1);
        Limits.inRange("y", y, 0, image.height - 1);
        Limits.inRange("z", z, 0, image.depth - 1);
        Map<Integer, int[]> union = new TreeMap<>();
        for (Layer layer : layout.ranks) {
            char number = layer.row(z * image.height + y)[x];
            if (number == 0) break;
            layout.table.ellipse(number, 1).forRuns(1, bounds, (first, last, dy, dz, middle, least) -> {
                for (int dx = first; dx <= last; dx++) {
                    int[] pixel = {x + dx, y + dy, z + dz};
                    if (exists(pixel[0], pixel[1], pixel[2])) union.put(bounds.offset(dx, dy, dz), pixel);
                }
            });
        }
        return new ArrayList<>(union.values());
    }

    private boolean exists(int x, int y, int z) {
        boolean inside = x >= 0 && x < image.width && y >= 0 && y < image.height && z >= 0 && z < image.depth;
        return inside && !Float.isNaN(image.row(y, z)[x]);
    }
}
