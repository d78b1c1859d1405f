package adaptivemorphology.measure;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import adaptivemorphology.core.Grid;
import adaptivemorphology.testing.Literal;
import adaptivemorphology.testing.Pixels;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class FlatZonesTest {
    @Property(tries = 60, seed = "1")
    void zonesAreTheConnectedComponents(@ForAll @IntRange(max = 12) int slope, @ForAll long seed) {
        Random random = new Random(seed);
        Grid grid = Grid.values()[1 + random.nextInt(3)];
        boolean volume = grid != Grid.HEXAGONAL && random.nextBoolean();
        Pixels f = (volume ? Pixels.randomVolume(random, 6) : Pixels.randomPlane(random, 14)).perhapsWithHoles(random);
        int[][] joined = Literal.neighbours(grid, f);
        Arrays.setAll(
                joined,
                p -> Arrays.stream(joined[p])
                        .filter(q -> Math.abs(f.get(p) - f.get(q)) <= 2 * slope)
                        .toArray());
        Pixels components = f.filter(p -> p);
        for (int i = 0; i < f.values().length; i++) components = Literal.dilate(components, joined);
        Pixels expected = components;

        FlatZones zones = new FlatZones(f.image().withUnit(2), grid, slope);
        Pixels labels = Pixels.of(zones.labels());
        f.generate(p -> Double.isFinite(f.get(p)) ? labels.get((int) expected.get(p)) : 0)
                .assertMatches(labels, 0);
        assertEquals(f.inside().mapToDouble(expected::get).distinct().count(), zones.count());
        assertArrayEquals(
                IntStream.rangeClosed(1, zones.count()).toArray(),
                f.inside().map(p -> (int) labels.get(p)).distinct().sorted().toArray());
    }
}
