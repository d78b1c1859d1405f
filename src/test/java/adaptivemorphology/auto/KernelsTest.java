package adaptivemorphology.auto;

import adaptivemorphology.amoeba.internal.AmoebaMean;
import adaptivemorphology.core.internal.element.Cuboid;
import adaptivemorphology.core.internal.element.Depth;
import adaptivemorphology.core.internal.image.Box;
import adaptivemorphology.core.internal.image.Labels;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.image.VolumeImg;
import adaptivemorphology.core.internal.lattice.Domes;
import adaptivemorphology.core.internal.lattice.Masks;
import adaptivemorphology.core.internal.rows.Gaussian;
import adaptivemorphology.core.internal.rows.PerPixel;
import adaptivemorphology.core.internal.rows.Slope;
import adaptivemorphology.core.internal.rows.Smooth;
import adaptivemorphology.graph.internal.PatchMean;
import adaptivemorphology.oriented.internal.Ridges;
import adaptivemorphology.testing.Pixels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The fast kernels under the Auto filters, against their definitions. */
class KernelsTest {
    private static final double Z_STEP = 1.5;

    private static Volume volume(Pixels f) {
        return VolumeImg.read(f.image().withZStep(Z_STEP));
    }

    private static void onRandomImages(BiConsumer<Pixels, Random> check) {
        Random random = new Random(1);
        for (int i = 0; i < 12; i++)
            check.accept(i % 3 == 0 ? Pixels.randomVolume(random, 6) : Pixels.randomPlane(random, 12), random);
        check.accept(Pixels.random(random, 3, 70, 1), random);
    }

    /** The border repeats. */
    private static double at(Pixels f, int p, int dx, int dy, int dz) {
        int x = Math.max(0, Math.min(f.width() - 1, f.x(p) + dx));
        int y = Math.max(0, Math.min(f.height() - 1, f.y(p) + dy));
        return f.get((Math.max(0, Math.min(f.depth() - 1, f.z(p) + dz)) * f.height() + y) * f.width() + x);
    }

    private static double distance(Pixels f, int p, int q) {
        return Math.hypot(Math.hypot(f.x(p) - f.x(q), f.y(p) - f.y(q)), Z_STEP * (f.z(p) - f.z(q)));
    }

    private static Pixels weightedMeans(Pixels f, double radius, BiFunction<Integer, Integer, Double> weight) {
        return f.filter(p -> {
            double sum = f.get(p);
            double total = 1;
            for (int q :
                    f.inside().filter(q -> q != p && distance(f, p, q) < radius).toArray()) {
                double w = weight.apply(p, q);
                sum += w * f.get(q);
                total += w;
            }
            return sum / total;
        });
    }

    @Test
    void thePatchMeanHasNoSeamsBetweenItsTiles() {
        for (int[] size : new int[][] {{1050, 80, 1}, {14, 70, 26}}) {
            Volume f = volume(Pixels.random(new Random(1), size[0], size[1], size[2]));
            Box part = Box.between(3, 5, size[2] / 9, size[0], size[1], size[2]);
            Volume cut = f.read(part);
            Box inner = Box.between(9, 9, size[2] / 9, part.width, part.height, part.depth);
            Scenes.of(PatchMean.of(f, f, 4.2, 90).read(part).read(inner))
                    .assertMatches(Scenes.of(PatchMean.of(cut, cut, 4.2, 90).read(inner)), 0);
        }
    }

    @Test
    void patchMean() {
        onRandomImages((pilot, random) -> {
            Pixels f = pilot.map(value -> random.nextInt(100)).perhapsWithHoles(random);
            Pixels expected = weightedMeans(f, 2.5, (p, q) -> {
                double d = distance(f, p, q);
                double sum = 0;
                for (int patch = 0; patch < 25; patch++) {
                    double squares = 0;
                    for (int pixel = 0; pixel < 25; pixel++) {
                        int dx = patch % 5 + pixel % 5 - 4;
                        int dy = patch / 5 + pixel / 5 - 4;
                        squares += Math.pow(at(pilot, p, dx, dy, 0) - at(pilot, q, dx, dy, 0), 2) / 25;
                    }
                    sum += Math.pow(Math.max(0, 1 - squares / Math.pow(50 * (1 + 0.3 / d), 2) / 8), 8) / 25;
                }
                return sum * Math.pow(1 + d * d / 9, -0.8);
            });
            expected.assertMatches(Scenes.of(PatchMean.of(volume(f), volume(pilot), 2.5, 50)), 1e-3);
        });
    }

