package adaptivemorphology.amoeba;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import adaptivemorphology.core.ElementMap;
import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.Grid;
import adaptivemorphology.core.Operation;
import adaptivemorphology.testing.Literal;
import adaptivemorphology.testing.Pixels;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;

/** Amoebas and their statistics, written as they are defined. */
final class LiteralAmoebas {
    private LiteralAmoebas() {}

    interface Weight {
        double of(int p, int q);
    }

    /** The Square grid, without the pixels that are holes in the image or the pilot. */
    static int[][] grid(Pixels f, Pixels pilot) {
        Pixels both = f.combine(pilot, Double::sum);
        int[][] neighbours = Literal.neighbours(Grid.SQUARE, both);
        Arrays.setAll(neighbours, p -> Double.isFinite(both.get(p)) ? neighbours[p] : new int[0]);
        return neighbours;
    }

    /** Kruskal's algorithm; the stable sort keeps equal edges in the order of their ends. */
    static int[][] spanningTree(int[][] grid, Weight weight) {
        List<int[]> edges = IntStream.range(0, grid.length)
                .boxed()
                .flatMap(p -> Arrays.stream(grid[p]).filter(q -> q > p).mapToObj(q -> new int[] {p, q}))
                .sorted(Comparator.comparingDouble(edge -> weight.of(edge[0], edge[1])))
                .toList();
        int[] labels = IntStream.range(0, grid.length).toArray();
        boolean[][] linked = new boolean[grid.length][grid.length];
        for (int[] edge : edges) {
            int one = labels[edge[0]];
            int other = labels[edge[1]];
            if (one == other) continue;
            Arrays.setAll(labels, p -> labels[p] == one ? other : labels[p]);
            linked[edge[0]][edge[1]] = true;
            linked[edge[1]][edge[0]] = true;
        }
        int[][] tree = new int[grid.length][];
        Arrays.setAll(
                tree, p -> Arrays.stream(grid[p]).filter(q -> linked[p][q]).toArray());
        return tree;
    }

    /** For each pixel, those that a path of at most that many edges reaches within the radius. */
    static int[][] amoebas(int[][] graph, Weight weight, DoubleBinaryOperator norm, int hops, double radius) {
        double[][] weights = new double[graph.length][];
        Arrays.setAll(
                weights,
                p -> Arrays.stream(graph[p]).mapToDouble(q -> weight.of(p, q)).toArray());
        int[][] amoebas = new int[graph.length][];
        for (int centre = 0; centre < graph.length; centre++) {
            double[] cost = new double[graph.length];
            Arrays.fill(cost, Double.POSITIVE_INFINITY);
            cost[centre] = 0;
            double[] before = null;
            for (int hop = 0; hop < hops && !Arrays.equals(before, cost); hop++) {
                before = cost.clone();
                for (int p = 0; p < graph.length; p++) {
                    for (int i = 0; before[p] <= radius && i < graph[p].length; i++) {
                        cost[graph[p][i]] = Math.min(cost[graph[p][i]], norm.applyAsDouble(before[p], weights[p][i]));
                    }
                }
            }
            amoebas[centre] = IntStream.range(0, graph.length)
                    .filter(q -> cost[q] <= radius)
                    .toArray();
        }
        return amoebas;
    }

    /** Asserts that the filter has these amoebas, and takes every statistic over them. */
    static void assertUses(int[][] amoebas, AbstractAmoebaFilter filter, Pixels f, GreyImage image) {
        ElementMap elements = filter.elements(image);
        for (int p = 0; p < amoebas.length; p++) {
            int[] actual = elements.at(f.x(p), f.y(p), f.z(p)).stream()
                    .mapToInt(q -> q[0] + f.width() * (q[1] + f.height() * q[2]))
                    .sorted()
                    .toArray();
            assertArrayEquals(Double.isFinite(f.get(p)) ? amoebas[p] : new int[0], actual);
        }
        double[][] sorted = Arrays.stream(amoebas)
                .map(amoeba ->
                        Arrays.stream(amoeba).mapToDouble(f::get).sorted().toArray())
                .toArray(double[][]::new);
        Pixels eroded = Literal.erode(f, amoebas);
        Pixels dilated = Literal.dilate(f, amoebas);
        eroded.assertMatches(filter.apply(Operation.EROSION, image), 0);
        dilated.assertMatches(filter.apply(Operation.DILATION, image), 0);
        dilated.combine(eroded, (a, b) -> a - b).assertMatches(filter.apply(Operation.GRADIENT, image), 1e-4);
        f.filter(p -> Arrays.stream(sorted[p]).average().orElseThrow()).assertMatches(filter.mean(image), 1e-4);
        f.filter(p -> (float) ((sorted[p][(sorted[p].length - 1) / 2] + sorted[p][sorted[p].length / 2]) / 2))
                .assertMatches(filter.median(image), 0);
    }
}
