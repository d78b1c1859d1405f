package adaptivemorphology.testing;

import adaptivemorphology.graph.Graph;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A graph with its edges written out, and random values at its vertices. */
public record RandomGraph(Graph graph, int[][] neighbours, Pixels values) {
    /** From sparse to full of triangles, with loops and repeated edges among those given, and perhaps with holes. */
    public static RandomGraph of(Random random) {
        int size = 1 + random.nextInt(40);
        int[] from = random.ints(random.nextInt(4 * size), 0, size).toArray();
        int[] to = Arrays.stream(from).map(v -> (v + random.nextInt(7)) % size).toArray();
        Pixels values = Pixels.random(random, size, 1, 1).perhapsWithHoles(random);
        int[][] neighbours = new int[size][];
        Arrays.setAll(
                neighbours,
                v -> IntStream.range(0, from.length)
                        .map(e -> from[e] == v ? to[e] : to[e] == v ? from[e] : v)
                        .filter(other -> other != v)
                        .distinct()
                        .sorted()
                        .toArray());
        return new RandomGraph(Graph.ofEdges(size, from, to), neighbours, values);
    }

    /** The neighbours, without the vertices that are holes in the values or in that other image. */
    public int[][] neighboursIn(Pixels other) {
        IntPredicate inside = v -> Double.isFinite(values.get(v) + other.get(v));
        return IntStream.range(0, neighbours.length)
                .mapToObj(v -> Arrays.stream(neighbours[v])
                        .filter(q -> inside.test(v) && inside.test(q))
                        .toArray())
                .toArray(int[][]::new);
    }
}
