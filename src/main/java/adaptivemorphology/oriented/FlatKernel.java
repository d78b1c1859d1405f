package adaptivemorphology.oriented;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Flat ellipses. The buffers hold one copy of the tile for each run length 1, 2, 4, …, so that any run of an ellipse
 * takes at most two entries. Small ellipses in a plane go pixel by pixel, which costs less than making the copies.
 */
final class FlatKernel extends Kernel {
    private static final int SMALL = 6;

    private final Patchwork tiling;
    private final Shapes shapes;
    /** The shapes that this thread has met. */
    private final int[][] offsets;

    private FlatKernel(Patchwork tiling, Shapes shapes) {
        super(tiling.bufferSize * copies(tiling));
        this.tiling = tiling;
        this.shapes = shapes;
        offsets = new int[shapes.known.length()][];
    }

    /** Kernels that share their shapes. */
    static Supplier<Kernel> supplier(EllipseTable table, double scale, Patchwork tiling) {
        Shapes shapes = new Shapes(table, scale, tiling);
        return () -> new FlatKernel(tiling, shapes);
    }

    private static int copies(Patchwork tiling) {
        return tiling.marginX <= SMALL && tiling.marginZ == 0 ? 1 : log2(2 * tiling.marginX + 1) + 1;
    }

    private int[] offsetsOf(int number) {
        if (offsets[number] == null) offsets[number] = shapes.offsets(number);
        return offsets[number];
    }

    private static int log2(int value) {
        return 31 - Integer.numberOfLeadingZeros(value);
    }

    @Override
    void prepareGathering() {
        int size = tiling.bufferSize;
        for (int start = 0, run = 1; start + size < source.length; start += size, run *= 2) {
            for (int p = start; p < start + size - run; p++) source[p + size] = Math.min(source[p], source[p + run]);
        }
    }

    @Override
    int gather(int position, int from, int to) {
        int[] values = source;
        int least = HIGHEST;
        for (int i = from; i < to; i++) {
            for (int offset : offsetsOf(numbers[i])) least = Math.min(least, values[position + offset]);
        }
        return least;
    }

    @Override
    void scatter(int position, int from, int to, int key) {
        int[] values = target;
        for (int i = from; i < to; i++) {
            for (int offset : offsetsOf(numbers[i])) {
                values[position + offset] = Math.max(values[position + offset], key);
            }
        }
    }

    @Override
    void finishScattering() {
        int size = tiling.bufferSize;
        for (int start = target.length - 2 * size; start >= 0; start -= size) {
            int run = 1 << start / size;
            for (int p = start; p < start + run; p++) target[p] = Math.max(target[p], target[p + size]);
            for (int p = start + run; p < start + size; p++) {
                target[p] = Math.max(target[p], Math.max(target[p + size], target[p + size - run]));
            }
        }
    }

    /** The buffer offsets of each ellipse, made when first needed. */
    private static final class Shapes {
        private final EllipseTable table;
        private final double scale;
        private final Patchwork tiling;
        private final AtomicReferenceArray<int[]> known;

        Shapes(EllipseTable table, double scale, Patchwork tiling) {
            this.table = table;
            this.scale = scale;
            this.tiling = tiling;
            known = new AtomicReferenceArray<>(table.roundNumber() + 1);
        }

        int[] offsets(int number) {
            int[] offsets = known.get(number);
            return offsets != null ? offsets : make(number);
        }

        private int[] make(int number) {
            IntStream.Builder entries = IntStream.builder();
            table.ellipse(number, scale).forRuns(1, tiling, (first, last, dy, dz, middle, least) -> {
                int copy = Math.min(copies(tiling) - 1, log2(last - first + 1));
                for (int dx = first; dx <= last; dx += 1 << copy) {
                    entries.add(copy * tiling.bufferSize + tiling.offset(Math.min(dx, last + 1 - (1 << copy)), dy, dz));
                }
            });
            int[] offsets = entries.build().toArray();
            known.set(number, offsets);
            return offsets;
        }
    }
}
