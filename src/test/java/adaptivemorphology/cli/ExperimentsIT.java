package adaptivemorphology.cli;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The macros behind the manual's findings run, on small images, and the strongest of those findings hold there too. */
class ExperimentsIT {
    /** Stands in for Open Sample. */
    private static final String SMALL_SAMPLE = """

            function openSmall(options) {
                run("Open Sample...", options);
                makeRectangle(getWidth() / 2 - 48, getHeight() / 3 - 48, 96, 96);
                run("Crop");
            }
            """;

    private static final String RUN = """
            print("#%1$s");
            if (runMacro(getDirectory("cwd") + "%1$s", "%2$s") == "[aborted]") exit("%1$s stopped");
            close("*");
            """;
    /** For the scoring macro: the nuclei of a sample with their truth, and again with a truth that is upside down. */
    private static final String SCORED = """
            File.makeDirectory("scored");
            names = newArray("right", "right_truth", "wrong", "wrong_truth");
            for (i = 0; i < 4; i++) {
                if (i % 2 == 0) run("Open Sample...", "sample=[Simulated foci]");
                else run("Open Sample...", "sample=[Simulated foci truth]");
                makeRectangle(0, 0, 256, 256);
                run("Duplicate...", "duplicate channels=1");
                if (i == 3) run("Flip Vertically");
                saveAs("Tiff", getDirectory("cwd") + "scored/" + names[i] + ".tif");
            }
            close("*");
            """;

    private static final Map<String, List<String>> PRINTED = new HashMap<>();

    @TempDir
    private static Path folder;

    @BeforeAll
    static void runAll() throws IOException, InterruptedException {
        StringBuilder driver = new StringBuilder(SCORED);
        try (Stream<Path> macros = Files.list(Path.of("macros/experiments"))) {
            for (Path macro : macros.sorted().toList()) {
                String name = macro.getFileName().toString();
                String code = Files.readString(macro);
                // Pictures are small already, and are saved in the folder that the argument names.
                boolean pictures = code.contains("saveAs(");
                Files.writeString(
                        folder.resolve(name),
                        pictures ? code : code.replace("run(\"Open Sample...\", ", "openSmall(") + SMALL_SAMPLE);
                driver.append(
                        RUN.formatted(name, name.equals("score.ijm") ? "nuclei scored" : pictures ? "" : "small"));
            }
        }
        Files.writeString(folder.resolve("all.ijm"), driver);
        for (String section : Launch.in(folder, "macro", "all.ijm").succeeded().split("(?m)^#")) {
            List<String> lines = section.lines().toList();
            if (!lines.isEmpty()) PRINTED.put(lines.get(0).replace(".ijm", ""), lines);
        }
    }

    /** The first number in a cell of the first row that starts so. Columns count from 1, after the row's name. */
    private static double cell(String macro, String row, int column) {
        String start = "| " + row + " |";
        String line = PRINTED.get(macro).stream()
                .filter(each -> each.startsWith(start))
                .findFirst()
                .orElseThrow();
        return Double.parseDouble(
                line.substring(start.length()).split("\\|")[column - 1].trim().split(" ")[0]);
    }

    private static void assertAbove(double higher, double lower) {
        assertTrue(higher > lower, higher + " is not above " + lower);
    }

    @Test
    void everyTableHoldsNumbersAndEveryPictureIsMade() {
        PRINTED.forEach((macro, lines) -> assertFalse(lines.toString().matches(".*(NaN|Infinity).*"), macro));
        for (String picture : List.of("amoeba", "geodesic", "graph", "micro-viscous", "oriented", "toggle")) {
            assertTrue(Files.exists(folder.resolve(picture + ".png")), picture);
        }
    }

    @Test
    void theScoringMacroTellsARightTruthFromAWrongOne() {
        assertAbove(cell("score", "right", 1), 0.9);
        assertAbove(0.4, cell("score", "wrong", 1));
    }

    @Test
    void shorteningAndNotTheFieldIsWhatDenoises() {
        assertAbove(
                cell("oriented-tables", "field=Tensor shorten=Yes", 1),
                cell("oriented-tables", "field=Multiple shorten=No", 1) + 3);
    }

    @Test
    void geodesicEllipsesLinkTightCurvesAndUnionsLinkCrossings() {
        assertAbove(cell("oriented-linking", "12 | 4", 3), cell("oriented-linking", "12 | 4", 1));
        assertAbove(cell("oriented-linking", "60 | 4", 3), cell("oriented-linking", "60 | 4", 1));
    }

    @Test
    void theToggleBinarisesInUnevenLight() {
        String light = "falling to 35% at the left";
        assertAbove(cell("toggle-binarisation", light, 5), 90);
        assertAbove(50, cell("toggle-binarisation", light, 1));
    }

    @Test
    void amoebasDenoiseBetterThanAMedian() {
        assertAbove(
                cell("amoeba-denoising", "Amoeba Mean, recommended", 2),
                cell("amoeba-denoising", "Median, best radius", 2));
    }

    @Test
    void bilevellingsLeaveFewerFlatZones() {
        assertAbove(cell("viscous-and-toggle", "Standard", 1), 1.5 * cell("viscous-and-toggle", "Bilevelling", 1));
    }

    @Test
    void theAdaptiveTopHatKeepsLessBackground() {
        assertAbove(
                cell("structural-applications", "Hexagon, fixed", 2),
                cell("structural-applications", "Hexagon, adaptive", 2));
    }
}
