package adaptivemorphology.runner.internal;

/**
 * Runs the tasks of each stage: on the threads of this process, or on other machines.
 *
 * <p>Steps cannot be sent to another machine. A {@link Member} there runs the same command on the same workspace
 * instead, and so comes to the same stage.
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
