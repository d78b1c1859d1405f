package adaptivemorphology.amoeba;

import adaptivemorphology.core.internal.threads.Job;
import adaptivemorphology.core.internal.threads.Workers;

/**
 * The minimum spanning forest of the pilot's grid, by Borůvka's algorithm, which needs no list of edges. Edges are in
 * the strict order (difference, lower cell, higher cell), so there is only one such forest.
 */
final class SpanningTree {
    /** The exit of a cell whose neighbours are all in its own tree. */
    private static final byte NO_EXIT = -1;

    private static final int NOBODY = 0;
    private static final int BLOCK = 1 << 14;

    private final PilotGrid grid;
    private final int[] offsets;
    private final int first;
    private final int[] links;
    /** For each cell, the root of its tree when the round began. */
    private final int[] roots;
    /** Union–find over the roots. */
    private final int[] parents;
    /** For each cell, the direction of its lightest edge to another tree. */
    private final byte[] exits;
    /** For each root, the cell of its tree with the lightest exit. */
    private final int[] lightest;

    private SpanningTree(PilotGrid grid) {
        this.grid = grid;
        offsets = grid.lattice.neighbours;
        first = grid.lattice.start(0);
        links = new int[grid.lattice.size];
        roots = new int[links.length];
        Job.checkpoint();
        parents = new int[links.length];
        exits = new byte[links.length];
        lightest = new int[links.length];
    }

    /** For each cell, a bit for each direction in which it has an edge of the forest. */
    static int[] links(PilotGrid grid) {
        SpanningTree tree = new SpanningTree(grid);
        tree.inParallel(tree::plant);
        tree.inParallel((from, to) -> tree.updateExits(from, to, true));
        while (tree.joinTrees()) {
            tree.inParallel(tree::updateRoots);
            tree.inParallel((from, to) -> tree.updateExits(from, to, false));
        }
        return tree.links;
    }

    private void inParallel(Workers.Range task) {
        Workers.forEach(blocks(), block -> inBlock(block, task));
    }

    private void inOrder(Workers.Range task) {
        for (int block = 0; block < blocks(); block++) {
            Job.checkpoint();
            inBlock(block, task);
        }
    }

    private int blocks() {
        return (grid.end() - first - 1) / BLOCK + 1;
    }

    private void inBlock(int block, Workers.Range task) {
        int from = first + block * BLOCK;
        task.run(from, from + Math.min(BLOCK, grid.end() - from));
    }

    private void plant(int from, int to) {
        for (int cell = from; cell < to; cell++) roots[cell] = cell;
        System.arraycopy(roots, from, parents, from, to - from);
    }

    /** An exit stays the lightest for as long as it leads to another tree. */
    private void updateExits(int from, int to, boolean all) {
        for (int cell = from; cell < to; cell++) {
            if (all || exits[cell] != NO_EXIT && roots[target(cell)] == roots[cell]) exits[cell] = findExit(cell);
        }
    }

    /** Among the edges of one cell, the order of directions is the order that breaks ties. */
    private byte findExit(int cell) {
        int exit = NO_EXIT;
        double least = Double.POSITIVE_INFINITY;
        for (int d = 0; d < offsets.length; d++) {
            if (roots[cell + offsets[d]] == roots[cell]) continue;
            double weight = grid.difference(cell, cell + offsets[d]);
            if (weight < least) {
                least = weight;
                exit = d;
            }
        }
        return (byte) exit;
    }

    /** Adds the lightest edge out of every tree, and tells whether there was any. */
    private boolean joinTrees() {
        boolean[] joined = {false};
        inOrder(this::chooseLightest);
        inOrder((from, to) -> joined[0] |= join(from, to));
        inOrder(this::flatten);
        return joined[0];
    }

    private void chooseLightest(int from, int to) {
        for (int cell = from; cell < to; cell++) {
            if (exits[cell] == NO_EXIT) continue;
            int rival = lightest[roots[cell]];
            if (rival == NOBODY || isLighter(cell, rival)) lightest[roots[cell]] = cell;
        }
    }

    private boolean isLighter(int cell, int rival) {
        double weight = grid.difference(cell, target(cell));
        double rivalWeight = grid.difference(rival, target(rival));
        return weight == rivalWeight ? ends(cell) < ends(rival) : weight < rivalWeight;
    }

    private long ends(int cell) {
        return (long) Math.min(cell, target(cell)) << 32 | Math.max(cell, target(cell));
    }

    private boolean join(int from, int to) {
        boolean joined = false;
        for (int root = from; root < to; root++) {
            int cell = lightest[root];
            if (cell == NOBODY) continue;
            lightest[root] = NOBODY;
            links[cell] |= 1 << exits[cell];
            links[target(cell)] |= 1 << grid.opposite(exits[cell]);
            int one = find(root);
            int other = find(roots[target(cell)]);
            parents[Math.max(one, other)] = Math.min(one, other);
            joined = true;
        }
        return joined;
    }

    private int find(int start) {
        int root = start;
        while (parents[root] != root) {
            parents[root] = parents[parents[root]];
            root = parents[root];
        }
        return root;
    }

    /** A parent comes before its child, so one pass in order takes every old root to its new one. */
    private void flatten(int from, int to) {
        for (int cell = from; cell < to; cell++) {
            if (roots[cell] == cell) parents[cell] = parents[parents[cell]];
        }
    }

    private void updateRoots(int from, int to) {
        for (int cell = from; cell < to; cell++) roots[cell] = parents[roots[cell]];
    }

    private int target(int cell) {
        return cell + offsets[exits[cell]];
    }
}
