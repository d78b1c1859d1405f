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
import ij.measure.Calibration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** What a command computes on: a plane in 2-D, or a volume in 3-D, of one channel and frame. */
public final class Slab {
    final Place place;
    final Findings findings;

    Consumer<Raster> receiver;

    private final Inputs inputs;
    private final Source source;
    private Raster raster;

    Slab(Inputs inputs, Place place) {
        this(inputs, place, new Findings());
    }

    private Slab(Inputs inputs, Place place, Findings findings) {
        this.findings = findings;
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
        return labelsFrom(other, "label image");
    }

    /** With null, this image's own values as labels. */
    public GreyImage labelsFrom(ImagePlus other, String role) {
        return VolumeImg.wrap(
                inputs.feed(other == null ? source : inputs.companion(other, role, false), place, Scaling.LABELS));
    }

    /** The same place in the channel, counted from 1, that an option names. What it tells counts for this slab. */
    public Slab inChannel(int number, String option) {
        if (number < 1 || number > source.channels) {
            throw new IllegalArgumentException(option + " has " + number + ", but the image has "
                    + (source.channels == 1 ? "channel 1 only." : "the channels 1 to " + source.channels + "."));
        }
        if (number == place.channel + 1) return this;
        return new Slab(inputs, new Place(number - 1, place.slice, place.depth, place.frame), findings);
    }

    /** The same place in all channels of the image. */
    public List<GreyImage> channels() {
        if (inputs.colours != source)
            return inEachChannel(inputs.colours, there -> inputs.feed(inputs.colours, there, Scaling.VALUES));
        return inEachChannel(source, there -> there.channel == place.channel ? raster() : inputs.feed(there));
    }

    /** The same place in all channels of an image, or with null of this one, in calibrated values. */
    public List<GreyImage> intensities(ImagePlus image) {
        Source other = image == null ? inputs.colours : inputs.companion(image, "intensity image", true);
        return inEachChannel(other, there -> inputs.feed(other, there, Scaling.CALIBRATED));
    }

    public Calibration calibration() {
        return source.image.getCalibration();
    }

    /** The distance between slices, in x pixels. */
    public double zStep() {
        return inputs.zStep;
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

    /** The part of the work that does not depend on the sensitivity. A preview does it once for all sensitivities. */
    public <T> T beforeSensitivity(Supplier<T> work) {
        return inputs.keep(place, work);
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
        Map<String, Object> row = rowStart();
        findings.joined.append(Collections.singletonList(row));
        return row;
    }

    /** Adds that many rows, which are made only when they are read: from their index and a heading. */
    public void addRows(int count, List<String> headings, BiFunction<Integer, String, Object> cell) {
        Map<String, Object> start = rowStart();
        findings.headings.addAll(start.keySet());
        findings.headings.addAll(headings);
        findings.joined.append(Tables.rows(count, start, headings, cell));
    }

    private Map<String, Object> rowStart() {
        Map<String, Object> row = new LinkedHashMap<>();
        row.put("Image", source.image.getTitle());
        row.putAll(position());
        return row;
    }

    /** Its Channel, Slice and Frame, as far as the image has several. */
    public Map<String, Object> position() {
        Map<String, Object> position = new LinkedHashMap<>();
        if (source.channels > 1) position.put("Channel", place.channel + 1);
        if (source.slices > place.depth) position.put("Slice", place.slice + 1);
        if (source.frames > 1) position.put("Frame", place.frame + 1);
        return position;
    }

    /** Tells a value of the slab as a whole, such as its Count, for the result's Info and the report. */
    public void summarise(String heading, Object value) {
        summary().put(heading, value);
    }

    /** Says in a plain sentence, which names the option to set, why the result may be wrong. Empty is no doubt. */
    public void doubt(String sentence) {
        if (!sentence.isEmpty()) summary().merge(Findings.DOUBT, sentence, (first, next) -> first + " " + next);
    }

    /** Tells the user something that is no doubt. */
    public void note(String sentence) {
        findings.notes.add(sentence);
    }

    private Map<String, Object> summary() {
        if (findings.summaries.isEmpty()) findings.summaries.add(position());
        return findings.summaries.get(0);
    }

    /** Draws on the result, in all levels of the slice that lies z planes into this slab. */
    public void draw(Roi roi, int z) {
        draw(roi, z, false);
    }

    public void draw(Roi roi, int z, boolean onAllChannels) {
        findings.drawings.add(positioned(roi, z));
        if (onAllChannels) roi.setPosition(0, roi.getZPosition(), roi.getTPosition());
    }

    /** The same for a ROI that goes to the ROI Manager. */
    public void addRoi(Roi roi, int z) {
        findings.rois.add(positioned(roi, z));
    }

    /** The same for a ROI that is drawn over the input. */
    public void addToOverlay(Roi roi, int z) {
        findings.overlay.add(positioned(roi, z));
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
