package adaptivemorphology.adapter.internal;

import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.internal.image.VolumeImg;
import adaptivemorphology.core.internal.settings.Limits;
import adaptivemorphology.core.internal.threads.Job;
import ij.ImagePlus;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Takes an ImageJ image through a computation, block by block. It alone knows about pixel types, RGB, hyperstacks,
 * selections, calibration and the grey unit. One adapter serves one run.
 */
public final class Adapter {
    final Source source;
    final Selection selection;
    /** 0 is automatic. */
    final double unit;

    final List<Map<String, Object>> rows = new ArrayList<>();
    Result result;

    private final int depth;
    private final Extent extent;
    private final Map<ImagePlus, Source> sources = new IdentityHashMap<>();

    public Adapter(ImagePlus image, boolean in3D, double unit, boolean currentPlaneOnly) {
        source = sourceOf(image);
        selection = new Selection(image);
        this.unit = unit;
        depth = in3D ? source.slices : 1;
        extent = new Extent(source, currentPlaneOnly);
        Limits.checkPixels(source.width, source.height, depth);
    }

    Source sourceOf(ImagePlus image) {
        return sources.computeIfAbsent(image, Source::new);
    }

    /** The block that holds the channel, slice and frame on display. */
    public Block currentBlock() {
        int channel = source.rgb ? 3 * source.displayed(LevelAxes.C) + 1 : source.displayed(LevelAxes.C);
        return new Block(
                this, channel, depth > 1 ? 0 : source.displayed(LevelAxes.Z), depth, source.displayed(LevelAxes.T));
    }

    /**
     * Computes one image per level for each block, and returns the results by the name of their level.
     *
     * @param bytesPerPixel what the computation needs at its peak, per pixel of a block
     * @param spool where a large result may wait; null to keep it in memory
     */
    public Map<String, ImagePlus> run(
            List<Level> levels,
            boolean toFloat,
            double bytesPerPixel,
            Spool spool,
            Function<Block, List<GreyImage>> computation) {
        result = new Result(source, selection, extent, levels, toFloat);
        boolean spooled = spool != null && spool.takes(result.bytes());
        Heap.require(
                bytesPerPixel * source.width * source.height * depth + (spooled ? 0 : result.bytes()),
                depth > 1 ? "crop the image, or use dimensions=2D" : "crop the image, or stream it with the launcher");
        result.open(spooled ? spool : null);

        int blocksInZ = depth > 1 ? 1 : extent.slices;
        int blocks = extent.frames * blocksInZ * source.channels;
        Job.Steps steps = Job.steps(blocks);
        for (int i = 0; i < blocks; i++) {
            int channel = i % source.channels;
            int slice = depth > 1 ? 0 : extent.firstSlice + i / source.channels % blocksInZ;
            int frame = extent.firstFrame + i / source.channels / blocksInZ;
            steps.run(() -> {
                Block block = new Block(this, channel, slice, depth, frame);
                List<GreyImage> images = computation.apply(block);
                for (int level = 0; level < levels.size(); level++) {
                    result.put(block, level, VolumeImg.readOrStream(images.get(level)));
                }
            });
        }
        return result.images();
    }

    /** The rows that the blocks reported. */
    public List<Map<String, Object>> rows() {
        return rows;
    }

    /** The automatic unit of each channel, or 0 where the computation did not ask for it. */
    public double[] usedUnits() {
        return source.usedUnits();
    }
}
