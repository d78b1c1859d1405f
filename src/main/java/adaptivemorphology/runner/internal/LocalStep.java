package adaptivemorphology.runner.internal;

import adaptivemorphology.core.internal.image.Block;
import adaptivemorphology.core.internal.image.Box;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.Volume;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A step that computes a box from that box and a margin. */
final class LocalStep extends Step {
    private final Windows windows;
    private final Function<? super Block, List<Raster>> function;

    LocalStep(Windows windows, int results, Function<? super Block, List<Raster>> function) {
        super(windows.inputs.get(0).step.planner, windows.inputs.get(0), windows.inputs, results);
        this.windows = windows;
        this.function = function;
    }

    @Override
    Reach reach() {
        return windows.reach;
    }

    @Override
    void rehearse() {
        compute(Windows.ONE_PIXEL);
    }

    @Override
    List<Volume> compute(Box box) {
        return windows.run(
                box,
                block -> function.apply(block).stream()
                        .map(result -> result.read(block.core))
                        .collect(Collectors.toList()));
    }
}
