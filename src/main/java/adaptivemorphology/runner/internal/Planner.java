package adaptivemorphology.runner.internal;

import adaptivemorphology.core.internal.image.Block;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.Summary;
import adaptivemorphology.core.internal.threads.Job;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Notes the steps of a computation, and computes any box of a result when it is read. It keeps no image, so it refuses
 * what has no finite reach. {@link BlockRunner} adds the disk.
 */
public class Planner extends Runner {
    private static final double SURVEY_PIXELS = 1 << 22;
    /** Of what is left of the progress bar. */
    private static final double SURVEY_SHARE = 0.3;

    private final AtomicInteger names = new AtomicInteger();

    @Override
    public final Raster feed(Raster source) {
        return new Planned(new Step.Source(this, source), 0);
    }

    @Override
    public final Function<Summary, long[]> surveyor(int parts, IntFunction<Raster> source) {
        String name = nextName();

        return summary -> survey(name + "-" + summary.size, summary, parts, source);
    }

    @Override
    public void finish(List<Raster> results) {
        for (Raster result : results) {
            if (result instanceof Planned) prepare(((Planned) result).step);
        }
    }

    /** The margin that a step gets. Tests cut it, to show that they would notice. */
    protected Reach margin(Reach stated) {
        return stated;
    }

    /** Steps are planned in the same order in every process, and so get the same names. */
    final String nextName() {
        return String.valueOf(names.incrementAndGet());
    }

    /** Makes the step's results readable. */
    void prepare(Step step) {
        if (step.ready) return;
        if (step.mustBeStored()) throw needsDisk();
        for (Planned input : step.inputs) prepare(input.step);
        step.rehearse();
        step.ready = true;
    }

    /** The images as steps of this plan. */
    final List<Planned> planned(List<Raster> images) {
        return images.stream()
                .map(image -> (Planned) (image instanceof Planned ? image : feed(image)))
                .collect(Collectors.toList());
    }

    final long[] survey(Windows windows, Summary.Merge merge, Function<Block, long[]> function) {
        String name = nextName();
        for (Planned input : windows.inputs) prepare(input.step);
        return once(name, () -> {
            // As a step does: see Step.rehearse.
            windows.run(Windows.ONE_PIXEL, function);
            Layout layout = layout(windows.inputs.get(0), windows.reach.plus(Step.reachOf(windows.inputs)));
            Stage stage = layout.stage(name, merge, block -> windows.run(layout.tiling.box(block), function));
            return Job.part(SURVEY_SHARE, () -> run(stage, layout.tiling.all()));
        });
    }

    final long[] summarise(Planned image, Summary summary) {
        prepare(image.step);
        return survey(nextName(), summary, 1, part -> image);
    }

    private long[] survey(String name, Summary summary, int parts, IntFunction<Raster> part) {
        Tiling tiling = Tiling.fitting(part.apply(0).bounds(), Reach.NONE, SURVEY_PIXELS);
        Stage stage = new Stage(name, summary.merge, false, task -> {
            Raster image = part.apply(task / tiling.count());
            return image.band(tiling.box(task % tiling.count())).summarise(summary);
        });
        int[] tasks =
                IntStream.range(0, Math.multiplyExact(parts, tiling.count())).toArray();
        return Job.quietly(() -> runOnce(stage, tasks));
    }

    /** Where a step that has to be stored can be. */
    BlockFiles filesFor(Step step, String name, Reach margin, Reach rim) {
        throw needsDisk();
    }

    Layout layout(Raster shape, Reach margin) {
        return new Layout(Tiling.fitting(shape.bounds(), margin, SURVEY_PIXELS), false);
    }

    long[] run(Stage stage, int[] blocks) {
        return stage.run(blocks);
    }

    /** The same for a stage whose result is needed again by whoever takes up the run. */
    public final long[] runOnce(Stage stage, int[] blocks) {
        return once(stage.name, () -> run(stage, blocks));
    }

    /** The numbers that work of that name has given in this run; it is done only if it has not been. */
    public long[] once(String name, Supplier<long[]> work) {
        return work.get();
    }

    private static RuntimeException needsDisk() {
        return Reach.unlimited("A levelling, a labelling or a chain of edges", "use the launcher, which has a disk");
    }
}