    private static double budgetLeft(Pixels f, Pixels pilot, int p, int q) {
        if (p == q || !Double.isFinite(f.get(q))) return p == q ? 1 : 0;
        int[] d = {f.x(q) - f.x(p), f.y(q) - f.y(p), f.z(q) - f.z(p)};
        double best = 0;
        for (int least : new int[] {1, Arrays.stream(d).map(Math::abs).max().orElseThrow()}) {
            int[] step = Arrays.stream(d)
                    .map(v -> Math.abs(v) >= least ? Integer.signum(v) : 0)
                    .toArray();
            int before = q - step[0] - f.width() * (step[1] + f.height() * step[2]);
            double cost = distance(f, before, q) / 4.2 + Math.abs(pilot.get(q) - pilot.get(before)) / 200;
            best = Math.max(best, budgetLeft(f, pilot, p, before) - cost);
        }
        return best;
    }

    @Test
    void amoebaMean() {
        onRandomImages((pilot, random) -> {
            Pixels f = pilot.map(value -> random.nextInt(100)).perhapsWithHoles(random);
            weightedMeans(f, 4.2, (p, q) -> budgetLeft(f, pilot, p, q))
                    .assertMatches(Scenes.of(AmoebaMean.of(volume(f), volume(pilot), 4.2, 200)), 1e-3);
        });
    }

    /** Of five pixels on a segment: its middle, its ends, and halfway between. A short segment has only three. */
    private static Pixels alongLine(
            Pixels f, double angle, double halfLength, ToDoubleFunction<DoubleStream> statistic) {
        double longest = Math.max(Math.abs(Math.cos(angle)), Math.abs(Math.sin(angle)));
        double end = Math.max(1, Math.round(halfLength * longest));
        return f.generate(p -> statistic.applyAsDouble(DoubleStream.of(-1, -0.5, 0, 0.5, 1)
                .map(share -> Math.rint(share * end) + 0.0)
                .distinct()
                .map(i -> at(
                        f,
                        p,
                        (int) Math.rint(i * Math.cos(angle) / longest),
                        (int) Math.rint(i * Math.sin(angle) / longest),
                        0))));
    }

    private static Pixels opened(Pixels f, double angle, double halfLength) {
        Pixels eroded = alongLine(f, angle, halfLength, values -> values.min().orElseThrow());
        return alongLine(eroded, angle, halfLength, values -> values.max().orElseThrow());
    }

    private static Pixels ridgesAlong(Pixels f, double angle, double width) {
        Pixels mean = alongLine(f, angle, width / 2, values -> values.average().orElseThrow());
        Pixels narrow = opened(mean, angle + Math.PI / 2, width / 2);
        Pixels wide = opened(mean, angle + Math.PI / 2, 1.5 * width);
        Pixels thin = f.generate(p -> 1.7 * mean.get(p) - narrow.get(p) - 0.7 * wide.get(p));
        Pixels along =
                alongLine(thin, angle, 1.5 * width, values -> values.average().orElseThrow());
        return opened(thin, angle, 1.5 * width).combine(along, Double::sum);
    }

    @Test
    void ridges() {
        Pixels f = Pixels.random(new Random(1), 25, 19, 1);
        Pixels best = f.map(value -> 0);
        Pixels g = Scenes.flat(42, 1, 0);
        for (int i = 0; i < 12; i++) {
            double angle = Math.PI * i / 12;
            Pixels line = g.generate(p -> (g.y(p) - 21) * Math.cos(angle) - (g.x(p) - 21) * Math.sin(angle) - 0.25)
                    .map(across -> Math.exp(-Math.pow(across / 2.1, 2)));
            Pixels weights = g.generate(
                    p -> Math.abs(g.x(p) - 21) > 7 || Math.abs(g.y(p) - 21) > 7 ? 0 : Math.pow(line.get(p), 2));
            double gain = Scenes.mean(weights.combine(line, (a, b) -> a * b))
                    / Scenes.mean(weights.combine(ridgesAlong(line, angle, 4.2), (a, b) -> a * b));
            best = best.combine(ridgesAlong(f, angle, 4.2), (known, response) -> Math.max(known, gain * response));
        }
        best.assertMatches(Scenes.of(Ridges.of(volume(f), 4.2)), 1e-3);
    }

    @Test
    void cuboidsSlopesAndDepths() {
        onRandomImages((whole, random) -> {
            Pixels f = whole.perhapsWithHoles(random);
            f.filter(p -> f.inside()
                            .filter(q -> Math.abs(f.x(p) - f.x(q)) <= 3
                                    && Math.abs(f.y(p) - f.y(q)) <= 3
                                    && Math.abs(f.z(p) - f.z(q)) <= 2)
                            .mapToDouble(f::get)
                            .min()
                            .orElseThrow())
                    .assertMatches(Scenes.of(Cuboid.erode(volume(f), 3)), 0);
            whole.generate(p -> Math.hypot(
                                    Math.hypot(
                                            at(whole, p, 1, 0, 0) - at(whole, p, -1, 0, 0),
                                            at(whole, p, 0, 1, 0) - at(whole, p, 0, -1, 0)),
                                    (at(whole, p, 0, 0, 1) - at(whole, p, 0, 0, -1)) / Z_STEP)
                            / 2)
                    .assertMatches(Scenes.of(Slope.of(volume(whole))), 1e-3);
            Pixels mask = f.map(value -> value > 70 ? 1 : 0);
            mask.filter(p -> mask.inside()
                            .filter(q -> mask.get(q) == 0)
                            .mapToDouble(q -> distance(f, p, q))
                            .reduce(3, Math::min))
                    .assertMatches(Scenes.of(Depth.of(volume(mask), 3)), 1e-5);
        });
    }

