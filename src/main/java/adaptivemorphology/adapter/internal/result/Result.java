package adaptivemorphology.adapter.internal.result;

import adaptivemorphology.adapter.internal.input.Inputs;
import adaptivemorphology.adapter.internal.input.Place;
import adaptivemorphology.adapter.internal.input.Source;
import adaptivemorphology.adapter.internal.pixels.PixelRows;
import adaptivemorphology.adapter.internal.result.Level.Kind;
import adaptivemorphology.core.internal.image.Box;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.RowStream;
import adaptivemorphology.core.internal.image.Survey;
import adaptivemorphology.core.internal.image.Volume;
import ij.ImagePlus;
import ij.ImageStack;
import ij.gui.Roi;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The type and layout of a run's result images, and the way from computed values to their pixels. */
public final class Result {
    final int bitDepth;
    final LevelAxes axes;
    /** The source's channels that it has, in their order. */
    public final int[] channels;

    public final Extent extent;
    private final Inputs inputs;
    private final List<Level> levels;
    private final Density density;
    private final Appearance appearance;
    private final Kind kind;
    /** The part of a slab that the computed values cover. */
    private Box computed;

    /** Channels that were not chosen are copied into a result with grey values, and left out of any other. */
    public Result(Inputs inputs, Extent extent, int[] chosen, List<Level> levels, boolean toFloat) {
        this.inputs = inputs;
        this.extent = extent;
        this.levels = levels;
        Source source = inputs.source;
        kind = levels.stream().map(level -> level.kind).max(Kind::compareTo).orElse(Kind.GREY);
        boolean grey = levels.stream().anyMatch(level -> level.kind == Kind.GREY);
        channels = grey ? IntStream.range(0, source.channels).toArray() : chosen;
        int sameType = source.image.getBitDepth() == 24 && channels.length < 3 * source.image.getNChannels()
                ? 8
                : source.image.getBitDepth();
        bitDepth = kind.bitDepth(toFloat ? 32 : sameType);
        axes = new LevelAxes(channels.length / colours(), extent.slices, extent.frames, levels.size(), bitDepth == 24);
        computed = new Box(0, 0, 0, source.width, source.height, inputs.depth);
        density = new Density(source.image.getCalibration(), levels, bitDepth);
        appearance = new Appearance(source, channels, density, kind);
    }

    public void computedOnly(Box part) {
        computed = part;
    }

    /** How many channels of the source make one plane. */
    int colours() {
        return bitDepth == 24 && kind != Kind.COLOUR ? 3 : 1;
    }

    public double bytes() {
        double pixels = (double) extent.region.width * extent.region.height * axes.planes() * axes.images;
        return pixels * (bitDepth == 24 ? 4 : bitDepth / 8);
    }

    /** The planes that a level of a slab gives. */
    public List<Plane> planes(Place place, int level, Raster values) {
        Raster input =
                levels.get(level).kind == Kind.GREY && !inputs.selection.isEverything() ? inputs.channel(place) : null;
        List<Plane> planes = new ArrayList<>();
        for (int z = 0; z < place.depth; z++) {
            if (extent.hasSlice(place.slice + z)) planes.add(new Plane(place, z, level, values, input));
        }
        return planes;
    }

    boolean holdsLabels() {
        return kind == Kind.LABELS;
    }

    /** The image with that index, around its planes. If there is only one, its name is empty. */
    String nameOf(int image) {
        return axes.images == 1 ? "" : levels.get(image).name;
    }

    ImagePlus dress(ImageStack stack, List<Roi> drawings) {
        ImagePlus input = inputs.source.image;
        ImagePlus plain = new ImagePlus("", stack);
        plain.setDimensions(axes.size[LevelAxes.C], axes.size[LevelAxes.Z], axes.size[LevelAxes.T]);
        ImagePlus image = appearance.dress(plain);
        image.setOpenAsHyperStack(image.getNDimensions() > 3 || input.isHyperStack() && image.getStackSize() > 1);
        image.setCalibration(density.ofResult());
        Heritage heritage = new Heritage(inputs.source, this);
        if (!extent.isPreview) heritage.passOn(image);
        heritage.draw(drawings, image);
        return image;
    }

    /** One plane of computed values, and where it goes. */
    public final class Plane {
        final int image;
        /** In that image's stack. */
        final int index;
        /** 0, except for the green and blue of RGB. */
        final int colour;

        private final Place place;
        private final int z;
        private final Level level;
        private final Raster values;
        /** What stays outside the selection; null for 0. */
        private final Raster input;

        Plane(Place place, int z, int level, Raster values, Raster input) {
            this.place = place;
            this.z = z;
            this.level = levels.get(level);
            this.values = values;
            this.input = input;
            int channel = Arrays.binarySearch(channels, place.channel);
            colour = channel % colours();
            image = axes.image(level);
            index = axes.index(
                    level, channel / colours(), place.slice + z - extent.firstSlice, place.frame - extent.firstFrame);
        }

        String label() {
            String original = inputs.source.label(place.channel, place.slice + z, place.frame);
            if (level.name.isEmpty()) return original;
            return original == null ? level.name : level.name + ", " + original;
        }

        /** The result's pixel array, if the values are that already; else null. */
        Object ready() {
            boolean plain = kind == Kind.GREY && input == null && !extent.isPreview;
            boolean sameType = bitDepth == 8
                    ? values.wholeNumbers() instanceof byte[]
                    : bitDepth == 16 && values.wholeNumbers() instanceof short[];
            return plain && sameType ? RowStream.takeWholeNumbers(values) : null;
        }

        /** Converts a region into a pixel array of its size. */
        void write(Rectangle region, Object pixels) {
            Box box = new Box(region.x, region.y, z, region.width, region.height, 1);
            Volume outside = input == null ? null : input.read(box);
            float[] zeros = new float[box.width];
            Box part = box.relativeTo(computed);
            boolean whole = box.width == values.width && box.height == values.height;
            (whole ? values : values.read(part)).forEachRow(whole ? part.z : 0, () -> {
                float[] scratch = new float[box.width];
                return (inside, y) -> {
                    float[] merged = inputs.selection.merge(
                            box.x, box.y + y, inside, outside == null ? zeros : outside.exportedRow(y));
                    float[] row = density.convert(merged, level.kind);
                    appearance.include(place.channel, row);
                    if (kind == Kind.COLOUR) PixelRows.writePacked(row, (int[]) pixels, y * box.width);
                    else PixelRows.write(row, pixels, colour, y * box.width, scratch);
                };
            });
        }

        /** Fits the display range to a slab whose pixels are converted only later. */
        void foresee() {
            if (z == 0 && appearance.followsValues()) {
                appearance.include(place.channel, density.convert(Survey.range(values), level.kind));
            }
        }
    }
}
