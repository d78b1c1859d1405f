package adaptivemorphology.runner.internal;

import adaptivemorphology.core.internal.image.Box;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.settings.Limits;
import java.util.Comparator;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** A box cut into blocks, which are numbered in reading order. Those at the far ends may be smaller. */
final class Tiling {
    /** Larger blocks leave the cache, and smaller ones mean many files. */
    private static final int IDEAL_PIXELS = 1 << 20;

    private static final double SMALL_OVERLAP = 1.15;
    private static final int SHORTEST_SIDE = 8;

    final Box whole;

    private final int[] sides;
    private final int[] counts;

    Tiling(Box whole, int... sides) {
        this.whole = whole;
        int[] size = {whole.width, whole.height, whole.depth};
        this.sides = IntStream.range(0, 3)
                .map(axis -> Math.min(size[axis], sides[axis]))
                .toArray();
        counts = IntStream.range(0, 3)
                .map(axis -> (size[axis] - 1) / sides[axis] + 1)
                .toArray();
        if ((double) counts[0] * counts[1] * counts[2] > Limits.PIXELS) {
            throw new IllegalArgumentException("That makes over " + Limits.PIXELS + " blocks. Take larger ones.");
        }
    }

    /** Blocks that waste little on their margins, and with them have at most that many pixels if any can. */
    static Tiling fitting(Box whole, Reach margin, double mostPixels) {
        Tiling best = new Tiling(whole, 4096, 4096, 512);
        while (true) {
            Tiling smaller = best.halved(margin);
            if (smaller == null) return best;
            boolean worthIt = best.window(Reach.NONE) > IDEAL_PIXELS && smaller.overlap(margin) <= SMALL_OVERLAP;
            if (best.window(margin) <= mostPixels && !worthIt) return best;
            best = smaller;
        }
    }

    /** Along the axis where that costs least; null if all are short. */
    private Tiling halved(Reach margin) {
        Reach tieBreaker = margin.plus(Reach.steps(1));
        return IntStream.of(2, 1, 0)
                .filter(axis -> sides[axis] >= 2 * SHORTEST_SIDE)
                .mapToObj(axis -> {
                    int[] shorter = sides.clone();
                    shorter[axis] = (sides[axis] + 1) / 2;
                    return new Tiling(whole, shorter);
                })
                .min(Comparator.comparingDouble(tiling -> tiling.overlap(tieBreaker)))
                .orElse(null);
    }

    /** The most pixels that a block has with that margin. */
    double window(Reach margin) {
        return padded(0, whole.width, margin.xy)
                * padded(1, whole.height, margin.xy)
                * padded(2, whole.depth, margin.z);
    }

    private double padded(int axis, int length, int margin) {
        return Math.min(length, sides[axis] + Math.min(2.0, counts[axis] - 1) * margin);
    }

    /** How many times over the pixels are computed. */
    double overlap(Reach margin) {
        return window(margin) / window(Reach.NONE);
    }

    int count() {
        return counts[0] * counts[1] * counts[2];
    }

    int[] all() {
        return IntStream.range(0, count()).toArray();
    }

    Box box(int block) {
        int x = whole.x + block % counts[0] * sides[0];
        int y = whole.y + block / counts[0] % counts[1] * sides[1];
        int z = whole.z + block / counts[0] / counts[1] * sides[2];
        return new Box(x, y, z, sides[0], sides[1], sides[2]).within(whole);
    }

    /** Visits the blocks that share a pixel with the box. */
    void forEachUnder(Box box, IntConsumer visitor) {
        Box shared = box.within(whole);
        if (shared == null) return;
        Box part = shared.relativeTo(whole);
        for (int z = part.z / sides[2]; z <= (part.endZ() - 1) / sides[2]; z++) {
            for (int y = part.y / sides[1]; y <= (part.endY() - 1) / sides[1]; y++) {
                for (int x = part.x / sides[0]; x <= (part.endX() - 1) / sides[0]; x++) {
                    visitor.accept((z * counts[1] + y) * counts[0] + x);
                }
            }
        }
    }

    /** The place in reading order of a row of a block, among the rows of all blocks. */
    long rank(int block, int row) {
        Box box = box(block);
        return ((long) (box.z + row / box.height) * whole.height + box.y + row % box.height) * counts[0]
                + block % counts[0];
    }
}
