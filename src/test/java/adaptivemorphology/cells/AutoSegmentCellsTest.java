package adaptivemorphology.cells;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import adaptivemorphology.commands.internal.samples.Culture;
import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.internal.image.Samples;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.image.VolumeImg;
import adaptivemorphology.core.internal.rows.Gaussian;
import adaptivemorphology.structural.Polarity;
import adaptivemorphology.testing.ByBlocks;
import adaptivemorphology.testing.Laws;
import adaptivemorphology.testing.Phantoms;
import adaptivemorphology.testing.Pixels;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AutoSegmentCellsTest {
    private static final int SIDE = 200;
    private static final int PITCH = 40;
    private static final Pixels FIELD = new Pixels(SIDE, SIDE, 1, new double[SIDE * SIDE]);
    /** 25 equal squares. */
    private static final Pixels SQUARES = FIELD.generate(p -> 1 + FIELD.x(p) / PITCH + 5 * (FIELD.y(p) / PITCH));

    /** The pixels on both sides of each border shine, where the test allows it. */
    private static Pixels walls(Pixels cells, IntPredicate shines) {
        Pixels lines = cells.generate(p -> {
            boolean across = cells.x(p) > 0 && cells.x(p) < SIDE - 1 && cells.get(p - 1) != cells.get(p + 1);
            boolean down = cells.y(p) > 0 && cells.y(p) < SIDE - 1 && cells.get(p - SIDE) != cells.get(p + SIDE);
            return (across || down) && shines.test(p) ? 120 : 20;
        });
        return Phantoms.noisy(of(Gaussian.blur(VolumeImg.read(lines.image()), 1.2)), 5, 1);
    }

    private static Pixels of(Volume f) {
        return Pixels.of(VolumeImg.wrap(f));
    }

    private static long count(Pixels labels) {
        return labels.inside()
                .mapToDouble(labels::get)
                .filter(label -> label > 0)
                .distinct()
                .count();
    }

    /** The share of pixels that have the label which is commonest in their true cell. True space must be 0. */
    private static double agreement(Pixels truth, Pixels labels) {
        Map<Double, Map<Double, Long>> overlaps = truth.inside()
                .boxed()
                .collect(Collectors.groupingBy(truth::get, Collectors.groupingBy(labels::get, Collectors.counting())));
        double right = overlaps.getOrDefault(0.0, Map.of()).getOrDefault(0.0, 0L);
        overlaps.remove(0.0);
        for (Map<Double, Long> parts : overlaps.values()) {
            parts.remove(0.0);
            right += parts.values().stream().max(Long::compare).orElse(0L);
        }
        return right / truth.values().length;
    }

    private static void assertCells(Pixels truth, GreyImage found, double leastAgreement) {
        Pixels labels = Pixels.of(found);
        assertEquals(count(truth), count(labels));
        assertTrue(agreement(truth, labels) > leastAgreement, "They agree on " + agreement(truth, labels));
    }

    private static String doubt(AutoSegmentCells segmenter, Pixels f) {
        return segmenter.fit(Samples.of(VolumeImg.raster(f.image())), false).doubt;
    }

    /** Borders that were one pixel off would leave 0.96. */
    @Test
    void bordersRunAlongTheMiddleOfBrightOrDarkWalls() {
        Pixels f = walls(SQUARES, p -> true);
        assertCells(SQUARES, new AutoSegmentCells().apply(f.image()), 0.975);
        assertCells(
                SQUARES,
                new AutoSegmentCells().polarity(Polarity.DARK).apply(f.negated().image()),
                0.975);
    }

    @ParameterizedTest
    @CsvSource({"3, 6", "3, 9", "8, 14"})
    void dottedWallsDoNotLeak(int dot, int period) {
        Pixels f = walls(SQUARES, p -> (FIELD.x(p) + FIELD.y(p)) % period < dot);
        assertCells(SQUARES, new AutoSegmentCells().apply(f.image()), 0.93);
    }

    /** An island of six cells, and two that lie alone. */
    @ParameterizedTest
    @CsvSource({"7|8|9|12|13|14", "7|19"})
    void emptySpaceIsZero(String kept) {
        Pixels cells = SQUARES.map(label -> ("" + (int) label).matches(kept) ? label : 0);
        assertCells(cells, new AutoSegmentCells().apply(walls(cells, p -> true).image()), 0.98);
    }

    @Test
    void aVolumeMayHaveUnequalVoxels() {
        Culture tissue = Culture.tissue(160, 16);
        Pixels found = Pixels.of(new AutoSegmentCells().apply(VolumeImg.wrap(tissue.membranes())));
        // Small pockets of empty space at the edge pass for cells.
        assertEquals(tissue.count(), count(found), 3);
        assertEquals(1, agreement(of(tissue.cellLabels()), found), 0.07);
    }

    @ParameterizedTest
    @CsvSource({"MEMBRANE, 256, 1", "CYTOPLASM, 256, 1", "MEMBRANE, 64, 16", "CYTOPLASM, 96, 24"})
    void eachNucleusGetsItsCellOnAnyThreadsAndByBlocks(Stain stain, int side, int depth) {
        Culture culture = stain == Stain.MEMBRANE ? Culture.tissue(side, depth) : Culture.dish(side, depth);
        List<GreyImage> images = List.of(
                VolumeImg.wrap(stain == Stain.MEMBRANE ? culture.membranes() : culture.cytoplasm()),
                VolumeImg.wrap(culture.nucleusLabels()));
        AutoSegmentCells segmenter = new AutoSegmentCells().stain(stain);
        Pixels found = Pixels.of(segmenter.apply(images.get(0), images.get(1)));
        Pixels truth = of(culture.cellLabels());
        long same = truth.inside().filter(p -> truth.get(p) == found.get(p)).count();
        assertTrue(same > 0.9 * truth.values().length, same + " of " + truth.values().length);
        Laws.assertSameOnAnyThreads(() -> segmenter.apply(images.get(0), images.get(1)));
        ByBlocks.assertSame(images, side / 2 + 3, in -> segmenter.apply(in.get(0), in.get(1)));
    }

    /** The strip is longer than the margins, so blocks see only a part of it. */
    @Test
    void blocksGiveTheWholeImagesLabels() {
        Pixels strip = new Pixels(1500, 40, 1, new double[1500 * 40]);
        Pixels f = Phantoms.noisy(
                strip.generate(p -> strip.x(p) % 700 < 500 && (strip.x(p) % 12 < 2 || strip.y(p) % 12 < 2) ? 80 : 20),
                5,
                1);
        assertTrue(count(Pixels.of(new AutoSegmentCells().apply(f.image()))) > 250);
        ByBlocks.assertSame(List.of(f.image()), 190, in -> new AutoSegmentCells().apply(in.get(0)));
    }

    @Test
    void aLowerSensitivityOnlyMergesCells() {
        Pixels f = walls(SQUARES, p -> FIELD.x(p) < 100 || (FIELD.x(p) + FIELD.y(p)) % 14 < 5);
        Pixels usual = Pixels.of(new AutoSegmentCells().apply(f.image()));
        Pixels fewer = Pixels.of(new AutoSegmentCells().sensitivity(0.3).apply(f.image()));
        assertTrue(count(fewer) < count(usual) && count(fewer) > 1, count(fewer) + " of " + count(usual));
        assertEquals(count(usual), count(usual.combine(fewer, (cell, merged) -> 100 * cell + merged)));
    }

    @Test
    void doubtNamesTheSettingToChange() {
        Pixels f = walls(SQUARES, p -> true);
        assertEquals("", doubt(new AutoSegmentCells(), f));
        assertTrue(doubt(new AutoSegmentCells().polarity(Polarity.DARK), f).contains("polarity"));
        Pixels empty = walls(SQUARES, p -> false);
        assertEquals(0, count(Pixels.of(new AutoSegmentCells().apply(empty.image()))));
        assertTrue(doubt(new AutoSegmentCells(), empty).startsWith("No cell walls"));
        assertTrue(doubt(new AutoSegmentCells().stain(Stain.CYTOPLASM), empty).contains("hardly differs"));
    }
}
