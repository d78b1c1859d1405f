package adaptivemorphology.runner.internal;

/**
 * Whoever runs the tasks of stages. A member of a crew in another process plans the same run, with the same workspace
 * and a crew of its own: that one is asked for no stage before the one in hand, whose results are in the workspace.
 */
public interface Crew {
    /** The threads of this process. */
    Crew LOCAL = Stage::run;

    /** Sees to it that the tasks of these blocks run, and merges their results. */
    long[] run(Stage stage, int[] blocks);

    /** The heap that each of its tasks has to itself; 0 if they share that of this process. */
    default double bytesPerTask() {
        return 0;
    }
}
