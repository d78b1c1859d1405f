package adaptivemorphology.core;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import adaptivemorphology.testing.Pixels;
import java.util.Random;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.view.Views;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class GreyImageTest {
    @Property(tries = 30, seed = "1")
    void theUnitComesFromThePercentilesOfTheFiniteValues(@ForAll long seed) {
        Random random = new Random(seed);
        Pixels f = Pixels.random(random, 70, 50, 1)
                .map(v -> (float) (v * random.nextGaussian()))
                .perhapsWithHoles(random);
        double[] sorted = f.inside().mapToDouble(f::get).sorted().toArray();
        double expected = (percentile(sorted, 0.999) - percentile(sorted, 0.001)) / 255;
        assertEquals(
                expected, GreyImage.of(ArrayImgs.doubles(f.values(), 70, 50)).unit(), 1e-12);
    }

    private static double percentile(double[] sorted, double fraction) {
        double rank = fraction * (sorted.length - 1);
        return sorted[(int) rank] + rank % 1 * (sorted[(int) rank + 1] - sorted[(int) rank]);
    }

    @Example
    void theUnitFallsBackToTheRangeAndThenToOne() {
        short[] values = new short[5000];
        assertEquals(1, GreyImage.of(ArrayImgs.shorts(values, 100, 50)).unit());
        values[7] = 510;
        assertEquals(2, GreyImage.of(ArrayImgs.shorts(values, 100, 50)).unit());
        assertEquals(
                1,
                GreyImage.of(ArrayImgs.unsignedBytes(new byte[] {0, 9}, 2, 1)).unit());
        assertEquals(
                1, GreyImage.of(ArrayImgs.floats(new float[] {Float.NaN}, 1, 1)).unit());
    }

    @Example
    void aResultKeepsTheIntervalTheUnitAndTheZStep() {
        GreyImage image = GreyImage.of(Views.translate(ArrayImgs.floats(new float[] {1, 5, 2, 0}, 4, 1), 10, -3));
        GreyImage result = new FixedElementFilter(Element.SQUARE, 1)
                .apply(Operation.DILATION, image.withUnit(4).withZStep(2));
        assertArrayEquals(new long[] {10, -3}, result.minAsLongArray());
        assertEquals(2, result.getAt(13, -3).get());
        assertEquals(4, result.unit());
        assertEquals(2, result.zStep());
    }

    @Example
    void pixelsWrittenIntoAResultReachTheNextFilter() {
        GreyImage image = Pixels.plane(3, 1, 2, 3).image();
        image.getAt(2, 0).set(Float.NaN);
        Pixels.plane(3, 2, 2, Double.NaN)
                .assertMatches(new FixedElementFilter(Element.SQUARE, 1).apply(Operation.DILATION, image), 0);
    }

    @Example
    void fourDimensionsAreRefused() {
        Exception refusal =
                assertThrows(IllegalArgumentException.class, () -> GreyImage.of(ArrayImgs.bytes(2, 2, 2, 2)));
        assertTrue(refusal.getMessage().startsWith("The image has 4 dimensions"));
    }
}
