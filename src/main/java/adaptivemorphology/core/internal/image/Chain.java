package adaptivemorphology.core.internal.image;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * Local steps that hand each other a value of any type, such as a gradient or a graph. Each states its own reach, and
 * the chain adds them up. In memory a step runs when it is added. By blocks, each block runs the whole chain.
 *
 * <pre>Chain.result(Chain.of(f).then(blurReach, blur).then(slopeReach, slope))</pre>
 */
public final class Chain<T> {
    private final Block inputs;
    private final Reach reach;
    private final Function<Block, T> steps;

    private Chain(Block inputs, Reach reach, Function<Block, T> steps) {
        this.inputs = inputs;
        this.reach = reach;
        this.steps = steps;
    }

    /** A chain of no steps, whose value is the image in memory. */
    public static Chain<Volume> of(Raster image) {
        return new Chain<>(Block.whole(Collections.singletonList(image)), Reach.NONE, Block::image);
    }

    /** Declares one more input of the same size, which later steps get through {@link Block#of}. */
    public Chain<T> reading(Raster other) {
        List<Raster> all = new ArrayList<>(inputs);
        if (!all.contains(other)) all.add(other);
        return new Chain<>(Block.whole(all), reach, steps);
    }

    /** Adds a step. Its reach is asked for only if there are blocks. */
    public <U> Chain<U> then(Function<Raster, Reach> itsReach, Function<T, U> step) {
        return then(itsReach, (value, block) -> step.apply(value));
    }

    /** The same for a step that needs its block too. */
    public <U> Chain<U> then(Function<Raster, Reach> itsReach, BiFunction<T, Block, U> step) {
        Function<Block, U> all = endingIn(step);
        if (image().byBlocks()) return new Chain<>(inputs, reach.plus(itsReach.apply(image())), all);
        U value = all.apply(inputs);
        return new Chain<>(inputs, reach, block -> value);
    }

    /** The value for an image in memory. */
    public T value() {
        return steps.apply(inputs);
    }

    /** The image that the last step gives. */
    public static Raster result(Chain<? extends Raster> chain) {
        return chain.results(1, (image, block) -> Collections.singletonList(image))
                .get(0);
    }

    /** That many images, which a last step with no reach makes of the value. */
    public List<Raster> results(int count, BiFunction<T, Block, List<Raster>> last) {
        return image().local(shape -> reach, others(), count, endingIn(last));
    }

    /** The merged numbers that a last step with no reach tells of each block's core. */
    public long[] survey(Summary.Merge merge, BiFunction<T, Block, long[]> last) {
        return image().survey(shape -> reach, others(), merge, endingIn(last));
    }

    private <U> Function<Block, U> endingIn(BiFunction<T, Block, U> step) {
        Function<Block, T> before = steps;
        return block -> step.apply(before.apply(block), block);
    }

    private Raster image() {
        return inputs.get(0);
    }

    private List<Raster> others() {
        return inputs.subList(1, inputs.size());
    }
}
