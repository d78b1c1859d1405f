package adaptivemorphology.objects.internal;

import adaptivemorphology.core.internal.image.Block;
import adaptivemorphology.core.internal.image.Box;
import adaptivemorphology.core.internal.image.Summary;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.threads.Job;
import adaptivemorphology.core.internal.threads.Workers;
import java.util.Arrays;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.BiConsumer;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The part of one object that lies in a block's core, as runs of pixels along x. */
final class Piece {
    final float label;
    private final Volume labels;
    private final int endOfCore;
    /** For each run of the block: the bits of its label, then the index of its first pixel. Sorted. */
    private final long[] runs;

    private final int first;
    private final int end;

    private Piece(Volume labels, Box core, long[] runs, int first, int end) {
        this.labels = labels;
        this.runs = runs;
        this.first = first;
        this.end = end;
        endOfCore = core.endX();
        label = Float.intBitsToFloat((int) (runs[first] >> Integer.SIZE));
    }

    /** What all pieces of the block's first image tell, one after the other in the order of their labels. */
    static long[] tell(Block block, BiConsumer<Piece, LongConsumer> teller) {
        Volume labels = block.image();
        long[] runs = runs(labels, block.core);
        int[] firsts = IntStream.rangeClosed(0, runs.length)
                .filter(i -> i == 0 || i == runs.length || (runs[i] ^ runs[i - 1]) >> Integer.SIZE != 0)
                .toArray();
        return inOrder(
                firsts.length - 1,
                (i, out) -> teller.accept(new Piece(labels, block.core, runs, firsts[i], firsts[i + 1]), out));
    }

    private static long[] runs(Volume labels, Box core) {
        long[] runs = inOrder(core.height * core.depth, (i, out) -> {
            int r = core.rowIn(labels.bounds(), i);
            float[] row = labels.row(r);
            for (int x = core.x; x < core.endX(); x++) {
                if (!(row[x] > 0) || x > core.x && row[x] == row[x - 1]) continue;
                out.accept((long) Float.floatToRawIntBits(row[x]) << Integer.SIZE | r * labels.width + x);
            }
        });
        Arrays.sort(runs);
        return runs;
    }

    /** Runs tasks on all threads, and joins their numbers in the order of the tasks. */
    private static long[] inOrder(int count, BiConsumer<Integer, LongConsumer> task) {
        SortedMap<Integer, long[]> parts = new ConcurrentSkipListMap<>();
        Workers.forRanges(count, (from, to) -> {
            LongStream.Builder out = LongStream.builder();
            for (int i = from; i < to; i++) {
                if (i % 64 == 0) Job.checkpoint();
                task.accept(i, out);
            }
            parts.put(from, out.build().toArray());
        });
        return Summary.joined(parts.values());
    }

    void forEachRun(Run visitor) {
        for (int i = first; i < end; i++) {
            int r = (int) runs[i] / labels.width;
            int from = (int) runs[i] % labels.width;
            float[] row = labels.row(r);
            int to = from + 1;
            while (to < endOfCore && row[to] == label) to++;
            visitor.visit(r, from, to);
        }
    }

    /** The values that another image of the block has on the piece. */
    Histogram valuesOf(Volume image) {
        int[] count = {0};
        forEachRun((r, from, to) -> count[0] += to - from);
        float[] values = new float[count[0]];
        forEachRun((r, from, to) -> System.arraycopy(image.row(r), from, values, count[0] -= to - from, to - from));
        return Histogram.of(values);
    }

    /** The pixels of the block's row with that index, from one x up to, but not including, another. */
    interface Run {
        void visit(int row, int from, int to);
    }
}
