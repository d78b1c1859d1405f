package adaptivemorphology.oriented;

import adaptivemorphology.oriented.LiteralEllipses.Ellipse;
import adaptivemorphology.testing.Literal;
import adaptivemorphology.testing.Pixels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The operators by given ellipses, written as they are defined. */
final class LiteralOperators {
    private static final int UNION = -1;

    private final Pixels shape;
    private final List<List<Ellipse>> ellipses;
    private final Profile profile;
    private final double time;
    private final Map<Integer, List<Map<Integer, Double>>> known = new HashMap<>();
    private final Map<Integer, List<Map<Integer, Double>>> longSteps = new HashMap<>();

    LiteralOperators(Pixels shape, List<List<Ellipse>> ellipses, Profile profile, double time) {
        this.shape = shape;
        this.ellipses = ellipses;
        this.profile = profile;
        this.time = time;
    }

    Pixels apply(Pixels f, boolean dilation) {
        return apply(f, dilation, UNION);
    }

    Pixels filter(Pixels f, boolean closing, Combination combination) {
        int ranks = ellipses.stream().mapToInt(List::size).max().orElseThrow();
        return (combination == Combination.UNION || ranks == 1 ? IntStream.of(UNION) : IntStream.range(0, ranks))
                .mapToObj(rank -> apply(apply(f, closing, rank), !closing, rank))
                .reduce((a, b) -> a.combine(b, closing ? Math::min : Math::max))
                .orElseThrow();
    }

    private Pixels apply(Pixels f, boolean dilation, int rank) {
        List<Map<Integer, Double>> depths = known.computeIfAbsent(
                rank,
                key -> IntStream.range(0, ellipses.size())
                        .mapToObj(p -> depths(p, rank))
                        .toList());
        boolean readsOwn = dilation != (profile == Profile.FLAT);
        double[] out = f.values().clone();
        f.inside()
                .forEach(p -> depths.get(p).forEach((q, depth) -> {
                    int to = readsOwn ? p : q;
                    double value = f.get(p + q - to);
                    out[to] = dilation ? Math.max(out[to], value - depth) : Math.min(out[to], value + depth);
                }));
        return f.generate(p -> out[p]);
    }

    /** Minus the structuring function of p, at the pixels that it covers. */
    private Map<Integer, Double> depths(int p, int rank) {
        Map<Integer, Double> forms = profile == Profile.GEODESIC ? paths(p, rank) : forms(p, rank);
        forms.values().removeIf(form -> form > (profile == Profile.FLAT ? 1 : 510 * time) + 1e-7);
        forms.replaceAll((q, form) -> profile == Profile.FLAT ? 0 : form / 2 / time);
        return forms;
    }

    private Map<Integer, Double> forms(int p, int rank) {
        Map<Integer, Double> forms = new HashMap<>();
        shape.inside()
                .filter(q -> Literal.squaredDistance(shape, p, q, 0) < 20 * 20)
                .forEach(q -> forms.put(
                        q, form(p, rank, shape.x(q) - shape.x(p), shape.y(q) - shape.y(p), shape.z(q) - shape.z(p))));
        return forms;
    }

    private double form(int p, int rank, int dx, int dy, int dz) {
        List<Ellipse> own = ellipses.get(p);
        if (rank != UNION) return own.get(rank < own.size() ? rank : 0).form(dx, dy, dz);
        DoubleStream each = own.stream().mapToDouble(ellipse -> ellipse.form(dx, dy, dz));
        return profile == Profile.FLAT ? each.min().orElseThrow() : each.sum();
    }

    /** Squared distances, by Dijkstra's algorithm on the 16 neighbours and the long steps. */
    private Map<Integer, Double> paths(int source, int rank) {
        Map<Integer, Double> squares = new HashMap<>();
        PriorityQueue<Map.Entry<Integer, Double>> queue = new PriorityQueue<>(Map.Entry.comparingByValue());
        for (queue.add(Map.entry(source, 0.0)); !queue.isEmpty(); ) {
            int p = queue.peek().getKey();
            double distance = queue.poll().getValue();
            if (distance * distance > 510 * time || squares.putIfAbsent(p, distance * distance) != null) continue;
            for (int i = 0; i < 25; i++) {
                int dx = i % 5 - 2;
                int dy = i / 5 - 2;
                int q = LiteralGradient.beside(shape, p, dx, dy, 0);
                if (q < 0 || dx % 2 == 0 && dy % 2 == 0 || Math.abs(dx * dy) == 2 && isWalled(p, dx, dy)) continue;
                queue.add(Map.entry(
                        q, distance + (Math.sqrt(form(p, rank, dx, dy, 0)) + Math.sqrt(form(q, rank, dx, dy, 0))) / 2));
            }
            longSteps
                    .computeIfAbsent(rank, this::longSteps)
                    .get(p)
                    .forEach((q, length) -> queue.add(Map.entry(q, distance + length)));
        }
        return squares;
    }

    /** For each pixel, where they lead and how long they are. Those of a pixel fill every gap of over 36°. */
    private List<Map<Integer, Double>> longSteps(int rank) {
        List<Map<Integer, Double>> steps = ellipses.stream()
                .<Map<Integer, Double>>map(own -> new HashMap<>())
                .toList();
        shape.inside().forEach(p -> {
            List<int[]> fan = new ArrayList<>();
            for (int i = 0; i < 9; i++)
                fan.add(new int[] {new int[] {1, 2, 1, 1, 0, -1, -1, -2, -1}[i], "011212110".charAt(i) - '0'});
            for (int i = 1; i < fan.size(); i++) {
                int[] u = fan.get(i - 1);
                int[] v = fan.get(i);
                double product =
                        (form(p, rank, u[0] + v[0], u[1] + v[1], 0) - form(p, rank, u[0] - v[0], u[1] - v[1], 0)) / 4;
                if (product >= 0.809 * Math.sqrt(form(p, rank, u[0], u[1], 0) * form(p, rank, v[0], v[1], 0))) continue;
                int[] sum = {u[0] + v[0], u[1] + v[1]};
                fan.add(i--, sum);
                for (int start : new int[] {p, LiteralGradient.beside(shape, p, -sum[0], -sum[1], 0)}) {
                    int n = Math.max(Math.abs(sum[0]), sum[1]);
                    int[] passed = IntStream.rangeClosed(0, n)
                            .map(k -> start < 0
                                    ? -1
                                    : LiteralGradient.beside(
                                            shape,
                                            start,
                                            (int) Math.round((double) k * sum[0] / n),
                                            (int) Math.round((double) k * sum[1] / n),
                                            0))
                            .toArray();
                    if (Arrays.stream(passed).anyMatch(q -> q < 0)) continue;
                    double length = Arrays.stream(passed)
                            .mapToDouble(q -> Math.sqrt(form(q, rank, sum[0], sum[1], 0)))
                            .average()
                            .orElseThrow();
                    steps.get(start).put(passed[n], length);
                    steps.get(passed[n]).put(start, length);
                }
            }
        });
        return steps;
    }

    private boolean isWalled(int p, int dx, int dy) {
        return LiteralGradient.beside(shape, p, dx / 2, dy / 2, 0) < 0
                && LiteralGradient.beside(shape, p, dx - dx / 2, dy - dy / 2, 0) < 0;
    }
}
