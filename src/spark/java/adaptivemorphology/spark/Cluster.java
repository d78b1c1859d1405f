package adaptivemorphology.spark;

import adaptivemorphology.core.internal.threads.Job;
import adaptivemorphology.core.internal.threads.Workers;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkEnv;
import org.apache.spark.api.java.JavaFutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.util.LongAccumulator;

/** A Spark context that shares out numbered pieces of work, with our progress bar and our messages. */
final class Cluster implements AutoCloseable {
    /** Each task plans the run afresh, so there are only as many as it takes to keep all cores busy to the end. */
    private static final int TASKS_PER_CORE = 4;

    private static final int POLL_NANOS = 20_000_000;

    private final JavaSparkContext context;

    /** With no master, it is the one that spark-submit has set. */
    Cluster(String master) {
        boolean submitted = System.getProperty("spark.master") != null;
        if (!submitted) System.getProperties().putIfAbsent("log4j2.configurationFile", "quiet-log4j2.properties");
        SparkConf settings = new SparkConf().setIfMissing("spark.app.name", "Adaptive Morphology");
        if (master != null) settings.setMaster(master);
        if (!submitted)
            settings.setJars(JavaSparkContext.jarOfClass(Cluster.class)).setIfMissing("spark.ui.enabled", "false");
        if (settings.get("spark.master").startsWith("local")) settings.setIfMissing("spark.driver.host", "127.0.0.1");
        try {
            context = new JavaSparkContext(settings);
        } catch (Exception e) {
            throw new IllegalArgumentException(
                    "Cannot start Spark on " + settings.get("spark.master") + ": " + e.getMessage(), e);
        }
    }

    /** The heap of an executor, for each task that it runs at a time. */
    double bytesPerTask() {
        int localCores = context.isLocal() ? context.defaultParallelism() : 0;
        return run(
                        new int[1],
                        any -> {
                            int all = Runtime.getRuntime().availableProcessors();
                            int cores = localCores > 0
                                    ? localCores
                                    : SparkEnv.get().conf().getInt("spark.executor.cores", all);
                            return (double) Runtime.getRuntime().maxMemory() * coresPerTask() / cores;
                        },
                        () -> {})
                .get(0);
    }

    /** Gives each task some neighbouring pieces, and returns their results. The watcher is called while they run. */
    <T> List<T> run(int[] pieces, Function<int[], T> task, Runnable watcher) {
        int count = Math.min(pieces.length, TASKS_PER_CORE * context.defaultParallelism());
        List<int[]> shares = IntStream.range(0, count)
                .mapToObj(i -> Arrays.copyOfRange(pieces, (int) ((long) pieces.length * i / count), (int)
                        ((long) pieces.length * (i + 1) / count)))
                .toList();
        LongAccumulator finished = context.sc().longAccumulator();
        JavaFutureAction<List<T>> job = context.parallelize(shares, Math.max(1, count))
                .map(share -> {
                    finished.add(1);
                    return task.call(share);
                })
                .collectAsync();
        try {
            Workers.forEachInTurn(count, share -> {
                while (finished.value() <= share && !job.isDone()) {
                    Job.checkpoint();
                    LockSupport.parkNanos(POLL_NANOS);
                }
                watcher.run();
            });
            return job.get();
        } catch (ExecutionException e) {
            throw explained(e.getCause());
        } catch (InterruptedException e) {
            throw new CancellationException("Interrupted.");
        } finally {
            watcher.run();
        }
    }

    /** In a task. */
    static int coresPerTask() {
        return (int) Math.max(1, SparkEnv.get().conf().getDouble("spark.task.cpus", 1));
    }

    JavaSparkContext context() {
        return context;
    }

    /** Our own message, if a task has failed with one; else Spark's first line. */
    private static RuntimeException explained(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof IllegalArgumentException || cause instanceof UncheckedIOException)
                return (RuntimeException) cause;
        }
        return new IllegalArgumentException(
                "Spark failed: "
                        + String.valueOf(failure.getMessage())
                                .lines()
                                .findFirst()
                                .orElse(""),
                failure);
    }

    @Override
    public void close() {
        context.close();
    }
}
