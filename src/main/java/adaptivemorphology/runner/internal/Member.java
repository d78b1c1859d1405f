package adaptivemorphology.runner.internal;

import adaptivemorphology.core.internal.threads.Job;
import java.util.concurrent.CancellationException;

/**
 * Does some blocks of one stage for a run in another process. It starts the same command, which finds the results of
 * the earlier stages in the workspace. Once the blocks are done, the rest of the command is cancelled.
 */
public final class Member implements Crew {
    private final String stageName;
    private final int[] blocks;
    private volatile long[] result;

    public Member(String stageName, int[] blocks) {
        this.stageName = stageName;
        this.blocks = blocks;
    }

    /** The merged results of the blocks. The command must have this member as its crew. */
    public long[] resultOf(Runnable command) {
        try {
            Job.run(() -> result != null, fraction -> {}, () -> {
                command.run();
                return null;
            });
        } catch (CancellationException e) {
            if (result == null) throw e;
        }
        if (result == null) throw new IllegalStateException("The stage " + stageName + " is not in this run.");
        return result;
    }

    @Override
    public long[] run(Stage stage, int[] all) {
        if (!stage.name.equals(stageName)) return stage.run(all);
        result = stage.run(blocks);
        // Cancels here, before the part could be noted as the result of the whole stage.
        Job.checkpoint();
        return result;
    }
}
