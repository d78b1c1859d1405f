package adaptivemorphology.adapter.internal;

import adaptivemorphology.adapter.internal.input.Inputs;
import adaptivemorphology.adapter.internal.input.Inputs.Scaling;
import adaptivemorphology.adapter.internal.input.Place;
import adaptivemorphology.adapter.internal.input.Source;
import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.internal.image.Chain;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.Samples;
import adaptivemorphology.core.internal.image.VolumeImg;
import adaptivemorphology.core.internal.settings.Names;
import ij.ImagePlus;
import ij.gui.Roi;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;

/** What a command computes on: a plane in 2-D, or a volume in 3-D, of one channel and frame. */
public final class Slab {
    final Place place;
    final Findings findings = new Findings();

    Consumer<Raster> receiver;

    private final Inputs inputs;
    private final Source source;
    private Raster raster;

    Slab(Inputs inputs, Place place) {
        this.inputs = inputs;
        this.source = inputs.source;
        this.place = place;
    }

    /** The pixels, with their grey unit and z step. */
    public GreyImage image() {
        return VolumeImg.wrap(raster());
    }

    public boolean is3D() {
        return place.depth > 1;
    }

    /** The same place in another image, on the scale of this one; {@code role} is what messages call it. */
    public GreyImage from(ImagePlus other, String role) {
        return VolumeImg.wrap(inputs.feed(inputs.companion(other, role, false), place, Scaling.VALUES));
    }

    public GreyImage pilotFrom(ImagePlus other) {
        return VolumeImg.wrap(inputs.feed(inputs.companion(other, "pilot", false), place, Scaling.DIFFERENCES));
    }

    public GreyImage labelsFrom(ImagePlus other) {
        return VolumeImg.wrap(inputs.feed(inputs.companion(other, "label image", false), place, Scaling.LABELS));
    }

    /** The same place in all channels of the image. */
    public List<GreyImage> channels() {
        if (inputs.colours != source)
            return inEachChannel(inputs.colours, there -> inputs.feed(inputs.colours, there, Scaling.VALUES));
        return inEachChannel(source, there -> there.channel == place.channel ? raster() : inputs.feed(there));
    }

    /** The same place in all channels of a pilot. */
    public List<GreyImage> channelsOf(ImagePlus pilot) {
        Source other = inputs.companion(pilot, "pilot", true);
        return inEachChannel(other, there -> inputs.feed(other, there, Scaling.DIFFERENCES));
    }

    private List<GreyImage> inEachChannel(Source image, Function<Place, Raster> read) {
        List<GreyImage> images = new ArrayList<>();
        for (int c = 0; c < image.channels; c++) {
            images.add(VolumeImg.wrap(read.apply(new Place(c, place.slice, place.depth, place.frame))));
        }
        return images;
    }

    /** What the estimator makes of this channel's samples. It runs once for each key, for all slices and frames. */
    public <T> T estimate(String key, Function<Samples, T> estimator) {
        return inputs.estimate(key, place, estimator);
    }

    /** Hands over the next level before the others are ready, so that it need not be held. They follow it. */
    public void deliver(GreyImage level) {
        receiver.accept(VolumeImg.raster(level));
    }

    public boolean hasSelection() {
        return !inputs.selection.isEverything();
    }

    /** The image with holes outside the selection, for measurements. */
    public GreyImage selected(GreyImage image) {
        if (!hasSelection()) return image;
        Raster mask = inputs.selectionMask(place);
        return VolumeImg.wrap(Chain.result(Chain.of(VolumeImg.raster(image))
                .reading(mask)
                .then(shape -> Reach.NONE, (f, block) -> f.withHolesOf(block.of(mask)))));
    }

    /** Starts a row of the command's table, which says where this slab is. Add the measurements to it. */
    public Map<String, Object> newRow() {
        Map<String, Object> row = new LinkedHashMap<>();
        row.put("Image", source.image.getTitle());
        if (source.channels > 1) row.put("Channel", place.channel + 1);
        if (source.slices > place.depth) row.put("Slice", place.slice + 1);
        if (source.frames > 1) row.put("Frame", place.frame + 1);
        findings.rows.add(row);
        return row;
    }

    /** Takes back the last row, and keeps its headings. So a table of nothing still has its header. */
    public void keepHeadingsOnly() {
        findings.headings.addAll(findings.rows.remove(findings.rows.size() - 1).keySet());
    }

    /** Draws on the result, in all levels of the slice that lies z planes into this slab. */
    public void draw(Roi roi, int z) {
        findings.drawings.add(positioned(roi, z));
    }

    /** The same for a ROI that goes to the ROI Manager. */
    public void addRoi(Roi roi, int z) {
        findings.rois.add(positioned(roi, z));
    }

    /** Tells the value that was measured for an option, for the dialog and the result's Info. */
    public void report(String key, String value) {
        findings.measured.computeIfAbsent(key, name -> new TreeMap<>()).put(place.channel, value);
    }

    /** Tells the user if an element of that radius, in x pixels, stays within its slice. */
    public void spans(double radius) {
        if (!is3D() || radius * (1 + 1e-9) >= inputs.zStep) return;
        findings.notes.add("Slices are " + Names.of(inputs.zStep) + " pixels apart, so the element does not reach the"
                + " next one, and 3D acts as 2D. Take a larger one, or correct z_step.");
    }

    Raster raster() {
        if (raster == null) raster = inputs.feed(place);
        return raster;
    }

    private Roi positioned(Roi roi, int z) {
        roi.setPosition(place.channel + 1, place.slice + z + 1, place.frame + 1);
        return roi;
    }
}
