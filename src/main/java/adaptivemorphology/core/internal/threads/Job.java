package adaptivemorphology.core.internal.threads;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;

/** What can stop the computation on this thread, and the stretch of its progress bar that is left to fill. */
public final class Job {
    private static final ThreadLocal<Job> CURRENT = new ThreadLocal<>();

    private final BooleanSupplier cancelled;
    private final DoubleConsumer bar;
    private final double end;
    private double position;

    private Job(BooleanSupplier cancelled, DoubleConsumer bar, double start, double end) {
        this.cancelled = cancelled;
        this.bar = bar;
        this.position = start;
        this.end = end;
    }

    public static <T> T run(BooleanSupplier cancelled, DoubleConsumer bar, Supplier<T> work) {
        return new Job(cancelled, bar, 0, 1).enter(work);
    }

    /** Runs work on the next share of what is left of the progress bar. */
    public static <T> T part(double share, Supplier<T> work) {
        return current().take(share).enter(work);
    }

    /** Runs work that can be cancelled but moves no progress bar. */
    public static <T> T quietly(Supplier<T> work) {
        return current().silent(() -> false).enter(work);
    }

    /** Throws if the user has cancelled, or the thread is interrupted. Call it every few milliseconds of work. */
    public static void checkpoint() {
        if (current().cancelled.getAsBoolean() || Thread.currentThread().isInterrupted()) {
            throw new CancellationException("Cancelled.");
        }
    }

    /** Shares what is left of the progress bar between that many steps of about equal cost. */
    public static Steps steps(int count) {
        return new Steps(current(), count);
    }

    static Job current() {
        Job job = CURRENT.get();
        return job == null ? new Job(() -> false, fraction -> {}, 0, 0) : job;
    }

    /** Splits off the next share of what is left. */
    Job take(double share) {
        double start = position;
        position += share * (end - position);
        return new Job(cancelled, bar, start, position);
    }

    /** A job that moves no progress bar, and has one more reason to stop. */
    Job silent(BooleanSupplier stopped) {
        return new Job(() -> stopped.getAsBoolean() || cancelled.getAsBoolean(), bar, 0, 0);
    }

    void report(double fraction) {
        if (end > position) bar.accept(position + fraction * (end - position));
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

    /** Steps that run one after the other. One that only planned its work leaves its share to those that follow. */
    public static final class Steps {
        private final Job job;
        private int left;

        private Steps(Job job, int count) {
            this.job = job;
            this.left = count;
        }

        public <T> T next(Supplier<T> step) {
            double start = job.position;
            Job part = job.take(1.0 / Math.max(1, left--));
            T result = part.enter(step);
            if (part.position == start) job.position = start;
            else part.report(1);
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
