package adaptivemorphology.core.internal.image;

import adaptivemorphology.core.internal.threads.Job;
import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;

/** Whole numbers that tell something of an image's pixels. Those of its parts merge exactly, in any order. */
public final class Summary {
    public final Merge merge;

    public final int size;
    private final BiConsumer<float[], long[]> tally;

    /** The tally takes a row, which may have {@link Holes}, into a summary of that size. */
    public Summary(int size, Merge merge, BiConsumer<float[], long[]> tally) {
        this.size = size;
        this.merge = merge;
        this.tally = tally;
    }

    /** The summary of that many images. */
    public long[] of(int parts, IntFunction<Raster> part) {
        Map<Thread, long[]> ofThread = new ConcurrentHashMap<>();
        Job.quietly(() -> {
            for (int i = 0; i < parts; i++) {
                Raster image = part.apply(i);
                for (int z = 0; z < image.depth; z++) {
                    image.forEachRow(z, () -> {
                        long[] own = ofThread.computeIfAbsent(Thread.currentThread(), thread -> empty());
                        return (row, y) -> tally.accept(row, own);
                    });
                }
            }
            return null;
        });
        return ofThread.values().stream().reduce(merge::into).get();
    }

    private long[] empty() {
        long[] summary = new long[size];
        if (merge == Merge.MAX) Arrays.fill(summary, Long.MIN_VALUE);
        return summary;
    }

    /** How the numbers of two parts give those of both. */
    public enum Merge {
        SUM,
        MAX;

        /** Changes the first, and returns it. */
        public long[] into(long[] total, long[] part) {
            for (int i = 0; i < total.length; i++) {
                total[i] = this == SUM ? total[i] + part[i] : Math.max(total[i], part[i]);
            }
            return total;
        }
    }

    /** The numbers of several parts, one after the other. */
    public static long[] joined(Collection<long[]> parts) {
        LongBuffer all = LongBuffer.allocate(
                Math.toIntExact(parts.stream().mapToLong(part -> part.length).sum()));
        parts.forEach(all::put);
        return all.array();
    }
}
