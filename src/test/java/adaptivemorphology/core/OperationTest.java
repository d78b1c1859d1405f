package adaptivemorphology.core;

import static adaptivemorphology.core.Operation.DILATION;
import static adaptivemorphology.core.Operation.EROSION;
import static org.junit.jupiter.api.Assertions.assertEquals;

import adaptivemorphology.testing.Laws;
import adaptivemorphology.testing.Pixels;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class OperationTest {
    /** Each operation from single erosions and dilations, which are tested on their own. */
    private record Definitions(Element element, int n) {
        Pixels erode(Pixels f) {
            return Laws.apply(new FixedElementFilter(element, n), EROSION, f);
        }

        Pixels dilate(Pixels f) {
            return Laws.apply(new FixedElementFilter(element, n), DILATION, f);
        }

        Pixels open(Pixels f) {
            return dilate(erode(f));
        }

        Pixels close(Pixels f) {
            return erode(dilate(f));
        }

        Pixels asf(Pixels f) {
            return n == 0 ? f : close(open(new Definitions(element, n - 1).asf(f)));
        }

        Pixels of(Operation operation, Pixels f) {
            Pixels low = erode(f);
            Pixels high = dilate(f);
            return switch (operation) {
                case OPENING -> open(f);
                case CLOSING -> close(f);
                case WHITE_TOP_HAT -> f.combine(open(f), (a, b) -> a - b);
                case BLACK_TOP_HAT -> f.combine(close(f), (a, b) -> b - a);
                case GRADIENT -> high.combine(low, (a, b) -> a - b);
                case LAPLACIAN -> f.filter(p -> high.get(p) + low.get(p) - 2 * f.get(p));
                case ENHANCE -> f.filter(p -> 3 * f.get(p) - high.get(p) - low.get(p));
                case TOGGLE_CONTRAST -> f.filter(p -> nearer(f.get(p), low.get(p), high.get(p)));
                case OPEN_THEN_CLOSE -> close(open(f));
                case CLOSE_THEN_OPEN -> open(close(f));
                case AVERAGED -> close(open(f)).combine(open(close(f)), (a, b) -> (a + b) / 2);
                case CENTRE -> f.combine(open(close(open(f))), Math::max).combine(close(open(close(f))), Math::min);
                case ASF -> asf(f);
                case AASF -> asf(f).combine(asf(f.negated()), (a, b) -> (a - b) / 2);
                default -> operation == EROSION ? low : high;
            };
        }

        private static double nearer(double f, double low, double high) {
            return high - f < f - low ? high : high - f > f - low ? low : f;
        }
    }

    @Property(tries = 400, seed = "1")
    void operationsAreAsDefined(@ForAll Operation operation, @ForAll Element element, @ForAll long seed) {
        Assume.that(operation != Operation.EDGES && element != Element.PARABOLA);
        Random random = new Random(seed);
        Pixels f = Pixels.randomPlane(random, 30).perhapsWithHoles(random);
        int n = 1 + random.nextInt(4);
        new Definitions(element, n)
                .of(operation, f)
                .assertMatches(Laws.apply(new FixedElementFilter(element, n), operation, f), 0);
    }

    @Example
    void anEdgeIsOnePixelWideAndOnTheBrightSide() {
        GreyImage steps = Pixels.plane(9, 0, 0, 0, 50, 50, 50, 70, 70, 70).image();
        MorphologicalFilter filter = new FixedElementFilter(Element.SQUARE, 1);
        Pixels.plane(9, 0, 0, 0, 255, 0, 0, 0, 0, 0).assertMatches(filter.edges(steps, 30), 0);
        Pixels.plane(9, 0, 0, 0, 255, 0, 0, 255, 0, 0).assertMatches(filter.edges(steps, 20), 0);
    }

    @Example
    void aWeakEdgeSurvivesWhereItContinuesAStrongOne() {
        Pixels shape = Pixels.random(new Random(1), 6, 30, 1);
        GreyImage fading =
                shape.generate(p -> shape.x(p) < 3 ? 0 : 40 - shape.y(p)).image();
        Pixels edges = Pixels.of(new FixedElementFilter(Element.SQUARE, 1).edges(fading, 40));
        for (int y = 0; y < 30; y++) {
            // The gradient in row y is 41 − y, so half the threshold is reached down to row 21.
            assertEquals(y <= 21 ? 255 : 0, edges.get(6 * y + 2) + edges.get(6 * y + 3), "row " + y);
        }
    }
}
