package adaptivemorphology.adapter.internal;

import adaptivemorphology.adapter.internal.input.Inputs;
import adaptivemorphology.adapter.internal.input.Place;
import adaptivemorphology.adapter.internal.input.Request;
import adaptivemorphology.adapter.internal.input.Source;
import adaptivemorphology.adapter.internal.pixels.RegionImage;
import adaptivemorphology.adapter.internal.pixels.Spool;
import adaptivemorphology.adapter.internal.result.Collected;
import adaptivemorphology.adapter.internal.result.Extent;
import adaptivemorphology.adapter.internal.result.LevelAxes;
import adaptivemorphology.adapter.internal.result.Result;
import adaptivemorphology.core.internal.image.Box;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.settings.Limits;
import adaptivemorphology.runner.internal.BlockRunner;
import adaptivemorphology.runner.internal.Crew;
import adaptivemorphology.runner.internal.Planner;
import adaptivemorphology.runner.internal.Runner;
import adaptivemorphology.runner.internal.Workspace;
import ij.gui.Roi;
import java.awt.Rectangle;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Collection;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;

/**
 * Takes an ImageJ image through a computation, plane by plane or volume by volume. Its package alone knows about pixel
 * types, RGB, hyperstacks, selections, calibration and the grey unit. One adapter serves one run.
 */
public final class Adapter {
    private static final int LEAST_FOR_BLOCKS = 32 << 20;
    private static final int ROUGH_MARGIN = 32;

    public final Findings findings = new Findings();

    private final Inputs inputs;
    private final Source source;
    private final Extent extent;
    private final int[] chosen;
    private final boolean toFloat;
    private final boolean rough;

    public Adapter(RegionImage image, Request request) {
        inputs = new Inputs(image, request);
        source = inputs.source;
        extent = new Extent(source, request.preview);
        chosen = request.chosenChannels(source.channels);
        toFloat = request.toFloat;
        rough = request.rough;
        if (request.in3D && source.slices == 1) {
            findings.notes.add("The image has one slice only, so 3D acts as 2D."
                    + (source.frames > 1 ? " If its frames are slices, say so in Image > Properties." : ""));
        }
    }

    /** The slab that holds the channel, slice and frame on display. */
    public Slab currentSlab() {
        int channel = source.rgb ? 3 * source.displayed(LevelAxes.C) + 1 : source.displayed(LevelAxes.C);
        int slice = inputs.depth > 1 ? 0 : source.displayed(LevelAxes.Z);
        return new Slab(inputs, new Place(channel, slice, inputs.depth, source.displayed(LevelAxes.T)));
    }

    /**
     * The results by the name of their level: from whole images if they fit, and else by blocks.
     *
     * @param spool where a large result may wait; null to keep it in memory
     * @param blocks where blocks may stay until the results have been read; null to collect them at once
     */
    public Map<String, RegionImage> run(Computation computation, Spool spool, BlockRunner blocks) {
        Result result = new Result(inputs, extent, chosen, computation.levels, toFloat);
        Spool used = spool != null && spool.takes(result.bytes()) ? spool : null;
        if (extent.isPreview && inputs.pixelsOfSlab() > (double) extent.region.width * extent.region.height) {
            Map<String, RegionImage> part = previewOfPart(computation, result);
            if (part != null) return part;
        }
        if (blocks != null && blocks.isRequired()) return byBlocks(blocks, computation, result, used, true);
        double needed = computation.bytesPerPixel * inputs.pixelsOfSlab() + (used == null ? result.bytes() : 0);
        if (inputs.pixelsOfSlab() <= Limits.PIXELS && Heap.fits(needed)) {
            return runOn(new Runner(), computation, result, new Collected(result, used, false));
        }
        try {
            return blocks == null
                    ? inScratch(computation, result, used)
                    : byBlocks(blocks, computation, result, used, true);
        } catch (Reach.Unlimited e) {
            throw new IllegalArgumentException(
                    Heap.shortage(needed) + e.getMessage() + " (Memory: " + Heap.WHERE + ".)", e);
        }
    }

    /** Null if it takes the whole image. */
    private Map<String, RegionImage> previewOfPart(Computation computation, Result result) {
        Function<Runner, Map<String, RegionImage>> part =
                runner -> runOn(runner, computation, result, new Collected(result, null, false));
        // Surveys, estimates and wide margins would make a small part as slow as the plane.
        if (rough && !extent.isWholePlane) return part.apply(roughly(result));
        try {
            return part.apply(new Planner());
        } catch (Reach.Unlimited e) {
            return rough ? part.apply(roughly(result)) : null;
        }
    }

    private Map<String, RegionImage> inScratch(Computation computation, Result result, Spool spool) {
        if (spool == null) Heap.require(result.bytes() + LEAST_FOR_BLOCKS, "crop the image, or use the launcher");
        Path folder = Paths.get(System.getProperty("java.io.tmpdir"), "adaptive-morphology-" + UUID.randomUUID());
        try (Workspace scratch = new Workspace(folder, () -> "")) {
            return byBlocks(new BlockRunner(scratch, 0, Crew.LOCAL), computation, result, spool, false);
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot delete " + folder + ": " + e.getMessage(), e);
        }
    }

    private Map<String, RegionImage> byBlocks(
            BlockRunner blocks, Computation computation, Result result, Spool spool, boolean later) {
        Collected collected = new Collected(result, spool, later);
        blocks.start(Heap.free() - collected.bytesInMemory, computation.bytesPerPixel);
        return runOn(blocks, computation, result, collected);
    }

    /** A preview's region with some margin stands in for the whole image. */
    private Runner roughly(Result result) {
        Box whole = new Box(0, 0, 0, source.width, source.height, inputs.depth);
        Rectangle shown = extent.region;
        Box part = new Box(shown.x, shown.y, inputs.depth > 1 ? extent.firstSlice : 0, shown.width, shown.height, 1);
        Box window = Reach.of(ROUGH_MARGIN, ROUGH_MARGIN / 4).around(part, whole);
        result.computedOnly(window);
        inputs.estimateWithin(window);
        findings.rough = true;
        return new Runner() {
            @Override
            public Raster feed(Raster image) {
                return image.band(window);
            }
        };
    }

    private Map<String, RegionImage> runOn(Runner runner, Computation computation, Result result, Collected collected) {
        Map<String, RegionImage> images =
                new Series(inputs, result, chosen, computation, collected).run(runner, findings);
        findings.nameRoisApart();
        findings.rois.forEach(this::placeInInput);
        findings.overlay.forEach(this::placeInInput);
        findings.noteDoubts();
        return images;
    }

    /** The automatic grey units that the computation has asked for, in the order of the channels. */
    public Collection<Double> usedUnits() {
        return inputs.usedUnits();
    }

    /** 0 unless the slabs are volumes. */
    public double zStep() {
        return inputs.depth > 1 ? inputs.zStep : 0;
    }

    /** On every channel, so that any of them can be measured. */
    private void placeInInput(Roi roi) {
        new LevelAxes(source.image.getNChannels(), source.slices, source.frames, 1, false)
                .position(roi, new int[] {0, roi.getZPosition(), roi.getTPosition()});
    }
}
