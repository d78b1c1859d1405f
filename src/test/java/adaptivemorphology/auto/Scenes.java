package adaptivemorphology.auto;

import static org.junit.jupiter.api.Assertions.assertTrue;

import adaptivemorphology.commands.internal.samples.Specimen;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.image.VolumeImg;
import adaptivemorphology.core.internal.rows.Gaussian;
import adaptivemorphology.testing.Phantoms;
import adaptivemorphology.testing.Pixels;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Scenes with known answers, and the measures by which results are judged. */
final class Scenes {
    static final Specimen NUCLEI = Specimen.nuclei(256, 1);
    static final Specimen FILAMENTS = Specimen.filaments(256);

    private Scenes() {}

    static Pixels of(Volume f) {
        return Pixels.of(VolumeImg.wrap(f));
    }

    static Pixels flat(int side, int depth, double value) {
        return new Pixels(side, side, depth, new double[side * side * depth]).map(zero -> value);
    }

    static Pixels photons(Pixels means) {
        SplittableRandom chance = new SplittableRandom(1);
        return means.map(mean -> Specimen.poisson(mean, chance));
    }

    /** Dark strokes in uneven light, with a soft stain and blurred show-through. */
    static Pixels page() {
        Pixels ink = of(FILAMENTS.labels()).map(label -> Math.min(1, label));
        Pixels strokes = blurred(ink, 0.6);
        Pixels behind = blurred(ink.generate(p -> ink.get(ink.x(p) * 256 + ink.y(p))), 2.5);
        return Phantoms.rounded(Phantoms.noisy(
                ink.generate(p -> {
                    double stain = Math.exp(-(Math.pow(ink.x(p) - 70, 2) + Math.pow(ink.y(p) - 90, 2)) / 900);
                    double paper = (120 + 0.4 * ink.x(p)) * (1 - 0.4 * stain) * (1 - 0.3 * behind.get(p));
                    return paper * (1 - 0.7 * strokes.get(p));
                }),
                3,
                1));
    }

    static Pixels blurred(Pixels f, double sigma) {
        return of(Gaussian.blur(VolumeImg.read(f.image()), sigma));
    }

    static Pixels apply(AutoFilter filter, Pixels f) {
        return Pixels.of(filter.apply(f.image().withZStep(Specimen.Z_STEP)));
    }

    static double measured(AutoFilter filter, Pixels f) {
        return filter.fit(f.image()).measured();
    }

    /** Empty if there is none. */
    static String doubt(AutoFilter filter, Pixels f) {
        StringBuilder doubt = new StringBuilder();
        filter.fit(f.image()).apply(f.image(), doubt::append);
        return doubt.toString();
    }

    static double mean(Pixels f) {
        return f.inside().mapToDouble(f::get).average().orElseThrow();
    }

    static double highest(Pixels f) {
        return f.inside().mapToDouble(f::get).max().orElseThrow();
    }

    static double error(Pixels a, Pixels b) {
        return Math.sqrt(mean(a.combine(b, (one, other) -> (one - other) * (one - other))));
    }

    /** Of the pixels above 0. */
    static double dice(Pixels a, Pixels b) {
        double both = mean(a.combine(b, (one, other) -> one > 0 && other > 0 ? 2 : 0));
        return both / mean(a.combine(b, (one, other) -> (one > 0 ? 1 : 0) + (other > 0 ? 1 : 0)));
    }

    /** How many objects share more than 0.6 of their union with a true one. */
    static long matches(Pixels labels, Pixels truth) {
        double[][] shared = new double[(int) highest(labels) + 1][(int) highest(truth) + 1];
        labels.inside().forEach(p -> shared[(int) labels.get(p)][(int) truth.get(p)]++);
        long count = 0;
        for (int found = 1; found < shared.length; found++) {
            for (int real = 1; real < shared[0].length; real++) {
                int column = real;
                double sizes = Arrays.stream(shared[found]).sum()
                        + Arrays.stream(shared).mapToDouble(row -> row[column]).sum();
                if (shared[found][real] > 0.6 * (sizes - shared[found][real])) count++;
            }
        }
        return count;
    }

    static void assertAbove(double limit, double value) {
        assertTrue(value > limit, value + " should be over " + limit);
    }

    static void assertBelow(double limit, double value) {
        assertTrue(value < limit, value + " should be under " + limit);
    }
}
