package adaptivemorphology.oriented;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.Pilot;
import adaptivemorphology.oriented.OrientationField.Method;
import adaptivemorphology.testing.Literal;
import adaptivemorphology.testing.Pixels;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The sparse, tiled banks and their splines against dense ones. */
class LineBankTest {
    private static final double SIGMA = 0.7;
    private static final double THRESHOLD = 14.142;
    private static final Pilot PILOT = Pilot.blurred(0);
    private static final int SAMPLES = 40;
    private static final double[] WEIGHTS = IntStream.rangeClosed(-3, 3)
            .mapToDouble(d -> Math.exp(-d * d / 2.0 / SIGMA / SIGMA))
            .toArray();

    @ParameterizedTest
    @CsvSource({
        "MULTIPLE, GRADIENT, 3",
        "MULTIPLE, GRADIENT, 5",
        "MULTIPLE, GRADIENT, 9",
        "MULTIPLE, GRADIENT, 15",
        "LINE_BANK, GRADIENT, 5",
        "LINE_BANK, GRADIENT, 11",
        "LINE_BANK, CANNY, 3"
    })
    void responsesAndPeaksAreThoseOfTheDefinition(Method method, EdgeDetector edges, int length) {
        Random random = new Random(length);
        int count = 2 * (length - 1);
        OrientationField field = new OrientationField(method)
                .length(length)
                .sigma(SIGMA)
                .edgeThreshold(THRESHOLD)
                .edges(edges)
                .peak(0.4);
        int compared = 0;
        for (int[] size : new int[][] {{1, 1}, {2, 9}, {9, 3}, {12, 14}, {270, 3}, {4, 140}}) {
            Pixels f = Pixels.random(random, size[0], size[1], 1)
                    .map(value -> value + random.nextFloat())
                    .perhapsWithHoles(random);
            LiteralGradient gradient = LiteralGradient.of(f, 1);
            Pixels thin = gradient.edges(edges, THRESHOLD);
            Pixels strength = edges == EdgeDetector.GRADIENT
                    ? thin
                    : thin.filter(p -> thin.inside()
                            .filter(q -> Literal.squaredDistance(thin, p, q, 1) <= 1)
                            .mapToDouble(thin::get)
                            .max()
                            .orElseThrow());
            List<Pixels> bank = IntStream.range(0, count)
                    .mapToObj(i ->
                            response(gradient, strength, Math.PI * i / count, length / 2, method == Method.MULTIPLE))
                    .toList();
            List<GreyImage> responses = field.responses(f.image(), PILOT);
            for (int i = 0; i < count; i++) bank.get(i).assertMatches(responses.get(i), 1e-3);
            compared += comparePeaks(f, bank, field, method);
        }
        assertTrue(compared > 100, compared + " pixels have an orientation");
    }

    private static int comparePeaks(Pixels f, List<Pixels> bank, OrientationField field, Method method) {
        Orientations found = field.apply(f.image(), PILOT);
        Pixels angles = Pixels.of(found.angle(0));
        Pixels strengths = Pixels.of(found.strength());
        Pixels counts = Pixels.of(found.count());
        SignatureMap signatures = field.signatures(f.image(), PILOT);
        int compared = 0;
        int miscounted = 0;
        for (int p : f.inside().toArray()) {
            double[] samples =
                    bank.stream().mapToDouble(response -> response.get(p)).toArray();
            double[] spline = method == Method.LINE_BANK ? samples : coefficients(samples);
            double[] curve = IntStream.range(0, SAMPLES * bank.size())
                    .mapToDouble(i -> evaluate(spline, i / (double) SAMPLES))
                    .toArray();
            double highest = Arrays.stream(curve).max().orElseThrow();
            if (highest - Arrays.stream(curve).min().orElseThrow() < 0.1) continue;
            // Multiple takes no ripple of the spline, even if it is the highest.
            double least = method == Method.LINE_BANK
                    ? highest
                    : bank.stream()
                            .mapToDouble(response -> response.get(p))
                            .max()
                            .orElseThrow();
            assertTrue(strengths.get(p) > 0.999 * least && strengths.get(p) < 1.001 * highest);
            assertEquals(strengths.get(p), evaluate(spline, bank.size() * angles.get(p) / 180), 1e-3 * highest);
            if (method == Method.LINE_BANK && counts.get(p) != peaks(curve, 0.4 * highest)) miscounted++;
            if (compared++ % 50 == 0)
                assertEquals(
                        evaluate(spline, bank.size() * 37 / 180.0), signatures.at(f.x(p), f.y(p))[37], 1e-3);
        }
        // The sampled curve can miss a ripple that is nearly an inflection.
        assertTrue(miscounted <= compared / 100, miscounted + " of " + compared);
        return compared;
    }

