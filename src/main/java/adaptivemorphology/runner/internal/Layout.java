package adaptivemorphology.runner.internal;

import adaptivemorphology.core.internal.image.Box;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.Summary;
import adaptivemorphology.core.internal.settings.Limits;
import java.util.function.IntFunction;

/** How the work of one stage is cut up, and whether memory allows a block for each thread. */
final class Layout {
    /** Beyond this, the run would seem never to end. */
    private static final int MOST_OVERLAP = 64;

    final Tiling tiling;

    private final boolean oneAtATime;

    Layout(Tiling tiling, boolean oneAtATime) {
        this.tiling = tiling;
        this.oneAtATime = oneAtATime;
    }

    /** For that much memory in all, and that many threads. */
    static Layout fitting(Box whole, Reach margin, double bytes, double bytesPerPixel, int threads) {
        double pixels = Math.min(Limits.PIXELS, bytes / bytesPerPixel);
        Tiling shared = Tiling.fitting(whole, margin, pixels);
        if (shared.window(margin) > pixels || shared.overlap(margin) > MOST_OVERLAP) {
            Tiling modest = new Tiling(whole, Math.max(1, margin.xy), Math.max(1, margin.xy), Math.max(1, margin.z));
            throw new IllegalArgumentException("Blocks need a margin of " + margin.xy + " pixels, and with it about "
                    + (long) Math.ceil(2 * modest.window(margin) * bytesPerPixel / (1 << 20)) + " MB of memory."
                    + " Give Java more, or take a smaller size.");
        }
        Tiling each = Tiling.fitting(whole, margin, pixels / threads);
        // Threads that share a block do lose some time, but less than a much thicker margin would.
        boolean worse = each.window(margin) > pixels / threads || each.overlap(margin) > 1.3 * shared.overlap(margin);
        return new Layout(worse ? shared : each, worse);
    }

    static Layout of(Box whole, long[] numbers) {
        return new Layout(new Tiling(whole, (int) numbers[0], (int) numbers[1], (int) numbers[2]), numbers[3] > 0);
    }

    long[] toNumbers() {
        Box first = tiling.box(0);
        return new long[] {first.width, first.height, first.depth, oneAtATime ? 1 : 0};
    }

    Stage stage(String name, Summary.Merge merge, IntFunction<long[]> task) {
        return new Stage(name, merge, oneAtATime, task);
    }
}
