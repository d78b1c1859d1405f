package adaptivemorphology.toggle;

import static org.junit.jupiter.api.Assertions.assertEquals;

import adaptivemorphology.core.Grid;
import adaptivemorphology.testing.Literal;
import adaptivemorphology.testing.Pixels;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SegmentTest {
    /** The reconstruction by erosion of f + h over f. */
    private static Pixels filled(Pixels f, double h, int[][] neighbours) {
        Pixels g = f.map(value -> value + h);
        for (Pixels before = f; !Arrays.equals(before.values(), g.values()); ) {
            before = g;
            g = Literal.erode(g, neighbours).combine(f, Math::max);
        }
        return g;
    }

    /** Each pixel of a regional minimum gets the index of its first pixel, and the others −1. */
    private static int[] minima(Pixels f, int[][] neighbours) {
        int[] first = IntStream.range(0, neighbours.length)
                .map(p -> Double.isFinite(f.get(p)) ? p : -1)
                .toArray();
        for (int round = 0; round < first.length; round++) {
            for (int p : f.inside().toArray()) {
                for (int q : neighbours[p]) {
                    if (f.get(q) <= f.get(p)) first[p] = Math.min(first[p], f.get(q) < f.get(p) ? -1 : first[q]);
                }
            }
        }
        return first;
    }

    private static void flood(Pixels relief, int[] labels, int[][] neighbours) {
        record Entry(double height, int arrival, int pixel) {}
        PriorityQueue<Entry> queue =
                new PriorityQueue<>(Comparator.comparingDouble(Entry::height).thenComparingInt(Entry::arrival));
        relief.inside().filter(p -> labels[p] >= 0).forEach(p -> queue.add(new Entry(relief.get(p), p, p)));
        for (int arrival = labels.length; !queue.isEmpty(); ) {
            Entry entry = queue.poll();
            for (int q : neighbours[entry.pixel()]) {
                if (labels[q] >= 0) continue;
                labels[q] = labels[entry.pixel()];
                queue.add(new Entry(Math.max(entry.height(), relief.get(q)), arrival++, q));
            }
        }
    }

    @Property(tries = 120, seed = "1")
    void floodsTheGradientFromItsMarkers(@ForAll Markers markers, @ForAll boolean volume, @ForAll long seed) {
        Random random = new Random(seed);
        Pixels f = (volume ? Pixels.randomVolume(random, 7) : Pixels.randomPlane(random, 18)).perhapsWithHoles(random);
        int h = random.nextInt(6) * random.nextInt(10);
        Toggle toggle = new Toggle(0.125, 1);
        int[][] neighbours = Literal.neighbours(Grid.SQUARE, f);
        Pixels simple = Pixels.of(toggle.simplify(f.image()));
        Pixels gradient =
                Literal.dilate(simple, neighbours).combine(Literal.erode(simple, neighbours), (a, b) -> a - b);
        Pixels marked =
                markers == Markers.GRADIENT_MINIMA ? gradient : markers == Markers.MINIMA ? simple : simple.negated();
        int[] expected = minima(filled(marked, h, neighbours), neighbours);
        flood(gradient, expected, neighbours);

        Pixels labels = Pixels.of(toggle.segment(f.image(), h, markers));
        f.generate(p -> expected[p] < 0 ? 0 : labels.get(expected[p])).assertMatches(labels, 0);
        assertEquals(
                Arrays.stream(expected).distinct().count(),
                Arrays.stream(labels.values()).distinct().count());
    }
}
