package adaptivemorphology.adapter.internal.input;

import adaptivemorphology.adapter.internal.pixels.PixelRows;
import adaptivemorphology.adapter.internal.pixels.RegionImage;
import adaptivemorphology.core.internal.image.GreyUnit;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.runner.internal.Runner;
import ij.ImagePlus;
import java.awt.Rectangle;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;

/** An input image as channels of stored values; an RGB channel counts as three. Positions count from 0. */
public final class Source {
    /** All about the image but its width, height and pixels. */
    public final ImagePlus image;

    public final int width;
    public final int height;
    public final int channels;
    public final int slices;
    public final int frames;
    /** Whether its channels are red, green and blue, not the luma of these. */
    public final boolean rgb;

    private final RegionImage regions;
    /** Null unless the pixels are read as they are shown. */
    private Shown shown;

    Source(RegionImage regions, boolean brightness) {
        this.regions = regions;
        image = regions.header();
        width = regions.width();
        height = regions.height();
        rgb = image.getBitDepth() == 24 && !brightness;
        channels = image.getNChannels() * (rgb ? 3 : 1);
        slices = image.getNSlices();
        frames = image.getNFrames();
    }

    Object read(int c, int z, int t, Rectangle region) {
        Object pixels = regions.read(stackIndex(c, z, t), region);
        return shown == null ? pixels : shown.of(pixels, region);
    }

    void readAsShown() {
        shown = new Shown(image);
    }

    /** Whether its values are read as the brightness that they show, so that its colours are no longer theirs. */
    public boolean isReadAsShown() {
        return shown != null;
    }

    /** For {@link PixelRows#read}. */
    int colourOf(int c) {
        return rgb ? c % 3 : PixelRows.LUMA;
    }

    /** The automatic grey unit of a whole channel, on that scale. */
    DoubleSupplier automaticUnit(int c, GreyScale scale, Runner runner) {
        if (image.getBitDepth() == 8 || image.getBitDepth() == 24) return () -> scale.slope;
        IntFunction<Raster> frame = t -> new Channel(this, new Place(c, 0, slices, t), 1, scale, () -> 1);
        return new GreyUnit(runner.surveyor(frames, frame), image.getBitDepth() == 16 && scale.isSame());
    }

    /** The position on display along c (0), z (1) or t (2). ImageJ's getters lag on an image with no window. */
    public int displayed(int axis) {
        return image.convertIndexToPosition(image.getCurrentSlice())[axis] - 1;
    }

    public synchronized String label(int c, int z, int t) {
        if (image.getStackSize() == 1) return image.getProp("Slice_Label");
        return image.getStack().getSliceLabel(stackIndex(c, z, t));
    }

    private int stackIndex(int c, int z, int t) {
        return (t * slices + z) * (rgb ? channels / 3 : channels) + (rgb ? c / 3 : c) + 1;
    }

    String size() {
        return width + "x" + height + (channels > 1 ? ", " + channels + " channels" : "")
                + (slices > 1 ? ", " + slices + " slices" : "") + (frames > 1 ? ", " + frames + " frames" : "");
    }
}
