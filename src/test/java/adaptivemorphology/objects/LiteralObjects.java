package adaptivemorphology.objects;

import adaptivemorphology.testing.Pixels;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/** The measures of objects, pixel by pixel as they are defined. */
final class LiteralObjects {
    private LiteralObjects() {}

    /** Blobs that touch, have holes and lie in several pieces, with gaps between their numbers. */
    static Pixels labels(Random random, int depth) {
        Pixels shape = Pixels.random(random, 17 + random.nextInt(20), 15 + random.nextInt(12), depth);
        int[][] seeds = new int[12][];
        Arrays.setAll(seeds, i -> new int[] {random.nextInt(shape.values().length), 1 + random.nextInt(9) * 30_011});
        return shape.generate(p -> Arrays.stream(seeds)
                .filter(seed -> square(shape, p, seed[0], 1) < 20 && random.nextInt(9) > 0)
                .mapToInt(seed -> seed[1])
                .findFirst()
                .orElse(0));
    }

    static double square(Pixels f, int p, int q, double zStep) {
        double dz = (f.z(p) - f.z(q)) * zStep;
        return Math.pow(f.x(p) - f.x(q), 2) + Math.pow(f.y(p) - f.y(q), 2) + dz * dz;
    }

    static int[] pixelsOf(Pixels labels, double label) {
        return IntStream.range(0, labels.values().length)
                .filter(p -> labels.get(p) == label)
                .toArray();
    }

    static Map<String, Double> row(Pixels labels, double label, Pixels grey, Pixels parents) {
        int[] own = pixelsOf(labels, label);
        double[] values = Arrays.stream(own)
                .mapToDouble(grey::get)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        double mean = Arrays.stream(values).average().orElse(Double.NaN);
        int n = values.length;
        Map<String, Double> row = new HashMap<>();
        row.put(labels.depth() > 1 ? "Volume" : "Area", (double) own.length);
        row.put("X", Arrays.stream(own).map(labels::x).average().getAsDouble() + 0.5);
        row.put("Y", Arrays.stream(own).map(labels::y).average().getAsDouble() + 0.5);
        if (labels.depth() > 1)
            row.put("Z", Arrays.stream(own).map(labels::z).average().getAsDouble());
        row.put("Mean", mean);
        row.put("Total", Arrays.stream(values).sum());
        if (n > 1) {
            row.put("Median", (values[(n - 1) / 2] + values[n / 2]) / 2);
            row.put(
                    "StdDev",
                    Math.sqrt(Arrays.stream(values)
                                    .map(v -> (v - mean) * (v - mean))
                                    .sum()
                            / (n - 1)));
            row.put("Min", values[0]);
            row.put("Max", values[n - 1]);
        }
        row.put(
                "Border",
                Arrays.stream(own)
                                .anyMatch(p -> labels.x(p) % (labels.width() - 1) == 0
                                        || labels.y(p) % (labels.height() - 1) == 0
                                        || labels.depth() > 1 && labels.z(p) % (labels.depth() - 1) == 0)
                        ? 1.0
                        : 0);
        row.put("Neighbours", (double) IntStream.range(0, labels.values().length)
                .filter(q -> labels.get(q) > 0
                        && labels.get(q) != label
                        && Arrays.stream(own).anyMatch(p -> square(labels, p, q, 1) == 1))
                .mapToDouble(labels::get)
                .distinct()
                .count());
        row.put(
                "Parent",
                Arrays.stream(own)
                        .mapToObj(parents::get)
                        .filter(parent -> parent > 0)
                        .sorted()
                        .min(Comparator.comparing(parent -> -Arrays.stream(own)
                                .filter(p -> parents.get(p) == parent)
                                .count()))
                        .orElse(0.0));
        return row;
    }

    static Pixels grown(Pixels labels, double distance, double zStep) {
        int[] taken = IntStream.range(0, labels.values().length)
                .filter(p -> labels.get(p) > 0)
                .toArray();
        return labels.generate(p -> Arrays.stream(taken)
                .boxed()
                .filter(q -> square(labels, p, q, zStep) <= distance * distance)
                .min(Comparator.<Integer>comparingDouble(q -> square(labels, p, q, zStep))
                        .thenComparingDouble(labels::get))
                .map(labels::get)
                .orElse(0.0));
    }
}
