package adaptivemorphology.runner.internal;

import adaptivemorphology.core.internal.image.Block;
import adaptivemorphology.core.internal.image.Box;
import adaptivemorphology.core.internal.image.Labels;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.Summary;
import adaptivemorphology.core.internal.image.Volume;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One result of a step that may not have run yet. The steps that are taken from it are planned too. */
final class Planned extends Raster {
    final Step step;
    final int result;

    Planned(Step step, int result) {
        super(step.shape);
        this.step = step;
        this.result = result;
    }

    @Override
    public Volume read(Box box) {
        step.planner.prepare(step);
        return step.read(result, box);
    }

    @Override
    public Volume stored() {
        return whole("This command", "crop it");
    }

    @Override
    public Volume whole(String subject, String advice) {
        throw Reach.unlimited(subject, advice);
    }

    @Override
    public Raster kept() {
        return this;
    }

    @Override
    public long[] summarise(Summary summary) {
        return step.planner.summarise(this, summary);
    }

    @Override
    public boolean byBlocks() {
        return true;
    }

    @Override
    public List<Raster> local(
            Function<Raster, Reach> reach,
            List<Raster> others,
            int results,
            Function<? super Block, List<Raster>> function) {
        Step local = new LocalStep(new Windows(step.planner, followedBy(others), reach.apply(this)), results, function);
        return IntStream.range(0, results).mapToObj(i -> new Planned(local, i)).collect(Collectors.toList());
    }

    @Override
    public long[] survey(
            Function<Raster, Reach> reach, List<Raster> others, Summary.Merge merge, Function<Block, long[]> function) {
        return step.planner.survey(new Windows(step.planner, followedBy(others), reach.apply(this)), merge, function);
    }

    @Override
    public Raster settle(Raster marker, int ring, Relaxation relaxation) {
        return new Planned(new Settling(step.planner.planned(Arrays.asList(this, marker)), ring, relaxation), 0);
    }

    @Override
    public Labels label(Function<Raster, Reach> reach, UnaryOperator<Volume> finder) {
        Labelling labelling = new Labelling(this, reach.apply(this), finder);
        return new Labels(new Planned(labelling, 0), labelling.count());
    }
}
