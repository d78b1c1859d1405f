package adaptivemorphology.watershed;

import adaptivemorphology.core.GreyImage;
import adaptivemorphology.testing.ByBlocks;
import adaptivemorphology.testing.Laws;
import adaptivemorphology.testing.Pixels;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RegionMergingTest {
    /** Measures all borders anew after each join. */
    private static Pixels literal(Pixels relief, Pixels labels, double stop, double smallSize) {
        List<Double> weakest = null;
        double least = stop;
        for (Map.Entry<List<Double>, DoubleSummaryStatistics> border :
                borders(relief, labels).entrySet()) {
            long smaller = border.getKey().stream()
                    .mapToLong(label ->
                            labels.inside().filter(p -> labels.get(p) == label).count())
                    .min()
                    .orElseThrow();
            double height = (border.getValue().getAverage() + border.getValue().getMin()) / 2;
            double strength = height * Math.pow(Math.min(1, smaller / smallSize), 0.25);
            if (strength < least) weakest = border.getKey();
            least = Math.min(least, strength);
        }
        if (weakest == null) return labels;
        List<Double> pair = weakest;
        return literal(relief, labels.map(label -> label == pair.get(1) ? pair.get(0) : label), stop, smallSize);
    }

    private static Map<List<Double>, DoubleSummaryStatistics> borders(Pixels f, Pixels labels) {
        Map<List<Double>, DoubleSummaryStatistics> borders = new HashMap<>();
        f.inside()
                .forEach(p -> f.inside()
                        .filter(q ->
                                Math.abs(f.x(p) - f.x(q)) + Math.abs(f.y(p) - f.y(q)) + Math.abs(f.z(p) - f.z(q)) == 1)
                        .filter(q -> labels.get(p) > 0 && labels.get(p) < labels.get(q))
                        .forEach(q -> borders.computeIfAbsent(
                                        List.of(labels.get(p), labels.get(q)), pair -> new DoubleSummaryStatistics())
                                .accept(Math.max(f.get(p), f.get(q)))));
        return borders;
    }

    @Property(tries = 60, seed = "1")
    void itJoinsAsTheDefinitionSays(@ForAll long seed, @ForAll boolean volume) {
        Random random = new Random(seed);
        Pixels shape = volume ? Pixels.random(random, 5, 4, 3) : Pixels.random(random, 9, 8, 1);
        Pixels relief = shape.generate(p -> random.nextFloat());
        Pixels labels = shape.generate(p -> random.nextInt(9));
        double stop = 0.3 + 0.3 * random.nextDouble();
        double smallSize = random.nextInt(30);
        literal(relief, labels, stop, smallSize)
                .assertMatches(new RegionMerging(stop).smallSize(smallSize).apply(relief.image(), labels.image()), 0);
    }

    @Property(tries = 4, seed = "2")
    void threadsAndBlocksChangeNothing(@ForAll long seed, @ForAll boolean volume) {
        Random random = new Random(seed);
        GreyImage relief = (volume ? Pixels.random(random, 14, 12, 9) : Pixels.random(random, 40, 35, 1)).image();
        RegionMerging merging = new RegionMerging(110).smallSize(20);
        Laws.assertSameOnAnyThreads(() -> merging.apply(relief));
        ByBlocks.assertSame(List.of(relief), volume ? 6 : 13, in -> merging.apply(in.get(0)));
    }
}
