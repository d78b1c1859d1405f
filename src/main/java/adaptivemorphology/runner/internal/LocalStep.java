package adaptivemorphology.runner.internal;

import adaptivemorphology.core.internal.image.Box;
import adaptivemorphology.core.internal.image.Part;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.threads.Job;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** A step that computes a box from that box and a margin. */
final class LocalStep extends Step {
    private final Reach reach;
    private final UnaryOperator<List<Raster>> function;
    /** To the function's surveys, in the order in which it asks. Null until they are all known. */
    private List<long[]> answers;

    LocalStep(List<Planned> inputs, Reach reach, int results, UnaryOperator<List<Raster>> function) {
        super(inputs.get(0).step.planner, inputs.get(0), inputs, results);
        this.reach = reach;
        this.function = function;
    }

    @Override
    Reach reach() {
        return reach;
    }

    /** A trial on one pixel shows whether the function asks something new. If so, all blocks answer it. */
    @Override
    void survey() {
        if (answers != null) return;
        List<long[]> known = new ArrayList<>();
        while (true) {
            Part.Question trial = questionIn(new Box(0, 0, 0, 1, 1, 1), known);
            if (trial == null) break;
            Layout layout = planner.layout(shape, totalReach());
            Stage stage = layout.stage(
                    name + "-survey" + known.size(),
                    trial.merge,
                    block -> Objects.requireNonNull(
                                    questionIn(layout.tiling.box(block), known),
                                    "Every block must ask the same surveys.")
                            .summary);
            known.add(planner.runOnce(stage, layout.tiling.all()));
        }
        answers = known;
    }

    /** The first survey that has no answer yet; null if there is none. */
    private Part.Question questionIn(Box box, List<long[]> known) {
        try {
            compute(box, known);
            return null;
        } catch (Part.Question question) {
            return question;
        }
    }

    @Override
    List<Volume> compute(Box box) {
        return compute(box, answers);
    }

    private List<Volume> compute(Box box, List<long[]> known) {
        Box window = reach.around(box, shape);
        return Job.quietly(() -> {
            List<Raster> blocks = new ArrayList<>(readInputs(window));
            return new Part(window, box, known)
                    .run(() -> function.apply(blocks).stream()
                            .map(result -> result.read(box.relativeTo(window)))
                            .collect(Collectors.toList()));
        });
    }
}
