package adaptivemorphology.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import adaptivemorphology.base.internal.ImageCommand;
import adaptivemorphology.testing.Commands;
import adaptivemorphology.testing.Phantoms;
import adaptivemorphology.testing.Pixels;
import ij.ImagePlus;
import ij.measure.ResultsTable;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Auto Segment Cells, Auto Find Spots and Auto Analyze Cells, on the samples that the manual walks through. */
class CellCommandsTest {
    private static final String CELLS = "Auto Segment Cells";
    private static final String ANALYZE = "Auto Analyze Cells";
    private static final ImagePlus TISSUE = Commands.sample("Simulated tissue");
    private static final ImagePlus FOCI = Commands.sample("Simulated foci");
    private static final Pixels TRUTH = Commands.pixels(Commands.sample("Simulated foci truth"));

    private static ImageCommand run(String label, String options, ImagePlus image) {
        return (ImageCommand) Commands.run(label, options, image);
    }

    private static String doubt(ImageCommand command) {
        return command.findings().notes.stream()
                .filter(note -> note.startsWith("Unsure"))
                .collect(Collectors.joining());
    }

    /** The true number of foci in the nucleus that lies under a row's centre, but for those in the first column. */
    private static long trueFoci(ResultsTable table, int row) {
        int area = FOCI.getWidth() * FOCI.getHeight();
        int x = (int) FOCI.getCalibration().getRawX(table.getValue("X", row));
        int y = (int) FOCI.getCalibration().getRawY(table.getValue("Y", row));
        double cell = TRUTH.get(area + y * FOCI.getWidth() + x);
        return TRUTH.inside()
                .filter(p -> p < area && TRUTH.x(p) > 0 && TRUTH.get(p) == cell && TRUTH.get(2 * area + p) > 0)
                .count();
    }

    @ParameterizedTest
    @CsvSource({"spot_channels=3", "spot_channels=3 cell_channel=2 stain=Cytoplasm"})
    void eachNucleusGetsItsTrueFociAndRatio(String options) {
        ImageCommand command = run(ANALYZE, options, FOCI);
        ResultsTable table = command.table();
        assertEquals(54, table.size());
        assertEquals("", doubt(command));
        Set<Long> counts = new TreeSet<>();
        for (int row = 0; row < table.size(); row++) {
            assertEquals(trueFoci(table, row), table.getValue("Nucleus Spots C3", row), "row " + row);
            assertEquals(0, table.getValue("Cytoplasm Spots C3", row));
            counts.add(trueFoci(table, row));
            double ratio = table.getValue("Nucleus Mean C2", row) / table.getValue("Cytoplasm Mean C2", row);
            assertEquals(ratio, table.getValue("Ratio C2", row), 1e-9);
            assertTrue(ratio > 1.2, "The stain is stronger in the nucleus, but the ratio is " + ratio);
        }
        assertTrue(counts.containsAll(List.of(0L, 3L, 8L, 15L)), counts.toString());
    }

    @Test
    void cellsCarryTheNumbersOfTheirNuclei() {
        Pixels nuclei = Commands.pixels(Commands.result("Auto Segment Nuclei", "channels=1", TISSUE));
        Pixels cells = Commands.pixels(Commands.result(CELLS, "nuclei_channel=1", TISSUE));
        nuclei.assertMatches(nuclei.combine(cells, (nucleus, cell) -> nucleus > 0 ? cell : 0), 0);
        assertEquals(0, cells.get(cells.values().length - 1));
    }

    @Test
    void theWrongChannelIsDoubtedAndTheRightOneIsNot() {
        ImageCommand membranes = run(CELLS, "channels=2 measure=Yes", TISSUE);
        assertEquals(109, membranes.table().size());
        assertEquals("", doubt(membranes));
        assertTrue(doubt(run(CELLS, "channels=1", TISSUE)).contains("channel"));
    }

    @ParameterizedTest
    @CsvSource({CELLS + ",channels=2", CELLS + ",nuclei_channel=1", ANALYZE + ",cell_channel=2"})
    void previewsAtAllSensitivitiesShareOneGraphAndGiveTheResultsLabels(String label, String options) {
        Map<Object, Object> kept = new HashMap<>();
        Set<List<Object>> graphs = new HashSet<>();
        for (String sensitivity : List.of(" sensitivity=1", " sensitivity=0.3")) {
            ImageCommand preview = new Subject(label).command(TISSUE, options + sensitivity);
            preview.share(kept);
            preview.restrictToCurrentPlane();
            preview.run();
            Commands.pixels(Commands.result(label, options + sensitivity, TISSUE))
                    .assertMatches(Commands.pixels(Commands.mainResult(preview)), 0);
            graphs.add(List.copyOf(kept.values()));
        }
        assertEquals(List.of(1), graphs.stream().map(List::size).toList());
    }

    @Test
    void anEmptyWellHasNoRowsAndOnlyTheDoubtOfItsNuclei() {
        ImagePlus well =
                Commands.imagePlus(Phantoms.noisy(new Pixels(128, 128, 2, new double[2 * 128 * 128]), 5, 1), 32);
        well.setDimensions(2, 1, 1);
        ImageCommand command = run(ANALYZE, "cell_channel=2 spot_channels=2", well);
        assertEquals(0, command.table().size());
        assertEquals(doubt(run("Auto Segment Nuclei", "channels=1", well)), doubt(command));
    }

    @Test
    void theOverlayShowsCellsNucleiAndSpots() {
        ImageCommand command = run(ANALYZE, "cell_channel=2 stain=Cytoplasm spot_channels=3 overlay=Yes", FOCI);
        assertEquals(54 + 54 + 347, command.findings().overlay.size());
    }

    @ParameterizedTest
    @CsvSource({
        CELLS + ",nuclei_channel",
        ANALYZE + ",nuclei_channel",
        ANALYZE + ",cell_channel",
        ANALYZE + ",spot_channels"
    })
    void aMissingChannelIsRefusedUnderItsOwnOption(String label, String option) {
        assertEquals(
                option + " has 3, but the image has the channels 1 to 2.",
                Commands.refusal(label, option + "=3", TISSUE));
    }
}
