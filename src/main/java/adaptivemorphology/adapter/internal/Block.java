package adaptivemorphology.adapter.internal;

import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.image.VolumeImg;
import adaptivemorphology.core.internal.rows.Pointwise;
import ij.ImagePlus;
import ij.gui.Roi;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a command processes in one go: a plane in 2-D, or a volume in 3-D, of one channel and frame. */
public final class Block {
    final int channel;
    final int slice;
    final int depth;
    final int frame;

    private final Adapter adapter;
    private final Source source;
    private final Volume volume;

    Block(Adapter adapter, int channel, int slice, int depth, int frame) {
        this.adapter = adapter;
        this.source = adapter.source;
        this.channel = channel;
        this.slice = slice;
        this.depth = depth;
        this.frame = frame;
        volume = read(source, channel);
    }

    /** The pixels, with their grey unit and z step. */
    public GreyImage image() {
        return VolumeImg.wrap(volume);
    }

    /** The same place in all channels of the image. */
    public List<GreyImage> channels() {
        return channelsOf(source.image, "image");
    }

    /**
     * The same place in another image; {@code role} is what messages call it. A single channel, frame or (in 2-D)
     * slice serves for all.
     */
    public GreyImage from(ImagePlus other, String role) {
        Source companion = companion(other, role);
        if (companion.channels != source.channels && companion.channels > 1) throw mismatch(companion, role);
        return VolumeImg.wrap(read(companion, Math.min(channel, companion.channels - 1)));
    }

    /** The same place in all channels of another image. */
    public List<GreyImage> channelsOf(ImagePlus other, String role) {
        Source companion = companion(other, role);
        List<GreyImage> images = new ArrayList<>();
        for (int c = 0; c < companion.channels; c++) {
            images.add(VolumeImg.wrap(companion == source && c == channel ? volume : read(companion, c)));
        }
        return images;
    }

    /** The image with holes outside the selection, for measurements. */
    public GreyImage selected(GreyImage image) {
        return adapter.selection.isEverything() ? image : VolumeImg.map(image, adapter.selection::withHolesOutside);
    }

    /** Starts a row of the command's table, which says where this block is. Add the measurements to it. */
    public Map<String, Object> newRow() {
        Map<String, Object> row = new LinkedHashMap<>();
        row.put("Image", source.image.getTitle());
        if (source.channels > 1) row.put("Channel", channel + 1);
        if (source.slices > depth) row.put("Slice", slice + 1);
        if (source.frames > 1) row.put("Frame", frame + 1);
        adapter.rows.add(row);
        return row;
    }

    /** Draws on the result, in all levels of the slice that lies z planes into this block. */
    public void draw(Roi roi, int z) {
        adapter.result.draw(roi, channel, slice + z, frame);
    }

    Volume volume() {
        return volume.stored();
    }

    private Source companion(ImagePlus other, String role) {
        if (other == null) throw new IllegalArgumentException("No " + role + " was given.");
        Source companion = adapter.sourceOf(other);
        boolean fits = companion.width == source.width
                && companion.height == source.height
                && (companion.slices == source.slices || companion.slices == 1 && depth == 1)
                && (companion.frames == source.frames || companion.frames == 1);
        if (!fits) throw mismatch(companion, role);
        return companion;
    }

    private IllegalArgumentException mismatch(Source companion, String role) {
        return new IllegalArgumentException("The " + role + " \"" + companion.image.getTitle() + "\" is "
                + companion.size() + ", but the image is " + source.size() + ". They must have the same size.");
    }

    private Volume read(Source from, int c) {
        Volume read = from.read(c, Math.min(slice, from.slices - 1), depth, Math.min(frame, from.frames - 1));
        int shift = source.storageOffset() - from.storageOffset();
        if (shift != 0) read = Pointwise.plus(read.stored(), shift);
        return adapter.unit > 0 ? read.withUnit(() -> adapter.unit) : read;
    }
}
