package adaptivemorphology.runner.internal;

import adaptivemorphology.core.internal.image.Summary;
import adaptivemorphology.core.internal.threads.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;

/** Tasks, one for each block, that may run in any order, anywhere, and more than once. */
public final class Stage {
    /** The result of a task that has nothing to tell. */
    public static final long[] NOTHING = {};

    /** The same in every process that plans the same run. */
    public final String name;

    private final Summary.Merge merge;
    private final boolean oneAtATime;
    private final IntFunction<long[]> task;

    /**
     * @param merge null to join the results of the tasks, in no particular order
     * @param oneAtATime whether the threads share each block, for lack of memory for a block each
     */
    public Stage(String name, Summary.Merge merge, boolean oneAtATime, IntFunction<long[]> task) {
        this.name = name;
        this.merge = merge;
        this.oneAtATime = oneAtATime;
        this.task = task;
    }

    /** Runs the tasks of these blocks on this machine, and merges their results. */
    public long[] run(int[] blocks) {
        List<long[]> results = new ArrayList<>();
        IntConsumer one = i -> {
            long[] result = task.apply(blocks[i]);
            synchronized (results) {
                if (merge == null || results.isEmpty()) results.add(result);
                else merge.into(results.get(0), result);
            }
        };
        if (oneAtATime || blocks.length == 1) Workers.forEachInTurn(blocks.length, one);
        else Workers.forEachAlone(blocks.length, one);
        return merge(results);
    }

    /** Merges the results of several calls of {@link #run}. */
    public long[] merge(List<long[]> results) {
        if (merge == null) return Summary.joined(results);
        return results.stream().reduce(merge::into).get();
    }
}
