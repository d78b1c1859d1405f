package adaptivemorphology.adapter.internal;

import adaptivemorphology.adapter.internal.Level.Kind;
import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.VolumeImg;
import adaptivemorphology.core.internal.rows.Pointwise;
import adaptivemorphology.core.internal.threads.Job;
import adaptivemorphology.core.internal.threads.Workers;
import ij.gui.Roi;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;

/**
 * Takes an ImageJ image through a computation, plane by plane or volume by volume. Its package alone knows about pixel
 * types, RGB, hyperstacks, selections, calibration and the grey unit. One adapter serves one run.
 */
public final class Adapter {
    /** Up to this size, threads gain more from a plane each than from sharing one. */
    private static final int SMALL_PLANE = 1 << 19;

    public final Findings findings = new Findings();

    private final Inputs inputs;
    private final Source source;
    private final Extent extent;
    private final int[] chosen;
    private final boolean toFloat;

    public Adapter(RegionImage image, Request request) {
        inputs = new Inputs(image, request);
        source = inputs.source;
        extent = new Extent(source, request.preview);
        chosen = request.chosenChannels(source.channels);
        toFloat = request.toFloat;
        if (request.in3D && source.slices == 1) {
            findings.notes.add("The image has one slice only, so 3D acts as 2D."
                    + (source.frames > 1 ? " If its frames are slices, say so in Image > Properties." : ""));
        }
    }

    /** The block that holds the channel, slice and frame on display. */
    public Block currentBlock() {
        int channel = source.rgb ? 3 * source.displayed(LevelAxes.C) + 1 : source.displayed(LevelAxes.C);
        int slice = inputs.depth > 1 ? 0 : source.displayed(LevelAxes.Z);
        return new Block(inputs, new Place(channel, slice, inputs.depth, source.displayed(LevelAxes.T)));
    }

    /**
     * Computes one image per level for each block, and returns the results by the name of their level.
     *
     * @param bytesPerPixel what the computation needs at its peak, per pixel of a block
     * @param spool where a large result may wait; null to keep it in memory
     */
    public Map<String, RegionImage> run(
            List<Level> levels, double bytesPerPixel, Spool spool, Function<Block, List<GreyImage>> computation) {
        Result result = new Result(inputs, extent, chosen, levels, toFloat);
        boolean spooled = spool != null && spool.takes(result.bytes());
        double pixels = (double) source.width * source.height * inputs.depth;
        Heap.require(
                bytesPerPixel * pixels + (spooled ? 0 : result.bytes()),
                inputs.depth > 1
                        ? "crop the image, or use dimensions=2D"
                        : "crop the image, or stream it with the launcher");
        Collected collected = new Collected(result, spooled ? spool : null, false);
        forEachPosition(pixels <= SMALL_PLANE, position -> {
            Findings found = new Findings();
            Job.Steps steps = Job.steps(result.channels.length);
            for (int channel : result.channels) {
                Block block = new Block(inputs, placeOf(position, channel));
                steps.run(() -> compute(block, levels, computation, result, collected));
                found.add(block.findings);
            }
            return found;
        });
        for (Roi roi : findings.rois) placeInInput(roi);
        return collected.images(findings.drawings);
    }

    /** The automatic grey units that the computation has asked for, in the order of the channels. */
    public Collection<Double> usedUnits() {
        return inputs.usedUnits();
    }

    /** 0 unless the blocks are volumes. */
    public double zStep() {
        return inputs.depth > 1 ? inputs.zStep : 0;
    }

    private int blocksInZ() {
        return inputs.depth > 1 ? 1 : extent.slices;
    }

    private Place placeOf(int position, int channel) {
        int slice = inputs.depth > 1 ? 0 : extent.firstSlice + position % blocksInZ();
        return new Place(channel, slice, inputs.depth, extent.firstFrame + position / blocksInZ());
    }

    private void forEachPosition(boolean small, IntFunction<Findings> work) {
        Findings[] found = new Findings[extent.frames * blocksInZ()];
        // The first goes alone in any case, so that all threads share the surveys that it starts.
        int alone = small && found.length > 2 * Workers.threads() ? 1 : found.length;
        Job.Steps steps = Job.steps(found.length);
        for (int i = 0; i < alone; i++) {
            int position = i;
            found[i] = steps.next(() -> work.apply(position));
        }
        Job.steps(1)
                .run(() -> Workers.forEachAlone(found.length - alone, i -> found[alone + i] = work.apply(alone + i)));
        for (Findings each : found) findings.add(each);
    }

    private void compute(
            Block block,
            List<Level> levels,
            Function<Block, List<GreyImage>> computation,
            Result result,
            Collected into) {
        List<GreyImage> images = Arrays.binarySearch(chosen, block.place.channel) < 0 ? null : computation.apply(block);
        for (int level = 0; level < levels.size(); level++) {
            Raster values = images == null ? unchanged(block, levels.get(level)) : VolumeImg.raster(images.get(level));
            result.planes(block, level, values).forEach(into::add);
        }
    }

    /** A channel that was not chosen has no details. */
    private static Raster unchanged(Block block, Level level) {
        return level.kind == Kind.GREY ? block.raster() : Pointwise.difference(block.raster(), block.raster());
    }

    /** On every channel, so that any of them can be measured. */
    private void placeInInput(Roi roi) {
        new LevelAxes(source.image.getNChannels(), source.slices, source.frames, 1, false)
                .position(roi, new int[] {0, roi.getZPosition(), roi.getTPosition()});
    }
}
