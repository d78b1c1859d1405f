package adaptivemorphology.core.internal.threads;

import adaptivemorphology.core.Monitor;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/** The monitor of the computation on this thread, and the stretch of its progress bar that is left to fill. */
public final class Job {
    private static final Monitor NOBODY = () -> false;
    private static final ThreadLocal<Job> CURRENT = new ThreadLocal<>();

    private final Monitor monitor;
    private final double end;
    private double position;

    private Job(Monitor monitor, double start, double end) {
        this.monitor = monitor;
        this.position = start;
        this.end = end;
    }

    public static <T> T run(Monitor monitor, Supplier<T> work) {
        return new Job(monitor, 0, 1).enter(work);
    }

    /** Throws if the user has cancelled. Call it at least every few milliseconds of work. */
    public static void checkpoint() {
        if (current().monitor.isCancelled()) throw new CancellationException("Cancelled.");
    }

    /** Shares what is left of the progress bar between that many steps of about equal cost. */
    public static Steps steps(int count) {
        return new Steps(current(), count);
    }

    static Job current() {
        Job job = CURRENT.get();
        return job == null ? new Job(NOBODY, 0, 0) : job;
    }

    /** Splits off the next share of what is left. */
    Job take(double share) {
        double start = position;
        position += share * (end - position);
        return new Job(monitor, start, position);
    }

    /** A job that can be cancelled but moves no progress bar. */
    Job silent() {
        return new Job(monitor, 0, 0);
    }

    void report(double fraction) {
        if (end > position) monitor.progress(position + fraction * (end - position));
    }

    <T> T enter(Supplier<T> work) {
        Job outer = CURRENT.get();
        CURRENT.set(this);
        try {
            checkpoint();
            return work.get();
        } finally {
            CURRENT.set(outer);
        }
    }

    /** Steps that run one after the other. */
    public static final class Steps {
        private final Job job;
        private int left;

        private Steps(Job job, int count) {
            this.job = job;
            this.left = count;
        }

        public <T> T next(Supplier<T> step) {
            Job part = job.take(1.0 / Math.max(1, left--));
            T result = part.enter(step);
            part.report(1);
            return result;
        }

        public void run(Runnable step) {
            next(() -> {
                step.run();
                return null;
            });
        }
    }
}
