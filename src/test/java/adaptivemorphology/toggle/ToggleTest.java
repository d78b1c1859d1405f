package adaptivemorphology.toggle;

import static org.junit.jupiter.api.Assertions.assertEquals;

import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.Grid;
import adaptivemorphology.testing.Laws;
import adaptivemorphology.testing.Literal;
import adaptivemorphology.testing.Pixels;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ToggleTest {
    /** σ times ψ₁. For whole σ and whole grey values nothing is rounded, so ties are exact. */
    private static Pixels scaledDilation(Pixels f, int sigma, int iterations) {
        int[][] neighbours = Literal.neighbours(Grid.SQUARE, f);
        Pixels g = f.map(value -> value * sigma);
        for (int i = 0; i < iterations; i++)
            g = g.combine(Literal.dilate(g, neighbours), (own, best) -> Math.max(own, best - 1));
        return g;
    }

    @Property(tries = 150, seed = "1")
    void decidesTiesExactly(@ForAll boolean deep, @ForAll boolean volume, @ForAll long seed) {
        Random random = new Random(seed);
        int sigma = random.nextBoolean() ? 10 : 3;
        int iterations = 1 + random.nextInt(6);
        // Few grey values make many ties; at the top of the 16-bit range, single precision would misjudge them.
        Pixels f = (volume ? Pixels.randomVolume(random, 9) : Pixels.randomPlane(random, 24))
                .map(value -> value % 5 + (deep ? 65530 : 250))
                .perhapsWithHoles(random);
        Pixels high = scaledDilation(f, sigma, iterations);
        Pixels low = scaledDilation(f.negated(), sigma, iterations).negated();
        Pixels lean = f.filter(p -> high.get(p) + low.get(p) - 2 * sigma * f.get(p));
        Toggle toggle = new Toggle(sigma, iterations);

        Pixels simplified =
                f.filter(p -> lean.get(p) == 0 ? f.get(p) : (float) ((lean.get(p) < 0 ? high : low).get(p) / sigma));
        simplified.assertMatches(toggle.simplify(f.image()), 0);
        simplified.negated().assertMatches(toggle.simplify(f.negated().image()), 0);
        f.generate(p -> Double.isFinite(f.get(p)) && lean.get(p) <= 0 ? 255 : 0)
                .assertMatches(toggle.binarize(f.image()), 0);
    }

    @Example
    void threadsDoNotMatter() {
        GreyImage plane = Pixels.random(new Random(1), 40, 300, 1).image();
        GreyImage volume = Pixels.random(new Random(2), 9, 8, 70).image();
        Laws.assertSameOnAnyThreads(() -> new Toggle(1, 4).simplify(plane));
        Laws.assertSameOnAnyThreads(() -> new Toggle(1, 3).simplify(volume));
        Laws.assertSameOnAnyThreads(() -> new Toggle(1, 4).segment(plane, 5));
    }

    @Property(tries = 4)
    void segmentsAtStepsThatAreHigherThanH(@ForAll boolean volume, @ForAll boolean merging) {
        Pixels shape = Pixels.random(new Random(1), 30, 4, volume ? 3 : 1);
        Pixels steps = shape.generate(p -> new double[] {0, 100, 115}[shape.x(p) / 10]);
        Pixels labels = Pixels.of(new Toggle(1, 2).segment(steps.image(), merging ? 15 : 14));
        assertEquals(merging ? 2 : 3, Arrays.stream(labels.values()).distinct().count());
        shape.generate(p -> labels.get(shape.x(p) / 10 * 10 + 5)).assertMatches(labels, 0);
    }

    @Example
    void aConstantImageIsOneRegionAndHolesAreInNone() {
        Pixels.plane(3, 1, 1, 0)
                .assertMatches(
                        new Toggle(1, 1)
                                .segment(Pixels.plane(3, 4, 4, Double.NaN).image(), 3),
                        0);
    }
}
