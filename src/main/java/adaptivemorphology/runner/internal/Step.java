package adaptivemorphology.runner.internal;

import adaptivemorphology.core.internal.image.Box;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.Volume;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/** One step of a plan. Any box of its results can be read once the steps before it are ready. */
abstract class Step {
    final Planner planner;
    final String name;
    /** The size, z step and grey unit of its results. */
    final Raster shape;

    final int results;
    final List<Planned> inputs;
    /** How many times later steps take one of its results. */
    int readers;
    /** Null unless the results are on disk. */
    volatile BlockFiles files;
    /** Whether any thread may read its results. */
    volatile boolean ready;

    Step(Planner planner, Raster shape, List<Planned> inputs, int results) {
        this.planner = planner;
        this.shape = shape;
        this.inputs = inputs;
        this.results = results;
        name = planner.nextName();
        for (Planned input : inputs) input.step.readers++;
    }

    /** Around a box of the results, what is read of the inputs. */
    Reach reach() {
        return Reach.NONE;
    }

    /**
     * Tries the step on one pixel, before its blocks are shared out. Bad settings are then refused at once, and the
     * grey unit, which is measured only if a step asks for it, is known to all blocks.
     */
    void rehearse() {}

    /** Every result within the box. */
    abstract List<Volume> compute(Box box);

    /** Puts the results on disk. */
    void store(BlockFiles target) {
        planner.run(
                target.stage(name, block -> {
                    if (!target.has(block)) target.write(block, compute(target.window(block)));
                    return Stage.NOTHING;
                }),
                target.tiling.all());
    }

    /** The arrays that {@link #store} has on disk at its peak. */
    int arraysWhileStoring() {
        return results;
    }

    /** Whether there is no way to {@link #compute} a box on its own. */
    boolean mustBeStored() {
        return false;
    }

    /** The margin around each block that is kept with it on disk. */
    Reach rim() {
        return Reach.NONE;
    }

    final Volume read(int result, Box box) {
        return files == null ? compute(box).get(result) : files.read(result, box);
    }

    static List<Volume> read(List<Planned> inputs, Box box) {
        return inputs.stream().map(input -> input.step.read(input.result, box)).collect(Collectors.toList());
    }

    /** The reach of this step, and of those before it that are computed along with it. */
    final Reach totalReach() {
        return reach().plus(reachOf(inputs));
    }

    static Reach reachOf(List<Planned> inputs) {
        Reach before = Reach.NONE;
        for (Planned input : inputs) {
            if (input.step.files == null) before = before.max(input.step.totalReach());
        }
        return before;
    }

    /** An input of the whole plan. */
    static final class Source extends Step {
        Source(Planner planner, Raster image) {
            super(planner, image, Collections.emptyList(), 1);
        }

        @Override
        List<Volume> compute(Box box) {
            return Collections.singletonList(shape.read(box));
        }
    }
}
