package adaptivemorphology.core;

import adaptivemorphology.core.internal.threads.Job;
import java.util.function.Supplier;

/** Follows a computation, and can stop it. Both callbacks come from any of its threads, and must be quick. */
public interface Monitor {
    /**
     * Once this is true, the computation ends with a {@link java.util.concurrent.CancellationException}. Interrupting
     * the calling thread does the same.
     */
    boolean isCancelled();

    /** Receives the fraction done, which rises from 0 towards 1. */
    default void progress(double fraction) {}

    /** Runs work that calls this library, on the calling thread, under this monitor. */
    default <T> T watch(Supplier<T> work) {
        return Job.run(this::isCancelled, this::progress, work);
    }
}
