package adaptivemorphology.bench;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.Collection;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongSupplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.ListStatistics;

/** Times work with JMH. It does not fork, so that a command and its yardstick share one JVM, as they do in Fiji. */
public class Stopwatch {
    private static final double WARM_UP_MILLIS = 1000;
    private static final double MEASURING_MILLIS = 1500;
    private static final int MEMORY_SAMPLES = 25;
    private static volatile Runnable[] current;
    private static int turn;

    @Benchmark
    public void work() {
        current[turn++ % current.length].run();
    }

    static double millis(Runnable work) {
        return inTurn(work)[0];
    }

    /** For each work the median of single runs, after a warm-up. Taking turns, all meet the machine's same noise. */
    static double[] inTurn(Runnable... works) {
        double round = Arrays.stream(works)
                .mapToDouble(work -> Math.min(once(work), once(work)))
                .sum();
        current = works;
        turn = 0;
        Options options = new OptionsBuilder()
                .include(Stopwatch.class.getName())
                .mode(Mode.SingleShotTime)
                .timeUnit(TimeUnit.MILLISECONDS)
                .forks(0)
                .warmupIterations(works.length * (int) (works.length * WARM_UP_MILLIS / round))
                .measurementIterations(works.length * Math.max(3, (int) (works.length * MEASURING_MILLIS / round)))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build();
        ListStatistics[] times = new ListStatistics[works.length];
        Arrays.setAll(times, i -> new ListStatistics());
        int index = 0;
        for (IterationResult run : runs(options)) {
            times[index++ % works.length].addValue(run.getPrimaryResult().getScore());
        }
        return Arrays.stream(times).mapToDouble(time -> time.getPercentile(50)).toArray();
    }

    private static Collection<IterationResult> runs(Options options) {
        try {
            return new Runner(options).runSingle().getAggregatedResult().getIterationResults();
        } catch (RunnerException e) {
            throw new IllegalStateException(e);
        }
    }

    static double once(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e6;
    }

    /** The percentage of the work that only the calling thread does, if two threads share the rest alike. */
    static double serialPercent(Runnable work) {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        LongSupplier ofAll = () -> Arrays.stream(threads.getAllThreadIds())
                .map(threads::getThreadCpuTime)
                .sum();
        long all = -ofAll.getAsLong();
        long own = -threads.getCurrentThreadCpuTime();
        for (int run = 0; run < 3; run++) work.run();
        all += ofAll.getAsLong();
        own += threads.getCurrentThreadCpuTime();
        return 100.0 * (2 * own - all) / all;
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
