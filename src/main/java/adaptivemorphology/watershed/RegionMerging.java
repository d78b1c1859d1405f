package adaptivemorphology.watershed;

import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.internal.image.Labels;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.VolumeImg;
import adaptivemorphology.core.internal.settings.Limits;
import adaptivemorphology.watershed.internal.Basins;
import adaptivemorphology.watershed.internal.Discount;
import adaptivemorphology.watershed.internal.Hierarchy;
import adaptivemorphology.watershed.internal.Steps;
import java.util.Arrays;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;

/**
 * Joins neighbouring regions across their weakest borders. The image is a relief in which walls are high. A border is
 * made of the pairs of pixels that share a side, and a pair is as high as its higher pixel. The border's strength lies
 * halfway between its mean height and its lowest: a gap weakens a wall, but does not open it.
 *
 * <p>The weakest border goes first. The borders of the two regions with a third then become one, and are judged as one.
 *
 * <pre>new RegionMerging(40).smallSize(200).apply(membranes)</pre>
 */
public final class RegionMerging {
    private final double strength;
    private double smallSize;

    /** Borders weaker than this go. It is in the image's own values. */
    public RegionMerging(double strength) {
        this.strength = Limits.inRange("strength", strength, -Float.MAX_VALUE, Float.MAX_VALUE);
    }

    /**
     * Regions of fewer pixels need higher walls. A positive strength is multiplied by the fourth root of the smaller
     * region's share of this size, so a sixteenth of it needs walls twice as high. The default is 0.
     */
    public RegionMerging smallSize(double pixels) {
        smallSize = Limits.inRange("small size", pixels, 0, Limits.PIXELS);
        return this;
    }

    /** Starts from the basins of all the image's minima. The result is numbered from 1 in reading order. */
    public GreyImage apply(RandomAccessibleInterval<? extends RealType<?>> image) {
        Raster relief = VolumeImg.raster(image);
        Hierarchy.Cut cut = new Hierarchy(relief, Basins.of(relief), Discount.below(smallSize), 0).cut(strength);
        int[] regions = cut.regions().toArray();
        return VolumeImg.wrap(cut.labels(region -> Arrays.binarySearch(regions, region) + 1), image);
    }

    /**
     * Starts from labels, which are whole numbers. Each merged region takes the lowest label of its parts, and 0 stays
     * 0. Memory grows with the highest label.
     */
    public GreyImage apply(
            RandomAccessibleInterval<? extends RealType<?>> image,
            RandomAccessibleInterval<? extends RealType<?>> labels) {
        Raster relief = VolumeImg.raster(image);
        Labels parts = Steps.asLabels(relief.requireSameSize(VolumeImg.raster(labels), "label image"));
        return VolumeImg.wrap(
                new Hierarchy(relief, parts, Discount.below(smallSize), 0)
                        .cut(strength)
                        .labels(region -> region),
                image);
    }
}
