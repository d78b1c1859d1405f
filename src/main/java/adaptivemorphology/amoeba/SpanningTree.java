package adaptivemorphology.amoeba;

import adaptivemorphology.core.internal.threads.Job;
import adaptivemorphology.core.internal.threads.Workers;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.IntUnaryOperator;

/**
 * The minimum spanning forest of the pilot's grid, by Borůvka's algorithm, which needs no list of edges. Edges are in
 * the strict order (difference, lower cell, higher cell), so there is only one such forest.
 *
 * <p>A cell's <i>exit</i> is its lightest edge to another tree. As trees grow, exits only get heavier, so an old one is
 * a lower bound: a cell looks for a new one only while that bound could still be the lightest of its tree.
 */
final class SpanningTree {
    /** An exit holds the top bits of its weight, which order all but near ties, and below them its direction. */
    private static final int DIRECTION_BITS = 5;

    private static final int DIRECTION = (1 << DIRECTION_BITS) - 1;
    private static final int NO_EXIT = Integer.MAX_VALUE;
    /** As the best of a tree, which holds an exit above its cell. */
    private static final long NOBODY = Long.MAX_VALUE;

    private static final long INFINITE = Double.doubleToLongBits(Double.POSITIVE_INFINITY);
    private static final int BLOCK = 1 << 14;

    private final PilotGrid grid;
    private final int[] offsets;
    private final int[] links;
    private final int[] exits;
    /** For each cell, the number of its tree when the round began. Trees without an exit become 0. */
    private final int[] trees;

    private int treeCount;

    private SpanningTree(PilotGrid grid) {
        this.grid = grid;
        offsets = grid.lattice.neighbours;
        links = new int[grid.cellCount];
        trees = new int[links.length];
        Job.checkpoint();
        exits = new int[links.length];
    }

    /** For each cell, a bit for each direction in which it has an edge of the forest. */
    static int[] links(PilotGrid grid) {
        SpanningTree forest = new SpanningTree(grid);
        forest.plant();
        while (forest.treeCount > 1) forest.grow();
        return forest.links;
    }

    /** The first round: each cell is a tree, and its exit is that of the tree. */
    private void plant() {
        inParallel((from, to) -> {
            for (int cell = from; cell < to; cell++) trees[cell] = cell;
        });
        inParallel((from, to) -> {
            for (int cell = from; cell < to; cell++) exits[cell] = findExit(cell);
        });
        treeCount = merge(trees, grid.first, grid.end, cell -> exits[cell] == NO_EXIT ? -1 : link(cell));
    }

    private void grow() {
        AtomicLongArray best = new AtomicLongArray(treeCount + 1);
        for (int tree = 0; tree <= treeCount; tree++) best.lazySet(tree, NOBODY);
        inParallel((from, to) -> offerExits(from, to, best));
        int[] merged = new int[best.length()];
        Arrays.setAll(merged, tree -> tree);
        treeCount = merge(
                merged, 1, merged.length, tree -> best.get(tree) == NOBODY ? -1 : trees[link((int) best.get(tree))]);
        inParallel((from, to) -> {
            for (int cell = from; cell < to; cell++) trees[cell] = merged[trees[cell]];
        });
    }

    private void inParallel(Workers.Range task) {
        Workers.forEach((grid.end - grid.first - 1) / BLOCK + 1, block -> {
            int from = grid.first + block * BLOCK;
            task.run(from, from + Math.min(BLOCK, grid.end - from));
        });
    }

    private void offerExits(int from, int to, AtomicLongArray best) {
        for (int cell = from; cell < to; cell++) {
            int tree = trees[cell];
            if ((exits[cell] & ~DIRECTION) > best.get(tree) >> Integer.SIZE || exits[cell] == NO_EXIT) continue;
            if (trees[target(cell)] == tree) exits[cell] = findExit(cell);
            if (exits[cell] == NO_EXIT) continue;
            long offer = (long) exits[cell] << Integer.SIZE | cell;
            long known = best.get(tree);
            while (isLighter(offer, known) && !best.compareAndSet(tree, known, offer)) known = best.get(tree);
        }
    }

    /**
     * Among the edges of one cell, the order of directions is the order that breaks ties. No branch could be predicted.
     */
    private int findExit(int cell) {
        int own = trees[cell];
        long exit = 0;
        long least = INFINITE;
        for (int d = 0; d < offsets.length; d++) {
            long inside = (long) (trees[cell + offsets[d]] ^ own) - 1 >> 63;
            long weight =
                    (Double.doubleToRawLongBits(grid.difference(cell, cell + offsets[d])) | inside) & Long.MAX_VALUE;
            long lighter = weight - least >> 63;
            least += weight - least & lighter;
            exit += d - exit & lighter;
        }
        if (least == INFINITE) return NO_EXIT;
        return Float.floatToRawIntBits((float) Double.longBitsToDouble(least)) & ~DIRECTION | (int) exit;
    }

    private boolean isLighter(long offer, long rival) {
        if ((offer ^ rival) >> Integer.SIZE + DIRECTION_BITS != 0) return offer < rival;
        int cell = (int) offer;
        int other = (int) rival;
        double weight = grid.difference(cell, target(cell));
        double otherWeight = grid.difference(other, target(other));
        return weight == otherWeight ? ends(cell) < ends(other) : weight < otherWeight;
    }

    private long ends(int cell) {
        return (long) Math.min(cell, target(cell)) << Integer.SIZE | Math.max(cell, target(cell));
    }

    /** Adds the exit of a cell to the forest, and returns its other end. */
    private int link(int cell) {
        int direction = exits[cell] & DIRECTION;
        links[cell] |= 1 << direction;
        links[target(cell)] |= 1 << grid.opposite(direction);
        return target(cell);
    }

    private int target(int cell) {
        return cell + offsets[exits[cell] & DIRECTION];
    }

    /**
     * Union–find. Joins each of those items to its partner, if that is not −1, and replaces the parents by the numbers
     * of the sets. Returns their count.
     */
    private static int merge(int[] parents, int from, int to, IntUnaryOperator partnerOf) {
        for (int item = from; item < to; item++) {
            if (item % BLOCK == 0) Job.checkpoint();
            int partner = partnerOf.applyAsInt(item);
            if (partner < 0) {
                parents[item] = 0;
                continue;
            }
            int one = find(parents, item);
            int other = find(parents, partner);
            parents[Math.max(one, other)] = Math.min(one, other);
        }
        // A parent comes before its child, and so has its number already.
        int count = 0;
        for (int item = from; item < to; item++)
            parents[item] = parents[item] == item ? ++count : parents[parents[item]];
        return count;
    }

    private static int find(int[] parents, int start) {
        int root = start;
        while (parents[root] != root) {
            parents[root] = parents[parents[root]];
            root = parents[root];
        }
        return root;
    }
}
