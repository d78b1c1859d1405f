package adaptivemorphology.bench;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Times work with JMH. It does not fork, so that a command and its yardstick share one JVM, as they do in Fiji. */
public class Stopwatch {
    private static final double WARM_UP_MILLIS = 1000;
    private static final double MEASURING_MILLIS = 1000;
    private static final int MEMORY_SAMPLES = 25;
    private static volatile Runnable current;

    @Benchmark
    public void work() {
        current.run();
    }

    /** The median of single runs, after a warm-up. */
    static double millis(Runnable work) {
        double estimate = Math.min(once(work), once(work));
        current = work;
        try {
            return new Runner(new OptionsBuilder()
                            .include(Stopwatch.class.getName())
                            .mode(Mode.SingleShotTime)
                            .timeUnit(TimeUnit.MILLISECONDS)
                            .forks(0)
                            .warmupIterations((int) (WARM_UP_MILLIS / estimate))
                            .measurementIterations(Math.max(3, (int) (MEASURING_MILLIS / estimate)))
                            .shouldFailOnError(true)
                            .verbosity(VerboseMode.SILENT)
                            .build())
                    .runSingle()
                    .getPrimaryResult()
                    .getStatistics()
                    .getPercentile(50);
        } catch (RunnerException e) {
            throw new IllegalStateException(e);
        }
    }

    static double once(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e6;
    }

    /** The most live heap that work of that duration adds, sampled by full collections while it runs. */
    static double peakBytes(Runnable work, double millis) {
        long before = liveBytes();
        long peak = before;
        Thread runner = new Thread(work);
        runner.start();
        while (runner.isAlive()) {
            LockSupport.parkNanos((long) (millis * 1e6 / MEMORY_SAMPLES));
            peak = Math.max(peak, liveBytes());
        }
        return peak - before;
    }

    private static long liveBytes() {
        System.gc();
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                .sum();
    }
}
