package adaptivemorphology.objects;

import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.internal.image.Chain;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.image.VolumeImg;
import adaptivemorphology.core.internal.settings.Limits;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;

/**
 * Gives each free pixel up to a Euclidean distance from an object the number of the nearest one, and on a tie the
 * lower number. Setters change the filter and return it.
 *
 * <pre>new GrowObjects(5).ring(true).apply(nuclei)</pre>
 */
public final class GrowObjects {
    private final double distance;
    private boolean ring;
    private Raster within;

    /** The distance is in x pixels, between the centres of pixels. */
    public GrowObjects(double distance) {
        this.distance = Limits.inRange("distance", distance, 0, Limits.RADIUS);
    }

    /** Whether to leave out the objects themselves; false by default. */
    public GrowObjects ring(boolean value) {
        ring = value;
        return this;
    }

    /** Only pixels that are above 0 in this image are free. */
    public GrowObjects within(RandomAccessibleInterval<? extends RealType<?>> mask) {
        within = VolumeImg.raster(mask);
        return this;
    }

    public GreyImage apply(RandomAccessibleInterval<? extends RealType<?>> labels) {
        Raster image = VolumeImg.raster(labels);
        Raster allowed = within == null ? image : image.requireSameSize(within, "within image");
        Raster grown = Chain.result(Chain.of(image)
                .reading(allowed)
                .then(
                        shape -> Reach.distance(distance, shape),
                        (f, block) -> merged(f.withHolesAs(0), within == null ? null : block.of(allowed))));
        return VolumeImg.wrap(grown, labels);
    }

    private Volume merged(Volume labels, Volume allowed) {
        Volume nearest = new Nearest(labels, distance).labels();
        return labels.mapRows((r, out) -> {
            for (int x = 0; x < out.length; x++) {
                if (labels.row(r)[x] > 0) out[x] = ring ? 0 : labels.row(r)[x];
                else if (allowed == null || allowed.row(r)[x] > 0) out[x] = nearest.row(r)[x];
            }
        });
    }
}
