package adaptivemorphology.adapter.internal;

import adaptivemorphology.adapter.internal.input.Inputs;
import adaptivemorphology.adapter.internal.input.Place;
import adaptivemorphology.adapter.internal.pixels.RegionImage;
import adaptivemorphology.adapter.internal.result.Collected;
import adaptivemorphology.adapter.internal.result.Level;
import adaptivemorphology.adapter.internal.result.Level.Kind;
import adaptivemorphology.adapter.internal.result.Result;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.rows.Pointwise;
import adaptivemorphology.core.internal.threads.Job;
import adaptivemorphology.core.internal.threads.Workers;
import adaptivemorphology.runner.internal.Planner;
import adaptivemorphology.runner.internal.Runner;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/** One attempt at a run, on one runner: the computation on every channel of every plane or volume in the extent. */
final class Series {
    /** Up to this size, threads gain more from a plane each than from sharing one. */
    private static final int SMALL_PLANE = 1 << 19;

    private final Inputs inputs;
    private final Result result;
    private final int[] chosen;
    private final Computation computation;
    private final Collected collected;

    Series(Inputs inputs, Result result, int[] chosen, Computation computation, Collected collected) {
        this.inputs = inputs;
        this.result = result;
        this.chosen = chosen;
        this.computation = computation;
        this.collected = collected;
    }

    Map<String, RegionImage> run(Runner runner, Findings findings) {
        inputs.runOn(runner);
        Findings[] found = new Findings[result.extent.frames * slabsInZ()];
        boolean apart = found.length > 2 * Workers.threads()
                && inputs.pixelsOfSlab() <= SMALL_PLANE
                && !(runner instanceof Planner)
                && Heap.fits(Workers.threads() * computation.bytesPerPixel * inputs.pixelsOfSlab()
                        + collected.bytesInMemory);
        // The first goes alone in any case, so that all threads share the surveys that it starts.
        int alone = apart ? 1 : found.length;
        Job.Steps steps = Job.steps(found.length);
        for (int i = 0; i < alone; i++) {
            int position = i;
            found[i] = steps.next(() -> allChannels(position, runner));
        }
        Job.steps(1)
                .run(() -> Workers.forEachAlone(
                        found.length - alone, i -> found[alone + i] = allChannels(alone + i, runner)));
        for (Findings each : found) findings.add(each);
        return collected.images(findings.drawings);
    }

    private int slabsInZ() {
        return inputs.depth > 1 ? 1 : result.extent.slices;
    }

    private Findings allChannels(int position, Runner runner) {
        int slice = inputs.depth > 1 ? 0 : result.extent.firstSlice + position % slabsInZ();
        int frame = result.extent.firstFrame + position / slabsInZ();
        Findings found = new Findings();
        Job.Steps steps = Job.steps(result.channels.length);
        for (int channel : result.channels) {
            Slab slab = new Slab(inputs, new Place(channel, slice, inputs.depth, frame));
            steps.run(() -> compute(slab, runner));
            found.add(slab.findings);
        }
        return found;
    }

    private void compute(Slab slab, Runner runner) {
        List<Raster> planned = new ArrayList<>();
        AtomicInteger levels = new AtomicInteger();
        Consumer<Raster> collect = level ->
                result.planes(slab.place, levels.getAndIncrement(), level).forEach(collected::add);
        slab.receiver = runner instanceof Planner ? planned::add : collect;
        if (Arrays.binarySearch(chosen, slab.place.channel) >= 0) {
            computation.function.apply(slab).forEach(slab::deliver);
        } else {
            for (Level level : computation.levels) slab.receiver.accept(unchanged(slab.raster(), level));
        }
        runner.finish(planned);
        planned.forEach(collect);
    }

    /** A channel that was not chosen has no details. */
    private static Raster unchanged(Raster image, Level level) {
        return level.kind == Kind.GREY ? image : Pointwise.difference(image, image);
    }
}
