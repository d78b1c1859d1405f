package adaptivemorphology.adapter.internal;

import adaptivemorphology.adapter.internal.Level.Kind;
import adaptivemorphology.core.internal.image.Volume;
import ij.ImagePlus;
import ij.ImageStack;
import ij.gui.Overlay;
import ij.gui.Roi;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects the levels of all blocks in the result's type, and makes ImageJ images of them. */
final class Result {
    private final Source source;
    private final Selection selection;
    private final Extent extent;
    private final List<Level> levels;
    private final int bitDepth;
    private final LevelAxes layout;
    private final Density density;
    private final Appearance appearance;
    private final Overlay overlay = new Overlay();
    private ImageStack[] stacks;

    Result(Source source, Selection selection, Extent extent, List<Level> levels, boolean toFloat) {
        this.source = source;
        this.selection = selection;
        this.extent = extent;
        this.levels = levels;
        Kind kind =
                levels.stream().map(level -> level.kind).max(Kind::compareTo).orElse(Kind.GREY);
        boolean keepsType = !toFloat && kind.compareTo(Kind.DIFFERENCE) <= 0;
        bitDepth = kind == Kind.MASK ? 8 : keepsType ? source.image.getBitDepth() : 32;
        boolean colour = bitDepth == 24;
        layout = new LevelAxes(source.channels / (colour ? 3 : 1), extent.slices, extent.frames, levels.size(), colour);
        density = new Density(source.image.getCalibration(), levels, bitDepth);
        appearance = new Appearance(source, density, kind);
    }

    double bytes() {
        double pixels = (double) source.width * source.height * layout.planes() * layout.images;
        return pixels * (bitDepth == 24 ? 4 : bitDepth / 8);
    }

    /** In memory if there is no spool. */
    void open(Spool spool) {
        stacks = new ImageStack[layout.images];
        for (int i = 0; i < stacks.length; i++) {
            stacks[i] = spool == null
                    ? new ImageStack(source.width, source.height, layout.planes())
                    : spool.newStack(source.width, source.height, layout.planes(), bitDepth);
        }
    }

    /** The colours of an RGB image must come in their order. */
    void put(Block block, int level, Volume values) {
        ImageStack stack = stacks[layout.image(level)];
        int colour = bitDepth == 24 ? block.channel % 3 : 0;
        int channel = bitDepth == 24 ? block.channel / 3 : block.channel;
        for (int z = block.slice; z < block.slice + block.depth; z++) {
            if (!extent.hasSlice(z)) continue;
            int index = layout.index(level, channel, z - extent.firstSlice, block.frame - extent.firstFrame);
            Object pixels =
                    colour > 0 ? stack.getPixels(index) : PixelRows.allocate(bitDepth, source.width * source.height);
            convert(block, levels.get(level).kind, values, z - block.slice, pixels);
            stack.setPixels(pixels, index);
            stack.setSliceLabel(label(levels.get(level), source.label(block.channel, z, block.frame)), index);
        }
    }

    private void convert(Block block, Kind kind, Volume values, int plane, Object pixels) {
        Volume input = kind == Kind.GREY && !selection.isEverything() ? block.volume() : null;
        float[] zeros = new float[source.width];
        values.forEachRow(plane, () -> {
            float[] scratch = new float[source.width];
            return (inside, y) -> {
                float[] outside = input == null ? zeros : input.exportedRow(plane * source.height + y);
                float[] row = density.convert(selection.merge(y, inside, outside), kind);
                appearance.include(block.channel, row);
                PixelRows.write(row, pixels, block.channel % 3, y * source.width, scratch);
            };
        });
    }

    private static String label(Level level, String original) {
        if (level.name.isEmpty()) return original;
        return original == null ? level.name : level.name + ", " + original;
    }

    void draw(Roi roi, int c, int z, int t) {
        if (!extent.hasSlice(z)) return;
        int[] at = layout.overlayPosition(c, z - extent.firstSlice, t - extent.firstFrame);
        if (layout.planes() > 1) roi.setPosition(at[LevelAxes.C], at[LevelAxes.Z], at[LevelAxes.T]);
        overlay.add(roi);
    }

    /** The images by the name of their level; if there is only one, its name is empty. */
    Map<String, ImagePlus> images() {
        Map<String, ImagePlus> images = new LinkedHashMap<>();
        for (int i = 0; i < stacks.length; i++) {
            ImagePlus plain = new ImagePlus("", stacks[i]);
            plain.setDimensions(layout.size[LevelAxes.C], layout.size[LevelAxes.Z], layout.size[LevelAxes.T]);
            ImagePlus image = appearance.dress(plain);
            image.setOpenAsHyperStack(image.getNDimensions() > 3 || source.image.isHyperStack());
            image.setCalibration(density.ofResult());
            if (overlay.size() > 0) image.setOverlay(overlay.duplicate());
            images.put(stacks.length == 1 ? "" : levels.get(i).name, image);
        }
        return images;
    }
}
