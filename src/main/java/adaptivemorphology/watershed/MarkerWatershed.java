package adaptivemorphology.watershed;

import adaptivemorphology.core.Element;
import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.Operation;
import adaptivemorphology.core.internal.element.FixedPair;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.VolumeImg;
import adaptivemorphology.core.internal.rows.Pointwise;
import adaptivemorphology.core.internal.settings.Limits;
import adaptivemorphology.watershed.internal.Flood;
import java.util.Collections;
import java.util.List;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;

/**
 * The watershed by flooding (Beucher and Meyer, 1993). The image is a relief, and water rises from each marker with
 * that marker's label. Regions meet on the crests, with no line between them. Water moves between pixels that share a
 * side, and never enters a pixel that has no value.
 *
 * <p>A pixel follows the neighbour that was flooded at the lowest level. Ties go to the shorter way across the plateau,
 * and then to the lower label. So the result does not depend on threads, on blocks, or on how the image is turned.
 *
 * <pre>new MarkerWatershed().apply(membranes, nuclei)</pre>
 */
public final class MarkerWatershed {
    private double viscosity;

    /**
     * A viscous flood (after Vachier and Meyer, 2005) is held back by gaps that a disk of this radius, in pixels,
     * cannot pass. The relief is averaged with its dilations by that disk and by one half as large: a gap rises to
     * at least half the height of its wall, and the crests stay where they are. The default is 0.
     */
    public MarkerWatershed viscosity(double pixels) {
        viscosity = Limits.inRange("viscosity", pixels, 0, Limits.RADIUS);
        return this;
    }

    /** The markers are labels above 0. They keep their values, and what no water reaches is 0. */
    public GreyImage apply(
            RandomAccessibleInterval<? extends RealType<?>> image,
            RandomAccessibleInterval<? extends RealType<?>> markers) {
        return flood(image, markers, Collections.emptyList());
    }

    /** The same where the mask is above 0. Elsewhere the result is 0, and markers do not count. */
    public GreyImage apply(
            RandomAccessibleInterval<? extends RealType<?>> image,
            RandomAccessibleInterval<? extends RealType<?>> markers,
            RandomAccessibleInterval<? extends RealType<?>> mask) {
        return flood(image, markers, Collections.singletonList(VolumeImg.raster(mask)));
    }

    private GreyImage flood(
            RandomAccessibleInterval<? extends RealType<?>> image,
            RandomAccessibleInterval<? extends RealType<?>> markers,
            List<Raster> masks) {
        Raster relief = VolumeImg.raster(image);
        Raster labels = relief.requireSameSize(VolumeImg.raster(markers), "marker image");
        for (Raster mask : masks) relief.requireSameSize(mask, "mask image");
        return VolumeImg.wrap(Flood.of(viscosity > 0 ? viscous(relief.kept()) : relief, labels, masks), image);
    }

    private Raster viscous(Raster relief) {
        return Pointwise.mean(dilated(relief, viscosity), Pointwise.mean(dilated(relief, viscosity / 2), relief));
    }

    private static Raster dilated(Raster relief, double radius) {
        return FixedPair.of(Element.DISK, radius, 0, relief).step(Operation.DILATION, relief);
    }
}
