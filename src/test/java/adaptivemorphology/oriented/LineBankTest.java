package adaptivemorphology.oriented;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import adaptivemorphology.core.internal.image.VolumeImg;
import adaptivemorphology.core.internal.rows.Gaussian;
import adaptivemorphology.testing.Literal;
import adaptivemorphology.testing.Pixels;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The sparse, tiled bank and its spline against dense ones. */
class LineBankTest {
    private static final int HALF = 2;
    private static final int COUNT = 4 * HALF;
    private static final double SIGMA = 0.7;

    @Test
    void theStrongestPeakIsThatOfTheDefinition() {
        Random random = new Random(1);
        int compared = 0;
        for (int[] size : new int[][] {{1, 1}, {2, 9}, {9, 3}, {12, 14}, {270, 8}, {8, 140}}) {
            Pixels f = Pixels.random(random, size[0], size[1], 1).perhapsWithHoles(random);
            Gradient gradient = new Gradient(VolumeImg.read(f.image()), 4);
            Directions found = LineBank.directions(gradient, 2 * HALF + 1, SIGMA);
            List<Pixels> bank = IntStream.range(0, COUNT)
                    .mapToObj(i -> response(f, gradient, Math.PI * i / COUNT))
                    .toList();
            for (int p : f.inside().toArray()) {
                double[] spline = coefficients(
                        bank.stream().mapToDouble(response -> response.get(p)).toArray());
                double highest = IntStream.range(0, 50 * COUNT)
                        .mapToDouble(i -> evaluate(spline, i / 50.0))
                        .max()
                        .orElseThrow();
                if (highest < 0.1) continue;
                double angle = COUNT * Directions.halfTurns(found.ranks[0].row(f.y(p))[f.x(p)]);
                assertEquals(highest, found.strength[f.y(p)][f.x(p)], 1e-3 * highest);
                assertEquals(highest, evaluate(spline, angle), 1e-3 * highest);
                compared++;
            }
        }
        assertTrue(compared > 1000);
    }

    private static Pixels response(Pixels f, Gradient gradient, double angle) {
        Pixels gx = Pixels.of(VolumeImg.wrap(gradient.components[0]));
        Pixels gy = Pixels.of(VolumeImg.wrap(gradient.components[1]));
        Pixels agreement = f.filter(p -> Math.max(0, Math.cos(2 * (Math.atan2(gx.get(p), gy.get(p)) - angle))));
        Pixels aligned = gx.combine(gy, Math::hypot)
                .map(g -> g > gradient.threshold ? g : 0)
                .combine(agreement, (g, a) -> g * a);
        double scale = Math.max(Math.abs(Math.cos(angle)), Math.sin(angle));
        IntFunction<int[]> step = k ->
                new int[] {(int) Math.round(k * Math.cos(angle) / scale), (int) Math.round(-k * Math.sin(angle) / scale)
                };
        int[][] lines = new int[f.values().length][];
        Arrays.setAll(
                lines,
                p -> IntStream.rangeClosed(-HALF, HALF)
                        .mapToObj(step)
                        .mapToInt(d -> pixel(f, f.x(p) + d[0], f.y(p) + d[1]))
                        .filter(q -> q >= 0)
                        .toArray());
        Pixels opened = Literal.dilate(Literal.erode(aligned, lines), lines).combine(agreement, (g, a) -> g * a);
        float[] weights = Gaussian.weights(SIGMA);
        return f.filter(p -> {
            double sum = 0;
            for (int side = -HALF; side <= HALF; side += HALF) {
                int[] end = step.apply(side);
                for (int dy = 1 - weights.length; dy < weights.length; dy++) {
                    for (int dx = 1 - weights.length; dx < weights.length; dx++) {
                        int q = pixel(f, f.x(p) + end[0] + dx, f.y(p) + end[1] + dy);
                        if (q >= 0) sum += opened.get(q) * weights[Math.abs(dx)] * weights[Math.abs(dy)] / 3;
                    }
                }
            }
            return sum;
        });
    }

    private static int pixel(Pixels f, int x, int y) {
        boolean inside = x >= 0 && x < f.width() && y >= 0 && y < f.height();
        return inside && Double.isFinite(f.get(y * f.width() + x)) ? y * f.width() + x : -1;
    }

    /** Solves (c[i − 1] + 4 c[i] + c[i + 1]) / 6 = samples[i] by relaxation. */
    private static double[] coefficients(double[] samples) {
        double[] c = new double[COUNT];
        for (int i = 0; i < 30 * COUNT; i++)
            c[i % COUNT] = (6 * samples[i % COUNT] - c[(i + 1) % COUNT] - c[(i + COUNT - 1) % COUNT]) / 4;
        return c;
    }

    private static double evaluate(double[] c, double position) {
        double sum = 0;
        for (int i = (int) position - 1; i <= (int) position + 2; i++) {
            double d = Math.abs(position - i);
            sum += c[Math.floorMod(i, COUNT)]
                    * (d < 1 ? 2.0 / 3 - d * d + d * d * d / 2 : (2 - d) * (2 - d) * (2 - d) / 6);
        }
        return sum;
    }
}
