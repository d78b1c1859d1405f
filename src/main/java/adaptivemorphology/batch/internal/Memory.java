package adaptivemorphology.batch.internal;

import adaptivemorphology.adapter.internal.pixels.RegionImage;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.function.Supplier;

/** Shares the heap between the images that are in work at a time. One that may need much of it runs alone. */
final class Memory {
    /** In bytes. Any command is done with a smaller image within seconds. */
    static final double SMALL_IMAGE = 1 << 22;
    /** More than any command needs at its usual settings. */
    private static final double BYTES_PER_PIXEL = 200;

    private static final int SHARES = 1024;

    private final Semaphore free = new Semaphore(SHARES);
    /** Some formats are unpacked when they are opened, before their size is known. So one is opened at a time. */
    private final Semaphore door = new Semaphore(1, true);

    /** Opens an image, waits until there is room for it, and does the work. */
    <T> T lend(Supplier<RegionImage> open, Function<RegionImage, T> work) {
        RegionImage image;
        int shares = 0;
        door.acquireUninterruptibly();
        try {
            image = open.get();
            double pixels =
                    (double) image.width() * image.height() * image.header().getStackSize();
            // The shares are those of half the heap.
            shares = (int) Math.min(
                    SHARES,
                    1
                            + 2
                                    * SHARES
                                    * pixels
                                    * BYTES_PER_PIXEL
                                    / Runtime.getRuntime().maxMemory());
            free.acquireUninterruptibly(shares);
        } finally {
            if (shares < SHARES) door.release();
        }
        try {
            return work.apply(image);
        } finally {
            free.release(shares);
            if (shares == SHARES) door.release();
        }
    }
}
