package adaptivemorphology.amoeba;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The amoeba of a flat pilot, which contains all others, as a graph. Nodes go outwards from 0, the centre. */
final class Window {
    /** Beyond this many nodes, too few lanes fit the cache for vectors to pay. */
    private static final int MOST_NODES = 8192;

    /** For each node, its {dx, dy, dz} from the centre. */
    final int[][] positions;
    /** For each node, its distance from the centre in cells of the lattice. */
    final int[] offsets;
    /** For each node and direction, the node there; −1 if there is none. */
    final int[][] neighbours;
    /** For each direction, those in which a cheapest path may go on after it. */
    final int[][] turns;

    private Window(PilotGrid grid, Metric metric, List<List<Integer>> nodes) {
        Map<List<Integer>, Integer> indices = new HashMap<>();
        for (List<Integer> node : nodes) indices.put(node, indices.size());
        positions = nodes.stream()
                .map(node -> node.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
        neighbours = nodes.stream()
                .map(node -> Arrays.stream(grid.steps)
                        .mapToInt(step -> indices.getOrDefault(moved(node, step), -1))
                        .toArray())
                .toArray(int[][]::new);
        offsets = Arrays.stream(positions).mapToInt(grid::offset).toArray();
        turns = IntStream.range(0, grid.steps.length)
                .mapToObj(first -> IntStream.range(0, grid.steps.length)
                        .filter(second -> mayFollow(grid, metric, first, second))
                        .toArray())
                .toArray(int[][]::new);
    }

    /** The window, or null if it is too large. */
    static Window of(PilotGrid grid, Metric metric) {
        List<List<Integer>> nodes = new ArrayList<>();
        Map<List<Integer>, Integer> costs = new HashMap<>();
        nodes.add(Arrays.asList(0, 0, 0));
        costs.put(nodes.get(0), 0);
        // Breadth first is enough: on a flat pilot, a cheapest path has the fewest steps.
        for (int hop = 0, next = 0; hop < metric.hops && next < nodes.size(); hop++) {
            for (int end = nodes.size(); next < end; next++) {
                for (int d = 0; d < grid.steps.length; d++) {
                    List<Integer> node = moved(nodes.get(next), grid.steps[d]);
                    int cost = costs.get(nodes.get(next)) + metric.leastCost(d);
                    if (cost >= metric.tooFar || !fits(node, grid)) continue;
                    if (!costs.containsKey(node)) nodes.add(node);
                    costs.merge(node, cost, Math::min);
                }
                if (nodes.size() > MOST_NODES) return null;
            }
        }
        nodes.sort(Comparator.comparing(costs::get));
        return new Window(grid, metric, nodes);
    }

    private static boolean fits(List<Integer> node, PilotGrid grid) {
        return IntStream.range(0, 3).allMatch(axis -> Math.abs(node.get(axis)) < grid.size[axis]);
    }

    private static List<Integer> moved(List<Integer> node, int[] step) {
        return Arrays.asList(node.get(0) + step[0], node.get(1) + step[1], node.get(2) + step[2]);
    }

    private static boolean mayFollow(PilotGrid grid, Metric metric, int first, int second) {
        int[] offsets = grid.lattice.neighbours;
        int direct = Arrays.binarySearch(offsets, offsets[first] + offsets[second]);
        return second != grid.opposite(first) && (direct < 0 || !metric.isDetour(first, second, direct));
    }

    int size() {
        return offsets.length;
    }

    /**
     * With this many planes to a task, the costs of a plane are worked out twice, not once for each that it reaches.
     */
    int planesInGroup() {
        return Math.max(1, 2 * reach(2));
    }

    /** How far the window reaches along an axis. */
    int reach(int axis) {
        return Arrays.stream(positions).mapToInt(p -> p[axis]).max().orElse(0);
    }
}
