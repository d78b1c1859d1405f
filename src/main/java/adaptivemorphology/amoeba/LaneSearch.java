package adaptivemorphology.amoeba;

import adaptivemorphology.core.internal.lattice.IntStack;
import adaptivemorphology.core.internal.threads.Job;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;

/**
 * Bellman–Ford for a whole run of centres at once: each node of the window has an array of distances, a lane for each
 * centre. It tries only the steps that go on from a node that has just come nearer in some lane, that make no detour,
 * and that a flat pilot could still afford.
 *
 * <p>Rounds sweep outwards. Where hops are counted, gains wait for the end of the round, so that round k finds the
 * paths of k steps. Otherwise they count at once, and one round finds every path that never turns inwards.
 */
final class LaneSearch implements Search {
    private final PilotGrid grid;
    private final Metric metric;
    private final Window window;
    private final Packing packing;
    private final StepCosts costs;
    private final int[] leastCosts;
    private final int cheapestStep;
    private final int[] spentByTurn;
    private final int[] zeros;
    private final int[] unreached;
    private final int[] firstCosts;
    private final int[] secondCosts;
    private final int[][] distances;
    /** Distances that have yet to take effect. */
    private final int[][] improved;

    private final Deque<int[]> spare = new ArrayDeque<>();
    private final IntStack nearer = new IntStack();
    private Agenda now;
    private Agenda next;

    LaneSearch(PilotGrid grid, Metric metric, Window window, int lanes) {
        this.grid = grid;
        this.metric = metric;
        this.window = window;
        packing = new Packing(metric, lanes);
        costs = new StepCosts(grid, metric, window, packing);
        leastCosts = new int[grid.steps.length];
        Arrays.setAll(leastCosts, metric::leastCost);
        cheapestStep = Arrays.stream(leastCosts).min().getAsInt();
        spentByTurn = new int[leastCosts.length];
        zeros = new int[packing.words];
        unreached = new int[packing.words];
        Arrays.fill(unreached, packing.inAllLanes(metric.tooFar));
        firstCosts = new int[packing.words];
        secondCosts = new int[packing.words];
        distances = new int[window.size()][];
        Arrays.fill(distances, unreached);
        distances[0] = zeros;
        improved = new int[window.size()][];
        now = new Agenda();
        next = metric.countsHops() ? new Agenda() : now;
    }

    @Override
    public void gather(int first, Keys keys, LaneValues members) {
        costs.moveTo(first);
        for (int d = 0; d < leastCosts.length; d++) next.add(0, d, 0);
        for (int hop = 1; !next.nodes.isEmpty(); hop++) {
            Job.checkpoint();
            round(hop < metric.hops);
        }
        members.clear();
        for (int node = 0; node < distances.length; node++) {
            if (distances[node] == unreached) continue;
            int[] row = members.addRow();
            for (int half = 0, lane = 0; lane < row.length; half++, lane += packing.words) {
                copyInside(keys.cells, (long) first + window.offsets[node] + lane, firstCosts);
                packing.dropTooFar(distances[node], half, firstCosts);
                System.arraycopy(firstCosts, 0, row, lane, Math.min(packing.words, row.length - lane));
            }
            if (node > 0) replace(node, unreached);
        }
    }

    private void round(boolean goOn) {
        Agenda done = now;
        now = next;
        next = done;
        for (int node = now.nodes.nextSetBit(0); node >= 0; node = now.nodes.nextSetBit(node + 1)) {
            now.nodes.clear(node);
            int arrivals = now.directions[node];
            now.directions[node] = 0;
            if (!relax(node, arrivals)) continue;
            nearer.push(node);
            if (goOn) planStepsFrom(node, arrivals);
            if (!metric.countsHops()) applyGains();
        }
        applyGains();
    }

    private void applyGains() {
        while (!nearer.isEmpty()) {
            int node = nearer.pop();
            replace(node, improved[node]);
        }
    }

    /** Tries the steps that arrive in those directions, and tells whether any lane gained. */
    private boolean relax(int node, int arrivals) {
        int[] result = spare.isEmpty() ? new int[zeros.length] : spare.pop();
        int[] best = distances[node];
        for (int left = arrivals; left != 0; left &= left - 1) {
            int[] source = prepare(node, Integer.numberOfTrailingZeros(left), firstCosts);
            if (Integer.bitCount(left) > 1) {
                left &= left - 1;
                int[] other = prepare(node, Integer.numberOfTrailingZeros(left), secondCosts);
                packing.relax(best, source, firstCosts, other, secondCosts, result);
            } else {
                packing.relax(best, source, firstCosts, result);
            }
            best = result;
        }
        boolean gained = !Arrays.equals(result, distances[node]);
        if (gained) improved[node] = result;
        else spare.push(result);
        return gained;
    }

    /** Reads the costs of a step to the node, and returns the distances at its start. */
    private int[] prepare(int node, int direction, int[] stepCosts) {
        int source = window.neighbours[node][grid.opposite(direction)];
        costs.read(source, direction, stepCosts);
        return distances[source];
    }

    private void planStepsFrom(int node, int arrivals) {
        Arrays.fill(spentByTurn, metric.tooFar);
        for (int left = arrivals; left != 0; left &= left - 1) {
            int arrival = Integer.numberOfTrailingZeros(left);
            int spent = now.leastSpent[node][arrival];
            if (spent + cheapestStep >= metric.tooFar) continue;
            for (int turn : window.turns[arrival]) spentByTurn[turn] = Math.min(spentByTurn[turn], spent);
        }
        for (int turn = 0; turn < spentByTurn.length; turn++) {
            if (spentByTurn[turn] + leastCosts[turn] < metric.tooFar) next.add(node, turn, spentByTurn[turn]);
        }
    }

    private void replace(int node, int[] newDistances) {
        if (distances[node] != unreached) spare.push(distances[node]);
        distances[node] = newDistances;
    }

    /** Leaves the lanes that are beyond the cells as they are: no path gets there. */
    private static void copyInside(int[] cells, long from, int[] out) {
        long start = Math.max(from, 0);
        long end = Math.min(from + out.length, cells.length);
        if (start < end) System.arraycopy(cells, (int) start, out, (int) (start - from), (int) (end - start));
    }

    /** The steps to try in a round, by the node at which they arrive. */
    private final class Agenda {
        final BitSet nodes = new BitSet();
        /** A bit for each direction of arrival. */
        final int[] directions = new int[window.size()];
        /** For each node and direction of arrival, the least that such a path can have cost. */
        final int[][] leastSpent = new int[window.size()][leastCosts.length];

        void add(int from, int direction, int spentBefore) {
            int node = window.neighbours[from][direction];
            int spent = spentBefore + leastCosts[direction];
            if (node <= 0 || spent >= metric.tooFar) return;
            nodes.set(node);
            boolean planned = (directions[node] >> direction & 1) != 0;
            leastSpent[node][direction] = planned ? Math.min(spent, leastSpent[node][direction]) : spent;
            directions[node] |= 1 << direction;
        }
    }
}
