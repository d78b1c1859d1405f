package adaptivemorphology.oriented;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import adaptivemorphology.core.GreyImage;
import adaptivemorphology.oriented.OrientationField.Method;
import adaptivemorphology.testing.Laws;
import adaptivemorphology.testing.Pixels;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OrientationFieldTest {
    private static double worstError(Method method, double degrees, double width, double... arms) {
        Pixels f = Drawings.arms(degrees, width, arms);
        Orientations found = new OrientationField(method).apply(f.image());
        int count = (int) Pixels.of(found.count()).get(Drawings.middle(f));
        assertEquals(
                Arrays.stream(arms).map(arm -> arm % 180).distinct().count(),
                count,
                Arrays.toString(arms) + " at " + degrees);
        double[] angles = IntStream.range(0, count)
                .mapToDouble(rank -> Pixels.of(found.angle(rank)).get(Drawings.middle(f)))
                .toArray();
        return Arrays.stream(arms)
                .map(arm -> Arrays.stream(angles)
                        .map(angle -> Drawings.between(angle, arm + degrees))
                        .min()
                        .orElseThrow())
                .max()
                .orElseThrow();
    }

    @Test
    void straightLinesAreWithinThreeDegrees() {
        for (int i = 0; i < 42; i++) {
            for (Method method : List.of(Method.MULTIPLE, Method.TENSOR, Method.ASGVF)) {
                assertTrue(worstError(method, 4.3 * i, 1 + i % 4, 0, 180) <= 3, method + " at " + 4.3 * i);
            }
        }
    }

    @Test
    void everyArmOfAJunctionIsWithinSixDegrees() {
        double[][] junctions = {
            {0, 180, 45, 225}, {0, 180, 90, 270}, {0, 45}, {0, 90}, {0, 135}, {0, 120, 240}, {0, 135, 225}, {0, 90, 180}
        };
        for (double[] arms : junctions) {
            for (int i = 0; i < 14; i++) {
                assertTrue(
                        worstError(Method.MULTIPLE, 13.1 * i, 1 + i % 3, arms) <= 6,
                        Arrays.toString(arms) + " at " + 13.1 * i);
            }
        }
    }

    @Test
    void inAVolumeTheAxisOfARodHasAnAngleAndAnElevation() {
        Pixels shape = new Pixels(21, 21, 11, new double[21 * 21 * 11]);
        for (double[] degrees : new double[][] {{30, 40}, {120, -25}, {80, 0}}) {
            LiteralEllipses.Ellipse rod = LiteralEllipses.Ellipse.of(degrees[0], degrees[1], 1000, 3, 2);
            Pixels f = shape.generate(p -> 100 * Math.exp(-rod.form(shape.x(p) - 10, shape.y(p) - 10, shape.z(p) - 5)));
            Orientations found =
                    new OrientationField(Method.TENSOR).sigma(2).apply(f.image().withZStep(2));
            assertEquals(degrees[0], Pixels.of(found.angle(0)).get(Drawings.middle(f)), 4);
            assertEquals(degrees[1], Pixels.of(found.elevation()).get(Drawings.middle(f)), 5);
        }
    }

    @Test
    void longLinesOnALowImageDoNotDependOnThreads() {
        GreyImage image = Pixels.random(new Random(1), 192, 40, 1).image();
        Laws.assertSameOnAnyThreads(() -> new OrientationField(Method.MULTIPLE)
                .length(51)
                .edgeThreshold(0.5)
                .apply(image)
                .strength());
    }

    @Test
    void aConstantImageHasNoOrientation() {
        Pixels flat = new Pixels(9, 7, 1, new double[63]);
        for (Method method : Method.values()) {
            Orientations found = new OrientationField(method).apply(flat.image());
            flat.assertMatches(found.count(), 0);
            flat.map(value -> Double.NaN).assertMatches(found.angle(0), 0);
        }
    }

    @Test
    void theFlowCarriesAnOrientationBeyondTheTensor() {
        Pixels f = Drawings.draw(60, 30, (u, v) -> v > 14);
        assertTrue(Double.isNaN(angleInTheMiddle(Method.TENSOR, f)));
        assertEquals(30, angleInTheMiddle(Method.ASGVF, f), 3);
    }

    private static double angleInTheMiddle(Method method, Pixels f) {
        return Pixels.of(new OrientationField(method).sigma(1).apply(f.image()).angle(0))
                .get(Drawings.middle(f));
    }

    @Test
    void hotPixelsDoNotBecomeTheOnlyEdges() {
        Pixels f = Drawings.draw(160, 30, (u, v) -> (v + 201.5) % 20 < 3);
        f.values()[900] = 60_000;
        assertEquals(
                30,
                Pixels.of(new OrientationField(Method.MULTIPLE).apply(f.image()).angle(0))
                        .get(Drawings.middle(f)),
                3);
    }
}
