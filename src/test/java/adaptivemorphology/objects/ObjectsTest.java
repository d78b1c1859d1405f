package adaptivemorphology.objects;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import adaptivemorphology.core.GreyImage;
import adaptivemorphology.testing.Pixels;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ObjectsTest {
    @Property(tries = 12, seed = "1")
    void measuresAreAsDefined(@ForAll long seed, @ForAll boolean volume) {
        Random random = new Random(seed);
        Pixels labels = LiteralObjects.labels(random, volume ? 5 : 1);
        Pixels grey = labels.generate(p -> random.nextInt(30) == 0 ? Double.NaN : (float) random.nextGaussian());
        Pixels parents = labels.generate(p -> labels.x(p) / 7);
        ObjectTable table = new MeasureObjects()
                .intensities(List.of(grey.image()))
                .parents(parents.image())
                .apply(labels.image());
        assertArrayEquals(
                Arrays.stream(labels.values())
                        .filter(v -> v > 0)
                        .distinct()
                        .sorted()
                        .toArray(),
                table.column("Label"));
        for (double label : table.column("Label")) {
            LiteralObjects.row(labels, label, grey, parents)
                    .forEach((heading, value) ->
                            assertEquals(value, table.get(table.rowOf(label), heading), 1e-9, heading));
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 0", "1, 2, 0", "1, 1, 1", "1, 1, 3", "2, 1, 2.5"})
    void theOutlineOfADiskOrABallIsUnbiased(double width, double height, double depth) {
        Pixels box = new Pixels(70, 70, depth > 0 ? 70 : 1, new double[depth > 0 ? 70 * 70 * 70 : 70 * 70]);
        Pixels ball = box.generate(p ->
                Math.hypot(Math.hypot((box.x(p) - 34.3) * width, (box.y(p) - 34.6) * height), (box.z(p) - 34.2) * depth)
                                < 30
                        ? 1
                        : 0);
        ObjectTable table =
                new MeasureObjects().voxel(width, height, Math.max(1, depth)).apply(ball.image());
        assertEquals(
                1,
                depth > 0 ? table.get(0, "Surface") / (4 * Math.PI * 900) : table.get(0, "Perimeter") / (60 * Math.PI),
                0.01);
        assertEquals(60, table.get(0, "Major"), 0.5);
        assertEquals(1, table.get(0, "Roundness"), 0.015);
    }

    @Test
    void aTurnedEllipsoidHasItsAxes() {
        Pixels box = new Pixels(70, 70, 35, new double[70 * 70 * 35]);
        double cos = Math.cos(Math.toRadians(30));
        Pixels body = box.generate(p -> {
            double x = box.x(p) - 34.3;
            double up = 34.6 - box.y(p);
            double z = 2 * (box.z(p) - 17.2);
            double flat = x / 2 + up * cos;
            return Math.hypot(Math.hypot((flat * cos + z / 2) / 30, (x * cos - up / 2) / 18), (z * cos - flat / 2) / 10)
                            < 1
                    ? 7
                    : 0;
        });
        ObjectTable table = new MeasureObjects().apply(body.image().withZStep(2));
        Map.of("Major", 60, "Middle", 36, "Minor", 20, "Angle", 60, "Tilt", 30)
                .forEach((heading, value) -> assertEquals(value, table.get(0, heading), 0.4, heading));
    }

    @Property(tries = 10, seed = "2")
    void objectsGrowOntoTheNearestPixels(@ForAll long seed, @ForAll boolean volume) {
        Random random = new Random(seed);
        Pixels labels = LiteralObjects.labels(random, volume ? 4 : 1);
        Pixels within = labels.generate(p -> random.nextInt(5));
        double distance = random.nextInt(15) / 2.0;
        Pixels grown = LiteralObjects.grown(labels, distance, 1.5);
        GreyImage image = labels.image().withZStep(1.5);
        grown.assertMatches(new GrowObjects(distance).apply(image), 0);
        grown.generate(p -> labels.get(p) == 0 && within.get(p) > 0 ? grown.get(p) : 0)
                .assertMatches(
                        new GrowObjects(distance)
                                .ring(true)
                                .within(within.image())
                                .apply(image),
                        0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "Area > 1; 0 2 2 3 3 3",
                "area>=2 AND border=1 and Label<>3; 0 2 2 0 0 0",
                "1 < Area < 3 or X ≤ 0.5; 1 2 2 0 0 0",
                "not (Area = 2 || Area == 1); 0 0 0 3 3 3",
                "(Mean C2 - mean_c1) / 2 = Label * 4.5e0 & -Label != -1; 0 2 2 3 3 3",
                "Area = 1 or Area = 2 and Label = 3; 1 0 0 0 0 0",
                "Area - 1 - 1 > 0; 0 0 0 3 3 3",
                "Area > 9; 0 0 0 0 0 0"
            })
    void aRuleKeepsObjectsUnderTheirNumbers(String rule, String kept) {
        row(kept).assertMatches(threeObjects().keep(rule), 0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "Aera > 1; no column \"Aera\". The columns are: Label, Area", "Mean > 1; Mean C1", "Area; a comparison",
                        "Area > 1,5; a point",
                "(Area > 1; closing bracket", "Area > ; a column or a number", "Area > 1 Border = 0; and, or",
                        "' '; a rule"
            })
    void aBadRuleIsRefusedWithItsCause(String rule, String cause) {
        String message = assertThrows(
                        IllegalArgumentException.class, () -> threeObjects().keep(rule))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Test
    void agreementCountsMatchesSplitsAndMerges() {
        Agreement agreement = new Agreement(
                row("5 5 5 0 6 6 7 7 8 8 8 8 9").image(),
                row("1 1 1 1 2 2 2 2 3 3 4 4 0").image());
        assertEquals(List.of(1, 1, 1), List.of(agreement.matched(), agreement.splits(), agreement.merges()));
        assertArrayEquals(
                new double[] {2 / 9.0, 0.2, 0.25, 0.75},
                new double[] {agreement.f1(), agreement.precision(), agreement.recall(), agreement.meanIou()});
    }

    @ParameterizedTest
    @CsvSource({
        "255 0 255 255, 1 0 2 2",
        "1 0 0 1, 1 0 0 2",
        "0 255 255 0, 0 255 255 0",
        "7 0 7 0, 7 0 7 0",
        "1 0 1 2, 1 0 1 2"
    })
    void aMaskIsNumberedByItsParts(String given, String labels) {
        row(labels).assertMatches(new LabelledImage(row(given).image(), "image").labels(), 0);
    }

    private static ObjectTable threeObjects() {
        Pixels labels = row("1 2 2 3 3 3");
        return new MeasureObjects()
                .intensities(List.of(labels.image(), labels.map(v -> 10 * v).image()))
                .apply(labels.image());
    }

    private static Pixels row(String values) {
        double[] numbers = Arrays.stream(values.split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
        return Pixels.plane(numbers.length, numbers);
    }
}
