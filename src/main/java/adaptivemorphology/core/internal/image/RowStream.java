package adaptivemorphology.core.internal.image;

import adaptivemorphology.core.internal.threads.Workers;
import java.util.function.Supplier;

/** A chain of passes over a plane that has not run yet. Each band of rows pulls its rows through all of them. */
final class RowStream {
    /** Bands this many times taller than the reach of their passes waste little on the overlap. */
    static final int ROWS_PER_REACH = 16;

    /** The buffers of more passes would not stay in cache. */
    private static final int MOST_PASSES = 8;

    final Supplier<Volume.RowKernel> kernelOfBand;
    /** Rows above and below a row that it depends on. */
    final int reach;
    /** All rows, once somebody has needed them at once. */
    volatile float[][] stored;

    private final int passes;

    RowStream(Supplier<Volume.RowKernel> kernelOfBand) {
        this(kernelOfBand, 0, 0);
    }

    private RowStream(Supplier<Volume.RowKernel> kernelOfBand, int reach, int passes) {
        this.kernelOfBand = kernelOfBand;
        this.reach = reach;
        this.passes = passes;
    }

    /** Whether one more pass should join the chain, whose passes then run again wherever its bands overlap. */
    boolean takes(int moreReach, int height) {
        int threads = Workers.threads();
        boolean littleOverlap = threads == 1 || (long) (reach + moreReach) * ROWS_PER_REACH * threads <= height;
        return passes == 0 || passes < MOST_PASSES && littleOverlap;
    }

    RowStream then(int moreReach, Supplier<Volume.RowKernel> lastKernel) {
        return new RowStream(lastKernel, reach + moreReach, passes + 1);
    }
}
