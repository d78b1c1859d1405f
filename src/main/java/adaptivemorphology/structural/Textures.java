package adaptivemorphology.structural;

import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.VolumeImg;
import adaptivemorphology.core.internal.rows.Pointwise;
import adaptivemorphology.levelling.LevellingPyramid;
import java.util.function.ObjIntConsumer;

/** The differences between successive levels of a pyramid. */
final class Textures {
    private Textures() {}

    /** Hands over each texture with its scale, from fine to coarse, and returns the last level. */
    static Raster forEach(Raster f, LevellingPyramid pyramid, ObjIntConsumer<Raster> action) {
        Raster[] previous = {f};
        pyramid.forEachLevel(VolumeImg.wrap(f), (image, scale) -> {
            Raster level = VolumeImg.raster(image);
            Raster texture = Pointwise.difference(previous[0], level);
            previous[0] = level;
            action.accept(texture, scale);
        });
        return previous[0];
    }
}
