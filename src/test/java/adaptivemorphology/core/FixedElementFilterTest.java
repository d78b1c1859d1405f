package adaptivemorphology.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import adaptivemorphology.testing.Laws;
import adaptivemorphology.testing.Literal;
import adaptivemorphology.testing.Pixels;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class FixedElementFilterTest {
    private static final double STEEPNESS = 3;

    private static Pixels literalDilation(Pixels f, Element element, int n, double zStep) {
        return f.filter(p -> f.inside()
                .mapToDouble(q -> f.get(q) + height(f, element, n, zStep, p, q))
                .max()
                .orElseThrow());
    }

    private static double height(Pixels f, Element element, int n, double zStep, int p, int q) {
        double squared = Literal.squaredDistance(f, p, q, zStep);
        if (element == Element.PARABOLA) return -STEEPNESS * squared / (2 * n);
        boolean inside =
                switch (element) {
                    case DISK -> squared <= n * n + 1;
                    case HEXAGON -> Literal.distance(Grid.HEXAGONAL, f, p, q) <= n;
                    default -> Literal.distance(Grid.valueOf(element.name()), f, p, q) <= n;
                };
        return inside ? 0 : Double.NEGATIVE_INFINITY;
    }

    private static double tolerance(Element element) {
        return element == Element.PARABOLA ? 1e-4 : 0;
    }

    @Property(tries = 400, seed = "1")
    void dilatesPlanesAsDefined(
            @ForAll Element element, @ForAll @IntRange(min = 1, max = 24) int n, @ForAll long seed) {
        Random random = new Random(seed);
        Pixels f = Pixels.randomPlane(random, 22).perhapsWithHoles(random);
        MorphologicalFilter filter = new FixedElementFilter(element, n).steepness(STEEPNESS);
        literalDilation(f, element, n, 1).assertMatches(Laws.apply(filter, Operation.DILATION, f), tolerance(element));
    }

    @Property(tries = 150, seed = "2")
    void dilatesAnisotropicVolumesAsDefined(@ForAll @IntRange(min = 1, max = 6) int n, @ForAll long seed) {
        Random random = new Random(seed);
        Pixels f = Pixels.randomVolume(random, 8).perhapsWithHoles(random);
        double zStep = 0.5 + random.nextInt(5) * 0.5;
        for (Element element : new Element[] {Element.DISK, Element.SQUARE, Element.DIAMOND, Element.PARABOLA}) {
            MorphologicalFilter filter = new FixedElementFilter(element, n).steepness(STEEPNESS);
            literalDilation(f, element, n, zStep)
                    .assertMatches(filter.apply(Operation.DILATION, f.image().withZStep(zStep)), tolerance(element));
        }
    }

    @Property(tries = 100, seed = "3")
    void obeysTheLaws(@ForAll Element element, @ForAll @IntRange(min = 1, max = 5) int n, @ForAll long seed) {
        Random random = new Random(seed);
        Pixels f = Pixels.randomPlane(random, 30).perhapsWithHoles(random);
        MorphologicalFilter filter = new FixedElementFilter(element, n);
        Laws.assertAdjoint(filter, f, random, tolerance(element));
        Laws.assertIdempotent(filter, f, tolerance(element));
        Laws.assertDual(filter, f, 0);
    }

    @Property(tries = 40, seed = "4")
    void threadsDoNotMatter(@ForAll Element element, @ForAll Operation operation, @ForAll long seed) {
        GreyImage image = Pixels.random(new Random(seed), 37, 150, 1).image();
        Laws.assertSameOnAnyThreads(() -> new FixedElementFilter(element, 3).apply(operation, image));
    }

    @Example
    void namesWhatItRefuses() {
        GreyImage volume = Pixels.random(new Random(1), 3, 3, 3).image();
        assertEquals(
                "radius must be a whole number for the Square, not 2.5.",
                refusal(new FixedElementFilter(Element.SQUARE, 2.5), volume));
        assertEquals(
                "The Hexagon element is 2-D only. In 3D, choose element Disk, Square, Diamond or Parabola.",
                refusal(new FixedElementFilter(Element.HEXAGON, 2), volume));
    }

    private static String refusal(MorphologicalFilter filter, GreyImage image) {
        return assertThrows(IllegalArgumentException.class, () -> filter.apply(Operation.OPENING, image))
                .getMessage();
    }
}
