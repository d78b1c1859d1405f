package adaptivemorphology.imagej;

import adaptivemorphology.base.internal.Catalog;
import adaptivemorphology.base.internal.Inspectable;
import adaptivemorphology.base.internal.MorphologyCommand;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The built jars in real ImageJ. The checks are in {@link DialogScenarios} and {@link MacroScenarios}. */
class ImageJIT {
    private static ImageJProcess imageJ;

    @BeforeAll
    static void startWithTheLibrariesOfFiji(@TempDir Path home) throws IOException {
        imageJ = new ImageJProcess(home, "plugin.jar", "ij|imglib2|scijava-common|parsington");
    }

    @AfterAll
    static void quit() throws InterruptedException {
        imageJ.quit();
    }

    static Stream<String> commands() {
        return Catalog.commands().stream().map(Catalog.Entry::create).map(MorphologyCommand::label);
    }

    static Stream<String> inspectableCommands() {
        return commands().filter(label -> Catalog.find(label) instanceof Inspectable);
    }

    @ParameterizedTest
    @MethodSource("commands")
    void dialogFitsAndItsLineReplays(String label) throws IOException {
        imageJ.play("dialogFitsAndItsLineReplays", label);
    }

    @ParameterizedTest
    @MethodSource("inspectableCommands")
    void inspectorOutlinesTheElement(String label) throws IOException {
        imageJ.play("inspectorOutlinesTheElement", label);
    }

    @ParameterizedTest
    @CsvSource({"16,1,White top-hat", "16,1,Edges", "32,1,Laplacian", "24,1,Closing", "16,2,Opening"})
    void previewLooksLikeTheResult(String bitDepth, String channels, String operation) throws IOException {
        imageJ.play("previewLooksLikeTheResult", bitDepth, channels, operation);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Cancel", "OK"})
    void imageIsUntouchedAfter(String button) throws IOException {
        imageJ.play("imageIsUntouchedAfter", button);
    }

    @ParameterizedTest
    @ValueSource(strings = {"false", "true"})
    void macroGoesOnWithTheResult(String batchMode) throws IOException {
        imageJ.play("macroGoesOnWithTheResult", batchMode);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "previewFollowsThePlane",
                "previewOffersEveryLevel",
                "closingTheImageClosesTheDialog",
                "badValuesAreNamedAndLoseNothing",
                "sweepButtonTakesTheOptionsAlong",
                "helpShowsTheCommandsPage",
                "escapeStopsCommandAndMacro",
                "wrongOptionGivesOneMessage"
            })
    void scenario(String name) throws IOException {
        imageJ.play(name);
    }

    @Test
    void standaloneJarServesPlainImageJ(@TempDir Path home) throws IOException, InterruptedException {
        ImageJProcess plain = new ImageJProcess(home, "standalone.jar", "ij");
        try {
            plain.play("dialogFitsAndItsLineReplays", "Structurally Adaptive Filter");
            plain.play("macroGoesOnWithTheResult", "true");
        } finally {
            plain.quit();
        }
    }
}
