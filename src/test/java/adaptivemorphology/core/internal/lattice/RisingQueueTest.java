package adaptivemorphology.core.internal.lattice;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RisingQueueTest {
    private record Entry(float height, int arrival) {}

    @Property(tries = 50, seed = "1")
    void servesByHeightAndThenByArrival(@ForAll boolean whole, @ForAll long seed) {
        Random random = new Random(seed);
        PriorityQueue<Entry> expected =
                new PriorityQueue<>(Comparator.comparing(Entry::height).thenComparing(Entry::arrival));
        RisingQueue queue = new RisingQueue();
        float level = -100;
        for (int arrival = 0; arrival < 2000; arrival++) {
            float height = Math.max(level, whole ? random.nextInt(60) - 30 : (float) random.nextGaussian());
            expected.add(new Entry(height, arrival));
            queue.push(height, 2000 - arrival);
            while (!queue.isEmpty() && (arrival == 1999 || random.nextInt(4) == 0)) {
                level = expected.element().height();
                assertEquals(2000 - expected.remove().arrival(), queue.pop());
                assertEquals(level, queue.height());
            }
        }
        assertEquals(0, expected.size());
    }
}
