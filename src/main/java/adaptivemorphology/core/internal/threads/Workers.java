package adaptivemorphology.core.internal.threads;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import net.imglib2.parallel.Parallelization;

/** Parallel loops on the caller's ImgLib2 {@link Parallelization} context, with progress and cancellation. */
public final class Workers {
    /** A loop cannot know whether it is the last of its step, so it leaves some of the bar. */
    private static final double PROGRESS_SHARE = 0.8;

    private static final int TASKS_PER_THREAD = 8;

    private Workers() {}

    public static int threads() {
        return Parallelization.getTaskExecutor().getParallelism();
    }

    /** Runs tasks 0 to count − 1 in any order, and moves the progress bar. */
    public static void forEach(int count, IntConsumer task) {
        forEach(count, () -> task);
    }

    /** The same, where each thread makes its own task once, so that it can keep buffers. */
    public static void forEach(int count, Supplier<IntConsumer> taskOfThread) {
        run(Job.current().take(PROGRESS_SHARE), count, taskOfThread);
    }

    /** The same for tasks that are whole computations: each keeps to its thread. */
    public static void forEachAlone(int count, IntConsumer task) {
        forEach(count, i -> Parallelization.runSingleThreaded(() -> task.accept(i)));
    }

    /** The same, one after the other, so that all threads work on each. */
    public static void forEachInTurn(int count, IntConsumer task) {
        Job job = Job.current().take(PROGRESS_SHARE);
        for (int i = 0; i < count; i++) {
            int index = i;
            Job.quietly(() -> {
                task.accept(index);
                return null;
            });
            job.report((i + 1.0) / count);
        }
    }

    /** Covers 0 to count − 1 with ranges. For cheap passes: the progress bar does not move. */
    public static void forRanges(int count, Range task) {
        int tasks = Math.min(count, threads() * TASKS_PER_THREAD);
        run(
                Job.current().silent(() -> false),
                tasks,
                () -> i -> task.run((int) ((long) count * i / tasks), (int) ((long) count * (i + 1) / tasks)));
    }

    /** Cuts planes into bands. Each band gets a new task, which is called with the indices of its rows in order. */
    public static void forBands(int planes, int height, int preferredRows, Supplier<IntConsumer> taskOfBand) {
        int bands = pieces(planes, height, Math.max(16, preferredRows));
        IntConsumer band = index -> {
            IntConsumer task = taskOfBand.get();
            int first = index / bands * height;
            int to = (int) ((long) height * (index % bands + 1) / bands);
            for (int y = (int) ((long) height * (index % bands) / bands); y < to; y++) {
                Job.checkpoint();
                task.accept(first + y);
            }
        };
        forEach(planes * bands, band);
    }

    /**
     * Into how many pieces to cut each of {@code lines} lines of that length. Pieces are no shorter than
     * {@code shortest}, where overlap would waste work, unless threads would go idle.
     */
    public static int pieces(int lines, int length, int shortest) {
        int threads = threads();
        if (threads == 1) return 1;
        int onePerThread = (threads + lines - 1) / lines;
        int rounds = Math.max(1, Math.min(TASKS_PER_THREAD, length / Math.max(1, shortest) / onePerThread));
        return Math.min(length, lines >= threads * TASKS_PER_THREAD ? 1 : onePerThread * rounds);
    }

    private static void run(Job job, int count, Supplier<IntConsumer> taskOfThread) {
        AtomicInteger started = new AtomicInteger();
        AtomicInteger finished = new AtomicInteger();
        AtomicReference<Throwable> failure = new AtomicReference<>();
        Thread caller = Thread.currentThread();
        Supplier<Void> loop = () -> {
            IntConsumer task = taskOfThread.get();
            for (int i; failure.get() == null && (i = started.getAndIncrement()) < count; ) {
                Job.checkpoint();
                task.accept(i);
                synchronized (job) {
                    job.report(finished.incrementAndGet() / (double) count);
                }
            }
            return null;
        };
        BooleanSupplier stopped = () -> failure.get() != null || caller.isInterrupted();
        if (count > 0)
            Shift.work(
                    Math.min(count, threads()),
                    failure,
                    () -> job.silent(stopped).enter(loop));
        if (failure.get() instanceof Error) throw (Error) failure.get();
        if (failure.get() != null) throw (RuntimeException) failure.get();
    }

    /** Work on the indices from {@code from} up to, but not including, {@code to}. */
    public interface Range {
        void run(int from, int to);
    }
}
