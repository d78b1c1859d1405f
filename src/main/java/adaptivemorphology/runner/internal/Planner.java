package adaptivemorphology.runner.internal;

import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.Summary;
import adaptivemorphology.core.internal.threads.Job;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Notes the steps of a computation, and computes any box of a result when it is read. It keeps no image, so it refuses
 * what has no finite reach. {@link BlockRunner} adds the disk.
 */
public class Planner extends Runner {
    private static final double SURVEY_PIXELS = 1 << 22;

    private int names;

    @Override
    public final Raster feed(Raster source) {
        return new Planned(new Step.Source(this, source), 0);
    }

    @Override
    public final Function<Summary, long[]> surveyor(int parts, IntFunction<Raster> source) {
        String name = nextName();
        AtomicInteger asked = new AtomicInteger();
        return summary -> survey(name + "-" + asked.incrementAndGet(), summary, parts, source);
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
    final synchronized String nextName() {
        return String.valueOf(++names);
    }

    /** Makes the step's results readable. */
    synchronized void prepare(Step step) {
        if (step.mustBeStored()) throw needsDisk();
        for (Planned input : step.inputs) prepare(input.step);
        step.survey();
    }

    /** Only of a source: any other step would run twice on the whole image. */
    long[] summarise(Planned image, Summary summary) {
        if (!(image.step instanceof Step.Source)) throw needsDisk();
        return survey(nextName(), summary, 1, part -> image);
    }

    final long[] survey(String name, Summary summary, int parts, IntFunction<Raster> part) {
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
