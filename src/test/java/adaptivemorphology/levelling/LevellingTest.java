package adaptivemorphology.levelling;

import static adaptivemorphology.levelling.LevellingType.BILEVELLING;
import static adaptivemorphology.levelling.LevellingType.LAMBDA_BILEVELLING;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.Grid;
import adaptivemorphology.core.internal.image.VolumeImg;
import adaptivemorphology.testing.Laws;
import adaptivemorphology.testing.Literal;
import adaptivemorphology.testing.Pixels;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class LevellingTest {
    private static final double SLOPE = 1.5;

    private static Pixels alpha(LevellingType type, int[][] neighbours, Pixels g) {
        return switch (type) {
            case STANDARD -> Literal.dilate(g, neighbours);
            case LAMBDA -> Literal.dilate(g, neighbours).map(value -> value - SLOPE);
            case VISCOUS -> Literal.dilate(Literal.dilate(Literal.erode(g, neighbours), neighbours), neighbours);
            case BILEVELLING -> g.filter(p -> Literal.overTriangles(g, neighbours, p));
            case LAMBDA_BILEVELLING -> g.filter(p -> Literal.overTriangles(g, neighbours, p) - SLOPE);
        };
    }

    private static Pixels up(LevellingType type, int[][] neighbours, Pixels f, Pixels g) {
        Pixels next = g.combine(f.combine(alpha(type, neighbours, g), Math::min), Math::max);
        return Arrays.equals(next.values(), g.values()) ? g : up(type, neighbours, f, next);
    }

    private static void assertLiteral(LevellingType type, Grid grid, Pixels f, Random random) {
        // Where the marker is far below the image, values travel far.
        double offset = random.nextInt(3) * 60 - 60;
        Pixels noise = Pixels.random(random, f.width(), f.height(), f.depth());
        Pixels marker = f.filter(p -> noise.get(p) + offset);
        int[][] neighbours = Literal.neighbours(grid, f);
        Pixels up = up(type, neighbours, f, marker);
        Pixels down = up(type, neighbours, f.negated(), marker.negated()).negated();
        f.filter(p -> marker.get(p) < f.get(p) ? up.get(p) : down.get(p))
                .assertMatches(levelling(type, grid).apply(f.image(), marker.image()), 0);
    }

    private static Levelling levelling(LevellingType type, Grid grid) {
        return new Levelling(type).grid(grid).slope(SLOPE);
    }

    private static Grid gridFor(LevellingType type, Random random, Grid... grids) {
        Grid grid = grids[random.nextInt(grids.length)];
        return grid == Grid.DIAMOND && (type == BILEVELLING || type == LAMBDA_BILEVELLING) ? Grid.SQUARE : grid;
    }

    @Property(tries = 150, seed = "1")
    void levelsPlanesAsDefined(@ForAll LevellingType type, @ForAll long seed) {
        Random random = new Random(seed);
        Grid grid = gridFor(type, random, Grid.HEXAGONAL, Grid.SQUARE, Grid.DIAMOND);
        assertLiteral(type, grid, Pixels.randomPlane(random, 40).perhapsWithHoles(random), random);
    }

    @Property(tries = 40, seed = "2")
    void levelsVolumesAsDefined(@ForAll LevellingType type, @ForAll long seed) {
        Random random = new Random(seed);
        Pixels f = Pixels.random(random, 1 + random.nextInt(6), 1 + random.nextInt(6), 2 + random.nextInt(24));
        assertLiteral(type, gridFor(type, random, Grid.SQUARE, Grid.DIAMOND), f.perhapsWithHoles(random), random);
    }

    /** For bilevellings this is criterion (6b) of Meyer and Angulo (2007). */
    @Property(tries = 60, seed = "3")
    void isSelfDualAndMeetsItsCriterion(@ForAll LevellingType type, @ForAll Marker marker, @ForAll long seed) {
        Random random = new Random(seed);
        Grid grid = gridFor(type, random, Grid.HEXAGONAL, Grid.SQUARE, Grid.DIAMOND);
        Pixels f = Pixels.randomPlane(random, 40).perhapsWithHoles(random);
        Pixels g = Pixels.of(levelling(type, grid).apply(f.image(), marker, 2));
        int[][] neighbours = Literal.neighbours(grid, f);
        Pixels minusBeta = alpha(type, neighbours, g.negated());
        assertTrue(f.combine(alpha(type, neighbours, g), Math::min).isBelow(g, 1e-4), "f ∧ αg ≤ g");
        assertTrue(g.isBelow(f.combine(minusBeta, (a, b) -> Math.max(a, -b)), 1e-4), "g ≤ f ∨ βg");
        if (marker != Marker.ASF)
            g.negated().assertMatches(levelling(type, grid).apply(f.negated().image(), marker, 2), 0);
    }

    @Property(tries = 10, seed = "4")
    void threadsDoNotMatter(@ForAll LevellingType type, @ForAll long seed) {
        GreyImage image = Pixels.random(new Random(seed), 90, 300, 1).image();
        Laws.assertSameOnAnyThreads(() -> new Levelling(type).apply(image, Marker.GAUSSIAN, 5));
    }

    @Property
    void aValueTravelsAlongACorridorThatCrossesEveryBandManyTimes(@ForAll LevellingType type) {
        Pixels shape = Pixels.random(new Random(1), 46, 100, 1);
        Pixels f = shape.generate(p -> {
            int gap = shape.x(p) / 8 % 2 == 0 ? 99 - shape.y(p) : shape.y(p);
            return shape.x(p) % 8 < 6 || gap < 6 ? 200 : 0;
        });
        Pixels seed = shape.generate(p -> shape.x(p) < 4 && shape.y(p) < 4 ? 200 : 0);
        f.assertMatches(new Levelling(type).grid(Grid.SQUARE).slope(0).apply(f.image(), seed.image()), 0);
    }

    @Example
    void aHoleInTheMarkerIsAWallAndKeepsTheImage() {
        GreyImage marker = Pixels.plane(5, 9, 0, Double.NaN, 0, 1).image();
        Pixels.plane(5, 9, 9, 9, 1, 1)
                .assertMatches(
                        new Levelling(LevellingType.STANDARD)
                                .apply(Pixels.plane(5, 9, 9, 9, 9, 9).image(), marker),
                        0);
    }

    @Property(tries = 30, seed = "5")
    void theMedianMarkerIsAsDefined(
            @ForAll boolean volume, @ForAll @IntRange(min = 1, max = 5) int radius, @ForAll long seed) {
        Random random = new Random(seed);
        Pixels f = (volume ? Pixels.random(random, 18, 2, 19) : Pixels.random(random, 55, 1 + random.nextInt(9), 1))
                .perhapsWithHoles(random);
        Pixels expected = f.filter(p -> {
            double[] sorted = f.inside()
                    .filter(q -> Literal.squaredDistance(f, p, q, 1.5) <= radius * radius + 1)
                    .mapToDouble(f::get)
                    .sorted()
                    .toArray();
            return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
        });
        expected.assertMatches(VolumeImg.map(f.image().withZStep(1.5), v -> DiskMedian.apply(v, radius)), 0);
    }

    @Example
    void namesWhatItRefuses() {
        GreyImage image = Pixels.plane(2, 1, 2).image();
        Levelling onDiamond = new Levelling(BILEVELLING).grid(Grid.DIAMOND);
        assertEquals(
                "Bilevellings need triangles, and the Diamond grid has none. Choose Hexagonal or Square.",
                assertThrows(IllegalArgumentException.class, () -> onDiamond.apply(image, image))
                        .getMessage());
        GreyImage other = Pixels.plane(1, 1, 2).image();
        assertEquals(
                "The marker is 1x2 pixels, but the image is 2x1.",
                assertThrows(IllegalArgumentException.class, () -> new Levelling(BILEVELLING).apply(image, other))
                        .getMessage());
    }
}
