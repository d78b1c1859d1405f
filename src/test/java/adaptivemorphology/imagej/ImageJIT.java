package adaptivemorphology.imagej;

import adaptivemorphology.base.internal.Catalog;
import adaptivemorphology.base.internal.Inspectable;
import adaptivemorphology.base.internal.MorphologyCommand;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The built jars in real ImageJ. The checks are in the classes that {@link Scenarios} plays. */
class ImageJIT {
    private static ImageJProcess imageJ;
    /** It never sees a dialog. */
    private static ImageJProcess replayer;

    @BeforeAll
    static void startWithTheLibrariesOfFiji(@TempDir Path home, @TempDir Path otherHome) throws IOException {
        String libraries = "ij|imglib2|scijava-common|parsington";
        imageJ = new ImageJProcess(home, "plugin.jar", libraries);
        replayer = new ImageJProcess(otherHome, "plugin.jar", libraries);
    }

    @AfterAll
    static void quit() throws InterruptedException {
        imageJ.quit();
        replayer.quit();
    }

    static Stream<String> commands() {
        return Catalog.commands().stream().map(Catalog.Entry::create).map(MorphologyCommand::label);
    }

    static Stream<String> inspectableCommands() {
        return commands().filter(label -> Catalog.find(label) instanceof Inspectable);
    }

    @ParameterizedTest
    @MethodSource("commands")
    void dialogFits(String label) throws IOException {
        imageJ.play("dialogFits", label);
    }

    static Stream<Arguments> recordings() {
        return commands().flatMap(label -> Stream.of(Arguments.of(label, "Macro"), Arguments.of(label, "JavaScript")));
    }

    @ParameterizedTest
    @MethodSource("recordings")
    void recordingReplays(String label, String language, @TempDir Path temporary) throws IOException {
        String folder = Files.createDirectory(temporary.resolve("a folder")).toString();
        imageJ.play("recordCommand", language, folder, label);
        replayer.play("replayCommand", language, folder, label);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Macro", "JavaScript"})
    void recordedChainReplays(String language, @TempDir Path folder) throws IOException {
        imageJ.play("recordChain", language, folder.toString());
        replayer.play("replay", language, folder.toString());
    }

    @ParameterizedTest
    @CsvSource({"Structurally Adaptive Filter,element,Hexagon,Square", "Oriented Ellipse Filter,field,Multiple,Tensor"})
    void openChoiceFollowsDimensions(String label, String key, String inPlane, String inVolume) throws IOException {
        imageJ.play("openChoiceFollowsDimensions", label, key, inPlane, inVolume);
    }

    @ParameterizedTest
    @ValueSource(strings = {"16", "24", "32"})
    void statusWarnsOfIdleSettings(String bitDepth) throws IOException {
        imageJ.play("statusWarnsOfIdleSettings", bitDepth);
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
                "previewIsNotSavedWithTheImage",
                "previewKeepsTheOverlayInSight",
                "previewInPiecesEndsExact",
                "resultOpensWhereTheInputIs",
                "measureKeepsOurRows",
                "sharedTitleIsLogged",
                "imageShownTwiceIsOneImage",
                "nucleiReachTheRoiManager",
                "foldedOptionsNeverActUnseen",
                "aSegmentingDialogAsksForOneChannelByName",
                "outlinesGoOverTheInputAndRoiNamesDoNotRepeat",
                "filamentsBecomeLinesAndASummary",
                "optionsSuitTheImage",
                "readingsStandBesideTheFields",
                "batchButtonTakesTheOptionsAlong",
                "sweepGoesThereAndBack",
                "menuHasJobsThenObjectsThenFamilies",
                "exampleOpensFromTheMenu",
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
            plain.play("previewOffersEveryLevel");
            plain.play("macroGoesOnWithTheResult", "true");
        } finally {
            plain.quit();
        }
    }
}
