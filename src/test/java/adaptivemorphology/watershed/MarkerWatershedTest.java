package adaptivemorphology.watershed;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import adaptivemorphology.core.GreyImage;
import adaptivemorphology.testing.ByBlocks;
import adaptivemorphology.testing.Laws;
import adaptivemorphology.testing.Pixels;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class MarkerWatershedTest {
    /** When and whose water came to a pixel. */
    private record Arrival(double level, double distance, double label) {
        static final Comparator<Arrival> FIRST = Comparator.comparingDouble(Arrival::level)
                .thenComparingDouble(Arrival::distance)
                .thenComparingDouble(Arrival::label);
    }

    /** Wets one pixel at a time: that which the water reaches first. */
    private static Pixels literal(Pixels relief, Pixels markers, Pixels mask, double zStep) {
        Arrival[] wet = new Arrival[relief.values().length];
        int[] open = relief.inside().filter(p -> mask.get(p) > 0).toArray();
        for (int p : open) {
            if (markers.get(p) > 0) wet[p] = new Arrival(Double.NEGATIVE_INFINITY, 0, markers.get(p));
        }
        while (true) {
            int next = -1;
            Arrival first = null;
            for (int p : open) {
                Arrival offer = wet[p] == null ? arrival(p, relief, wet, zStep) : null;
                if (offer == null || first != null && Arrival.FIRST.compare(offer, first) >= 0) continue;
                first = offer;
                next = p;
            }
            if (first == null) return relief.generate(p -> wet[p] == null ? 0 : wet[p].label);
            wet[next] = first;
        }
    }

    private static Arrival arrival(int p, Pixels f, Arrival[] wet, double zStep) {
        int plane = f.width() * f.height();
        return IntStream.of(p - plane, p - f.width(), p - 1, p + 1, p + f.width(), p + plane)
                .filter(q -> q >= 0 && q < wet.length && wet[q] != null)
                .filter(q -> Math.abs(f.x(p) - f.x(q)) + Math.abs(f.y(p) - f.y(q)) + Math.abs(f.z(p) - f.z(q)) == 1)
                .mapToObj(
                        q -> new Arrival(wet[q].level, wet[q].distance + (f.z(p) == f.z(q) ? 1 : zStep), wet[q].label))
                .min(Arrival.FIRST)
                .map(from -> f.get(p) > from.level ? new Arrival(f.get(p), 0, from.label) : from)
                .orElse(null);
    }

    /** A relief with many ties, markers, and a mask. */
    private static List<Pixels> scene(Random random, Pixels grey) {
        int coarseness = 1 << random.nextInt(9);
        return List.of(
                grey.map(value -> Math.floor(value / coarseness) - 2).perhapsWithHoles(random),
                grey.generate(p -> random.nextInt(30) == 0 ? 1 + random.nextInt(9) : 0),
                grey.generate(p -> random.nextInt(12)));
    }

    private static GreyImage flood(List<GreyImage> in) {
        return new MarkerWatershed().apply(in.get(0), in.get(1), in.get(2));
    }

    private static List<GreyImage> images(List<Pixels> scene, double zStep) {
        return scene.stream().map(f -> f.image().withZStep(zStep)).toList();
    }

    @Property(tries = 80, seed = "1")
    void itFloodsAsTheDefinitionSays(@ForAll long seed, @ForAll boolean volume) {
        Random random = new Random(seed);
        List<Pixels> in = scene(random, volume ? Pixels.randomVolume(random, 7) : Pixels.randomPlane(random, 18));
        double zStep = 0.5 * (1 + random.nextInt(5));
        literal(in.get(0), in.get(1), in.get(2), zStep).assertMatches(flood(images(in, zStep)), 0);
    }

    @Property(tries = 6, seed = "2")
    void threadsAndBlocksChangeNothing(@ForAll long seed, @ForAll boolean volume) {
        Random random = new Random(seed);
        Pixels grey = volume ? Pixels.random(random, 14, 12, 9) : Pixels.random(random, 40, 35, 1);
        List<GreyImage> in = images(scene(random, grey), 1.7);
        Laws.assertSameOnAnyThreads(() -> flood(in));
        ByBlocks.assertSame(in, volume ? 6 : 13, MarkerWatershedTest::flood);
    }

    @Test
    void aPlateauIsSplitInTheMiddleAndATieGoesToTheLowerLabel() {
        Pixels flat = Pixels.plane(7, 0, 0, 0, 0, 0, 0, 0);
        Pixels markers = Pixels.plane(7, 8, 0, 0, 0, 0, 0, 3);
        Pixels.plane(7, 8, 8, 8, 3, 3, 3, 3)
                .assertMatches(new MarkerWatershed().apply(flat.image(), markers.image()), 0);
    }

    @Test
    void viscosityKeepsWaterFromLeakingThroughADottedWall() {
        Pixels field = new Pixels(60, 31, 1, new double[60 * 31]);
        Pixels dotted = field.generate(p -> field.x(p) == 20 && field.y(p) % 6 == 0 ? 100 : field.x(p) > 20 ? 10 : 0);
        Pixels markers = field.generate(p -> p == 15 * 60 + 5 ? 1 : p == 15 * 60 + 55 ? 2 : 0);
        Pixels thin = Pixels.of(new MarkerWatershed().apply(dotted.image(), markers.image()));
        assertTrue(thin.inside().anyMatch(p -> field.x(p) > 30 && thin.get(p) == 1));
        Pixels thick = Pixels.of(new MarkerWatershed().viscosity(4).apply(dotted.image(), markers.image()));
        assertTrue(thick.inside().allMatch(p -> field.x(p) < 23 || thick.get(p) == 2));
        assertTrue(thick.inside().allMatch(p -> field.x(p) > 18 || thick.get(p) == 1));
    }

    @Test
    void markersOfAnotherSizeAreRefused() {
        GreyImage image = Pixels.plane(2, 1, 2, 3, 4).image();
        GreyImage markers = Pixels.plane(4, 1, 2, 3, 4).image();
        assertEquals(
                "The marker image is 4x1 pixels, but the image is 2x2.",
                assertThrows(IllegalArgumentException.class, () -> new MarkerWatershed().apply(image, markers))
                        .getMessage());
    }
}