    /** A level top is one peak. */
    private static long peaks(double[] all, double floor) {
        double[] curve = IntStream.range(0, all.length)
                .filter(i -> Math.abs(all[i] - all[(i + 1) % all.length]) > 1e-11)
                .mapToDouble(i -> all[i])
                .toArray();
        int n = curve.length;
        return Math.min(
                4,
                IntStream.range(0, n)
                        .filter(i ->
                                curve[i] > floor && curve[i] > Math.max(curve[(i + 1) % n], curve[(i + n - 1) % n]))
                        .count());
    }

    private static Pixels response(LiteralGradient gradient, Pixels edges, double angle, int half, boolean sharpened) {
        Pixels agreement = gradient.x()
                .combine(gradient.y(), (x, y) -> sharpened ? Math.max(0, Math.cos(2 * (Math.atan2(x, y) - angle))) : 1);
        double scale = Math.max(Math.abs(Math.cos(angle)), Math.sin(angle));
        IntFunction<int[]> step = k -> new int[] {
            Integer.signum(k) * (int) Math.round(Math.abs(k) * Math.cos(angle) / scale),
            Integer.signum(k) * (int) -Math.round(Math.abs(k) * Math.sin(angle) / scale)
        };
        int[][] lines = new int[edges.values().length][];
        Arrays.setAll(
                lines,
                p -> IntStream.rangeClosed(-half, half)
                        .mapToObj(step)
                        .mapToInt(d -> LiteralGradient.beside(edges, p, d[0], d[1], 0))
                        .filter(q -> q >= 0)
                        .toArray());
        Pixels opened = Literal.dilate(Literal.erode(edges.combine(agreement, (g, a) -> g * a), lines), lines)
                .combine(agreement, (g, a) -> g * Math.pow(a, Math.max(0, Math.min(5, 2 * half - 3))));
        int[] places = sharpened ? new int[] {-half, 0, half} : new int[] {0};
        return edges.filter(p -> Arrays.stream(places)
                .mapToObj(step)
                .mapToDouble(end -> blurred(opened, p, end))
                .average()
                .orElseThrow());
    }

    private static double blurred(Pixels f, int p, int[] shift) {
        double sum = 0;
        double total = 0;
        for (int i = 0; i < 49; i++) {
            int q = LiteralGradient.beside(f, p, shift[0] + i % 7 - 3, shift[1] + i / 7 - 3, 0);
            total += WEIGHTS[i % 7] * WEIGHTS[i / 7];
            if (q >= 0) sum += WEIGHTS[i % 7] * WEIGHTS[i / 7] * f.get(q);
        }
        return sum / total;
    }

    /** Solves (c[i − 1] + 4 c[i] + c[i + 1]) / 6 = samples[i] by relaxation. */
    private static double[] coefficients(double[] samples) {
        int n = samples.length;
        double[] c = new double[n];
        for (int i = 0; i < 30 * n; i++) c[i % n] = (6 * samples[i % n] - c[(i + 1) % n] - c[(i + n - 1) % n]) / 4;
        return c;
    }

    private static double evaluate(double[] c, double position) {
        double sum = 0;
        for (int i = (int) position - 1; i <= (int) position + 2; i++) {
            double d = Math.abs(position - i);
            sum += c[Math.floorMod(i, c.length)]
                    * (d < 1 ? 2.0 / 3 - d * d + d * d * d / 2 : (2 - d) * (2 - d) * (2 - d) / 6);
        }
        return sum;
    }
}
