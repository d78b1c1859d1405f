package adaptivemorphology.runner.internal;

import adaptivemorphology.core.internal.image.Box;
import adaptivemorphology.core.internal.image.Labels;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.threads.Job;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Regions by blocks. Each block numbers what it holds, one pixel into its neighbours. Pieces that share a pixel are
 * one region. Counting the pieces that start in each row gives the numbers that the whole image would.
 */
final class Labelling extends Step {
    private static final Reach RIM = Reach.steps(1);
    /** A row's rank and the count of pieces that start in it share a long. */
    private static final int COUNT_BITS = 24;

    private final BlockFiles pieces;
    /** The rows of blocks in which pieces start, in reading order. */
    private final long[] starts;
    /** How many pieces start before each of those rows. */
    private final long[] before;

    private final JoinedPieces joined;

    Labelling(Planned image, Reach reach, UnaryOperator<Volume> finder) {
        super(image.step.planner, image, Collections.emptyList(), 1);
        planner.prepare(image.step);
        Windows windows = new Windows(planner, Collections.singletonList(image), reach);
        pieces = planner.filesFor(this, name + "-pieces", windows.reach.plus(RIM), RIM);
        Step found = new LocalStep(windows, 1, block -> Collections.singletonList(finder.apply(block.image())));
        found.rehearse();
        int[] all = pieces.tiling.all();
        starts = Job.part(0.7, () -> planner.runOnce(pieces.stage(name + "-find", block -> find(block, found)), all));
        Arrays.sort(starts);
        before = new long[starts.length + 1];
        for (int i = 0; i < starts.length; i++) before[i + 1] = before[i] + (starts[i] & (1 << COUNT_BITS) - 1);
        Labels.requireFew(before[starts.length]);
        joined = new JoinedPieces(Job.part(0.3, () -> planner.runOnce(pieces.stage(name + "-join", this::joins), all)));
    }

    long count() {
        return before[starts.length] - joined.count();
    }

    @Override
    List<Volume> compute(Box box) {
        float[][] rows = pieces.rows(0, box);
        pieces.tiling.forEachUnder(box, block -> {
            int[] numbers = numbersIn(block);
            Arrays.setAll(numbers, piece -> joined.regionOf(numbers[piece]));
            Box part = box.within(pieces.tiling.box(block));
            for (int r = 0; r < part.height * part.depth; r++) {
                float[] row = rows[part.rowIn(box, r)];
                for (int x = part.x - box.x; x < part.endX() - box.x; x++) {
                    row[x] = Labels.labelOf(numbers[Labels.numberOf(row[x])]);
                }
            }
        });
        return Collections.singletonList(Volume.read(shape, box, true, r -> rows[r]));
    }

    /** Stores a block's pieces, numbered in reading order, and returns the rows in which they start. */
    private long[] find(int block, Step found) {
        Box window = pieces.window(block);
        Box core = pieces.tiling.box(block);
        if (!pieces.has(block)) {
            Volume labels = found.read(0, window);
            pieces.write(block, Collections.singletonList(Labels.inOrderWithin(labels, core.relativeTo(window))));
        }
        float[][] rows = pieces.rowsOf(block, 0, core);
        LongStream.Builder started = LongStream.builder();
        for (int r = 0, count = 0; r < rows.length; r++) {
            int earlier = count;
            for (float label : rows[r]) count = Math.max(count, Labels.numberOf(label));
            if (count > earlier) started.add(pieces.tiling.rank(block, r) << COUNT_BITS | count - earlier);
        }
        return started.build().toArray();
    }

    /** For each piece of a block, its number among those of all blocks; 0 for 0. */
    private int[] numbersIn(int block) {
        Box core = pieces.tiling.box(block);
        IntStream.Builder numbers = IntStream.builder().add(0);
        for (int r = 0; r < core.height * core.depth; r++) {
            long rank = pieces.tiling.rank(block, r);
            int at = -Arrays.binarySearch(starts, rank << COUNT_BITS) - 1;
            if (at == starts.length || starts[at] >> COUNT_BITS != rank) continue;
            for (long number = before[at] + 1; number <= before[at + 1]; number++) numbers.add((int) number);
        }
        return numbers.build().toArray();
    }

    /** The pairs of pieces that meet in the block's rim. */
    private long[] joins(int block) {
        int[] own = numbersIn(block);
        LongStream.Builder pairs = LongStream.builder();
        pieces.tiling.forEachUnder(pieces.window(block), owner -> {
            if (owner == block) return;
            Box part = pieces.window(block).within(pieces.tiling.box(owner));
            int[] theirs = numbersIn(owner);
            float[][] here = pieces.rowsOf(block, 0, part);
            float[][] there = pieces.rowsOf(owner, 0, part);
            for (int r = 0; r < here.length; r++) {
                for (int x = 0; x < part.width; x++) {
                    if (here[r][x] == 0 || there[r][x] == 0) continue;
                    pairs.add(
                            JoinedPieces.pair(own[Labels.numberOf(here[r][x])], theirs[Labels.numberOf(there[r][x])]));
                }
            }
        });
        return pairs.build().sorted().distinct().toArray();
    }
}
