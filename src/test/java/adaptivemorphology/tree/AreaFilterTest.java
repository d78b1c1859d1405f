package adaptivemorphology.tree;

import static adaptivemorphology.tree.AreaFilter.Operation.BLACK_TOP_HAT;
import static adaptivemorphology.tree.AreaFilter.Operation.CLOSING;
import static adaptivemorphology.tree.AreaFilter.Operation.OPENING;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import adaptivemorphology.core.Grid;
import adaptivemorphology.testing.Pixels;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AreaFilterTest {
    /** Grows a set from the pixel, always by its brightest neighbour, and returns the lowest value on the way. */
    private static double opened(Pixels f, int seed, int area, Grid grid) {
        List<Integer> set = new ArrayList<>(List.of(seed));
        while (set.size() < area) {
            f.inside()
                    .filter(q -> !set.contains(q) && set.stream().anyMatch(p -> touch(f, p, q, grid)))
                    .boxed()
                    .max((p, q) -> Double.compare(f.get(p), f.get(q)))
                    .ifPresentOrElse(set::add, () -> set.add(seed));
        }
        return set.stream().mapToDouble(f::get).min().orElseThrow();
    }

    private static boolean touch(Pixels f, int p, int q, Grid grid) {
        IntStream steps =
                IntStream.of(f.x(p) - f.x(q), f.y(p) - f.y(q), f.z(p) - f.z(q)).map(Math::abs);
        return (grid == Grid.DIAMOND ? steps.sum() : steps.max().orElseThrow()) == 1;
    }

    @Test
    void anOpeningIsItsDefinitionIdempotentAndDualToTheClosing() {
        Random random = new Random(1);
        for (int i = 0; i < 40; i++) {
            double step = i % 4 == 0 ? 1e-3 : 40;
            Pixels f = (i % 3 == 0 ? Pixels.randomVolume(random, 4) : Pixels.randomPlane(random, 9))
                    .map(value -> (float) (step * Math.rint((value - 128 + random.nextDouble()) / step)))
                    .perhapsWithHoles(random);
            int area = 1 + random.nextInt(9);
            Grid grid = i % 2 == 0 ? Grid.SQUARE : Grid.DIAMOND;
            AreaFilter filter = new AreaFilter(area).grid(grid);
            Pixels expected = f.filter(p -> opened(f, p, area, grid));
            expected.assertMatches(filter.apply(f.image(), OPENING), 0);
            expected.assertMatches(filter.apply(expected.image(), OPENING), 0);
            expected.negated().assertMatches(filter.apply(f.negated().image(), CLOSING), 0);
        }
    }

    @Test
    void aTopHatShowsWhatWasFilled() {
        Pixels f = Pixels.plane(7, 5, 1, 5, 2, 2, 2, 5);
        Pixels.plane(7, 0, 4, 0, 0, 0, 0, 0).assertMatches(new AreaFilter(2).apply(f.image(), BLACK_TOP_HAT), 0);
    }

    @Test
    void theTreeOfTwoPeaksOnAHill() {
        ComponentTree tree =
                new ComponentTree(Pixels.plane(7, 0, 2, 9, 2, 7, 7, 0).image(), Grid.SQUARE);
        assertArrayEquals(new int[] {3, 2, 0, 2, 1, 1, 3}, tree.nodesOfRow(0, 0));
        assertArrayEquals(
                new int[] {2, 2, 3, ComponentTree.NONE},
                IntStream.range(0, tree.size()).map(tree::parent).toArray());
        assertArrayEquals(new double[] {1, 2, 5, 7}, tree.areas());
        assertEquals(7, tree.level(tree.nodeAt(4, 0, 0)));
    }
}