    @Test
    void anOverhangingOpeningFollowsASlopeToTheBorder() {
        Pixels shape = Scenes.flat(20, 1, 0);
        Pixels slope = shape.generate(p -> shape.x(p) + 2 * shape.y(p));
        slope.assertMatches(Scenes.of(Cuboid.openOverCorners(volume(slope), 4)), 0);
        Pixels corner = shape.generate(p -> shape.x(p) < 3 && shape.y(p) < 3 ? 9 : 0);
        shape.assertMatches(Scenes.of(Cuboid.openOverSides(volume(corner), 4)), 0);
        Pixels strip = shape.generate(p -> shape.y(p) < 1 ? 9 : 0);
        strip.assertMatches(Scenes.of(Cuboid.openOverSides(volume(strip), 4)), 0);
    }

    @Test
    void aWideBlurIsNearlyGaussianAndStaysInPlace() {
        for (int depth : new int[] {1, 64}) {
            Pixels shape = Scenes.flat(96, depth, 0);
            Pixels ball = shape.generate(p -> distance(shape, p, (depth / 2 * 96 + 45) * 96 + 50) < 12 ? 100 : 0);
            Scenes.of(Gaussian.blur(volume(ball), 8)).assertMatches(Scenes.of(Smooth.blur(volume(ball), 8)), 4);
        }
    }

    @Test
    void masksLoseSmallClosedGapsAndKeepWhatIsNearASeed() {
        Pixels mask = Pixels.plane(7, 1, 1, 1, 1, 1, 1, 1, 0, 1, 0, 1, 0, 0, 1, 1, 1, 1, 1, 1, 1, 1);
        mask.generate(p -> p == 9 ? 1 : mask.get(p)).assertMatches(Scenes.of(Masks.withoutGaps(volume(mask), 3, 1)), 0);
        Pixels.plane(8, 0, 0, 1, 1, 1, 1, 0, 0)
                .assertMatches(Scenes.of(Masks.nearSeeds(volume(Pixels.plane(8, 1, 0, 1, 2, 1, 1, 1, 0)), 2)), 0);
    }

    @ParameterizedTest
    @CsvSource({"0.5, 9, 11122330044", "2, 9, 11111220033", "2, 2, 11122330044", "Infinity, 9, 11111110022"})
    void aSummitJoinsAHigherOneThatIsNearAcrossAShallowPass(float dip, int steps, String expected) {
        Volume relief = volume(Pixels.plane(11, 2, 9, 5, 5.5, 6, 1, 8, 0, 0, 3, 3));
        Pixels.plane(11, expected.chars().mapToDouble(digit -> digit - '0').toArray())
                .assertMatches(
                        Scenes.of(Labels.inOrderWithin(Domes.of(relief, relief, dip, steps), relief.bounds())), 0);
    }

    @Test
    void pixelsClimbTheirOwnHillForSoManySteps() {
        Volume relief = volume(Pixels.plane(9, 1, 2, 3, 4, 9, 2, 3, 4, 0));
        Pixels.plane(9, 1, 4, 9, 9, 9, 9, 4, 4, 0)
                .assertMatches(Scenes.of(Domes.climbed(relief, PerPixel.map(relief, any -> 1), 2)), 0);
    }

    @Test
    void gapsAreFilledAsTheirDefinitionSays() {
        onRandomImages((whole, random) -> {
            Pixels mask = whole.map(value -> value > 90 ? 1 : 0).perhapsWithHoles(random);
            mask.filter(p -> mask.get(p) > 0 || isInSmallGap(mask, p) ? 1 : 0)
                    .assertMatches(Scenes.of(Masks.withoutGaps(volume(mask), 3, 4)), 0);
        });
    }

    /** At most 4 pixels within 3×3, with the mask on all four sides of each. */
    private static boolean isInSmallGap(Pixels mask, int start) {
        List<Integer> gap = new ArrayList<>(List.of(start));
        for (int i = 0; i < gap.size(); i++) {
            int p = gap.get(i);
            int[] sides = mask.inside()
                    .filter(q -> mask.z(q) == mask.z(p) && distance(mask, p, q) == 1)
                    .toArray();
            if (sides.length < 4) return false;
            Arrays.stream(sides)
                    .filter(q -> mask.get(q) == 0 && !gap.contains(q))
                    .forEach(gap::add);
        }
        return gap.size() <= 4
                && gap.stream()
                        .allMatch(p ->
                                gap.stream().allMatch(q -> mask.x(p) - mask.x(q) < 3 && mask.y(p) - mask.y(q) < 3));
    }
}
