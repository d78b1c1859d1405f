package adaptivemorphology.runner.internal;

import adaptivemorphology.core.internal.image.Block;
import adaptivemorphology.core.internal.image.Box;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.threads.Job;
import java.util.List;
import java.util.function.Function;

/** Cuts the declared inputs of a step or a survey into blocks, with a margin. */
final class Windows {
    static final Box ONE_PIXEL = new Box(0, 0, 0, 1, 1, 1);

    final List<Planned> inputs;
    final Reach reach;
    private final List<Raster> declared;

    Windows(Planner planner, List<Raster> declared, Reach stated) {
        this.declared = declared;
        inputs = planner.planned(declared);
        reach = planner.margin(stated);
    }

    <T> T run(Box core, Function<Block, T> work) {
        Box window = reach.around(core, inputs.get(0));
        return Job.quietly(() -> work.apply(new Block(declared, Step.read(inputs, window), window, core)));
    }
}
