package adaptivemorphology.adapter.internal.input;

import adaptivemorphology.adapter.internal.pixels.RegionImage;
import adaptivemorphology.core.internal.image.Box;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Samples;
import adaptivemorphology.runner.internal.Planner;
import adaptivemorphology.runner.internal.Runner;
import ij.ImagePlus;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;

/** The images of one run, and what is measured of them once for all slabs. Any number of threads may use it. */
public final class Inputs {
    public final Source source;
    /** The source, with red, green and blue apart in any case. */
    public final Source colours;

    public final Selection selection;
    /** The slices of a slab. */
    public final int depth;

    public final double zStep;

    private final double unit;
    private final RegionImage given;
    private final Map<Object, Object> kept;
    private final Map<Object, Object> known = new ConcurrentHashMap<>();
    private final SortedMap<Integer, Double> usedUnits = new ConcurrentSkipListMap<>();
    private Runner runner = new Runner();
    /** Null unless estimates may be rough. */
    private Box window;

    public Inputs(RegionImage image, Request request) {
        source = new Source(image, request.brightness && request.channels.trim().isEmpty());
        if (request.asShown) source.readAsShown();
        colours = source.rgb || source.image.getBitDepth() != 24 ? source : new Source(image, false);
        selection = new Selection(source);
        unit = request.unit;
        given = request.given;
        kept = request.kept;
        depth = request.in3D ? source.slices : 1;
        zStep = depth == 1 ? 1 : request.zStep > 0 ? request.zStep : VoxelSize.zStep(source.image.getCalibration());
    }

    public double pixelsOfSlab() {
        return (double) source.width * source.height * depth;
    }

    public void runOn(Runner chosen) {
        runner = chosen;
    }

    public void estimateWithin(Box part) {
        window = part;
    }

    /** The image's own values. */
    public Raster feed(Place place) {
        return runner.feed(channel(place));
    }

    /** The same place in another image, whose single channel, frame or slice serves for all. */
    public Raster feed(Source other, Place place, Scaling scaling) {
        int c = Math.min(place.channel, other.channels - 1);
        GreyScale scale = once(Arrays.asList(other, scaling), () -> scaling.of(other.image, source.image));
        DoubleSupplier automatic = once(Arrays.asList(other, scaling, c), () -> other.automaticUnit(c, scale, runner));
        Place there =
                new Place(c, Math.min(place.slice, other.slices - 1), depth, Math.min(place.frame, other.frames - 1));
        return runner.feed(new Channel(other, there, zStep, scale, unit > 0 ? () -> unit : automatic));
    }

    /** Holes outside the selection. */
    public Raster selectionMask(Place place) {
        return runner.feed(selection.mask(channel(place)));
    }

    public Channel channel(Place place) {
        int c = place.channel;
        DoubleSupplier automatic = once(c, () -> source.automaticUnit(c, GreyScale.SAME, runner));
        return new Channel(source, place, zStep, GreyScale.SAME, () -> {
            if (unit > 0) return unit;
            usedUnits.put(c, automatic.getAsDouble());
            return usedUnits.get(c);
        });
    }

    /** Another image that fits this one; {@code role} is what messages call it. */
    public Source companion(ImagePlus image, String role, boolean anyChannels) {
        if (image == null) throw new IllegalArgumentException("No " + role + " was given.");
        boolean isGiven = given != null && given.header() == image;
        Source other = once(image, () -> new Source(isGiven ? given : RegionImage.of(image), false));
        boolean fits = other.width == source.width
                && other.height == source.height
                && (anyChannels || other.channels == source.channels || other.channels == 1)
                && (other.slices == source.slices || other.slices == 1 && depth == 1)
                && (other.frames == source.frames || other.frames == 1);
        if (fits) return other;
        throw new IllegalArgumentException("The " + role + " \"" + image.getTitle() + "\" is " + other.size()
                + ", but the image is " + source.size() + ". They must have the same size.");
    }

    public <T> T estimate(String key, Place place, Function<Samples, T> estimator) {
        int c = place.channel;
        int perFrame = source.slices / depth;
        Samples samples = new Samples(
                perFrame * source.frames, part -> channel(new Place(c, part % perFrame, depth, part / perFrame)));
        return once(
                Arrays.asList(key, c),
                () -> estimator.apply(
                        window == null ? samples : Samples.of(channel(place).read(window))));
    }

    /** The automatic units that the computation has asked for, in the order of the channels. */
    public Collection<Double> usedUnits() {
        return usedUnits.values();
    }

    /** Only work on whole slabs in memory is kept. */
    public <T> T keep(Place place, Supplier<T> work) {
        if (kept == null || window != null || runner instanceof Planner) return work.get();
        return once(kept, Arrays.asList(place.channel, place.slice, place.frame), work);
    }

    private <T> T once(Object key, Supplier<T> value) {
        return once(known, key, value);
    }

    /** Threads that come at once may each work the value out, but all get the same one. */
    @SuppressWarnings("unchecked") // Each kind of key has one kind of value.
    private static <T> T once(Map<Object, Object> values, Object key, Supplier<T> value) {
        if (!values.containsKey(key)) values.putIfAbsent(key, value.get());
        return (T) values.get(key);
    }

    /** What the values of another image are for. */
    public enum Scaling {
        /** To be compared with the image's own. */
        VALUES,
        /** Only their differences count, in a unit of their own. */
        DIFFERENCES,
        /** To be measured, by their own density calibration. */
        CALIBRATED,
        /** Whole numbers that name regions. */
        LABELS;

        GreyScale of(ImagePlus other, ImagePlus image) {
            if (this == CALIBRATED) return GreyScale.calibrated(other);
            if (this != LABELS) return GreyScale.between(other, image, this == VALUES);
            return GreyScale.shift(other.getCalibration().isSigned16Bit() ? Short.MIN_VALUE : 0);
        }
    }
}
