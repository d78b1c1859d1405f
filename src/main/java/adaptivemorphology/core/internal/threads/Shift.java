package adaptivemorphology.core.internal.threads;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import net.imglib2.parallel.Parallelization;

/**
 * One loop, run by the calling thread and by as many threads of the pool as turn up in time. The caller waits only for
 * those that have begun. So a pool that is busy, or whose threads have died for lack of memory, cannot hang it.
 */
final class Shift implements Runnable {
    private final AtomicReference<Throwable> failure;
    /** Null once the shift is over, so that a task which still waits in the pool holds no images. */
    private Runnable loop;

    private int atWork;

    private Shift(AtomicReference<Throwable> failure, Runnable loop) {
        this.failure = failure;
        this.loop = loop;
    }

    /** Nobody is at work when this returns. The first failure is noted, as it was thrown. */
    static void work(int threads, AtomicReference<Throwable> failure, Runnable loop) {
        Shift shift = new Shift(failure, loop);
        try {
            for (int i = 1; i < threads; i++)
                Parallelization.getExecutorService().submit(shift);
            shift.run();
        } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
        }
        shift.end();
    }

    @Override
    public void run() {
        Runnable mine = begin();
        try {
            if (mine != null) mine.run();
        } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
        } finally {
            leave();
        }
    }

    private synchronized Runnable begin() {
        atWork++;
        return loop;
    }

    private synchronized void leave() {
        if (--atWork == 0) notifyAll();
    }

    private synchronized void end() {
        loop = null;
        boolean interrupted = false;
        while (atWork > 0) {
            try {
                wait();
            } catch (InterruptedException e) {
                interrupted = true;
                failure.compareAndSet(null, new CancellationException("Interrupted."));
            }
        }
        if (interrupted) Thread.currentThread().interrupt();
    }
}
