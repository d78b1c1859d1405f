package adaptivemorphology.imagej;

import static adaptivemorphology.imagej.Scenarios.show;
import static adaptivemorphology.imagej.Screen.act;
import static adaptivemorphology.imagej.Screen.all;
import static adaptivemorphology.imagej.Screen.awaitPreview;
import static adaptivemorphology.imagej.Screen.enter;
import static adaptivemorphology.imagej.Screen.finish;
import static adaptivemorphology.imagej.Screen.images;
import static adaptivemorphology.imagej.Screen.openDialog;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.macro.Interpreter;
import ij.measure.ResultsTable;
import ij.plugin.frame.Recorder;
import java.awt.Choice;
import java.awt.Window;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JSlider;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.ImporterTopLevel;

/** Work in one {@link ImageJProcess} is recorded into a folder, and replayed from there in another. */
final class RecordingScenarios {
    private static final String WATERSHED = "Marker Watershed";
    private static final String FIXED = "Fixed Element Filter";

    private RecordingScenarios() {}

    /** The dialog is opened on one image, and another comes to the front before OK. */
    static void recordCommand(String language, String place, String label) throws IOException {
        Path folder = Path.of(place);
        ImagePlus input = showInput("input", label);
        ImagePlus other = showInput("other [1].tif", label);
        startRecording(language);
        act(() -> WindowManager.setCurrentWindow(input.getWindow()));
        Window dialog = openDialog(label, input);
        // Away from the defaults, which an empty line would replay too.
        act(() -> all(dialog, JSlider.class).forEach(slider -> slider.setValue(slider.getValue() + 1)));
        fillRequired(dialog, input, folder);
        if (label.equals(WATERSHED)) enter(dialog, "marker_image", other.getTitle());
        if (Screen.has(dialog, "Preview")) awaitPreview(dialog);
        act(() -> WindowManager.setCurrentWindow(other.getWindow()));
        finish(dialog, "OK");
        assertTrue(keep(folder).size() > 2, "There is no result.");
    }

    static void replayCommand(String language, String place, String label) throws IOException {
        showInput("input", label);
        showInput("other [1].tif", label);
        replay(language, place);
    }

    /** Grey, or labels for a command that takes objects. */
    private static ImagePlus showInput(String title, String label) {
        ImagePlus image = show(title, 16, 1, 1);
        if (!label.endsWith("Objects") && !label.equals(WATERSHED)) return image;
        for (int p = 0; p < 64 * 48; p++) image.getProcessor().set(p, p % 16 < 4 ? 0 : p % 64 / 16 + p / 64 / 12 * 4);
        return image;
    }

    /** A file is opened and filtered, then the result, whose slice is measured, and then the file's image again. */
    static void recordChain(String language, String place) throws IOException {
        String file = Path.of(place, "stack.tif").toString();
        ImagePlus input = show("stack", 8, 1, 3);
        IJ.saveAsTiff(input, file);
        startRecording(language);
        Recorder.recordOpen(file);
        act(() -> input.setSlice(2));
        apply(input, "Dilation");
        apply(images().get(1), "Gradient");
        Screen.await("the result in front", () -> WindowManager.getCurrentImage() == images().get(2));
        IJ.doCommand("Measure");
        Screen.await("the row", () -> Screen.recorder().getText().contains("Measure"));
        apply(input, "Erosion");
        assertEquals(5, keep(Path.of(place)).size());
    }

    private static void apply(ImagePlus image, String operation) {
        act(() -> WindowManager.setCurrentWindow(image.getWindow()));
        Window dialog = openDialog(FIXED, image);
        enter(dialog, "operation", operation);
        finish(dialog, "OK");
    }

    static void replay(String language, String place) throws IOException {
        String code = Files.readString(Path.of(place, "code.txt"));
        // A message would wait for ever to be closed.
        IJ.redirectErrorMessages(true);
        if (language.equals("Macro")) {
            Interpreter macro = new Interpreter();
            macro.setIgnoreErrors(true);
            macro.run(code);
            assertNull(macro.getErrorMessage(), code);
        } else {
            try (Context script = Context.enter()) {
                script.evaluateString(new ImporterTopLevel(script), "importPackage(Packages.ij);" + code, "", 1, null);
            }
        }
        assertEquals(Files.readAllLines(Path.of(place, "outcome.txt")), takeOutcome(Path.of(place)), code);
    }

    private static void startRecording(String language) {
        act(() -> {
            all(Recorder.getInstance(), Choice.class).forEach(choice -> choice.select(language));
            Recorder.getInstance().itemStateChanged(null);
            Screen.recorder().setText("");
        });
    }

    private static List<String> keep(Path folder) throws IOException {
        Files.writeString(folder.resolve("code.txt"), Screen.look(Screen.recorder()::getText));
        startRecording("Macro");
        List<String> outcome = takeOutcome(folder);
        Files.write(folder.resolve("outcome.txt"), outcome);
        return outcome;
    }

    /** A line for each image, on the screen or saved, and for each row of the Results. */
    private static List<String> takeOutcome(Path folder) throws IOException {
        List<ImagePlus> images = new ArrayList<>(images());
        Path saved = folder.resolve("out/a.tif");
        if (Files.exists(saved)) images.add(IJ.openImage(saved.toString()));
        Files.deleteIfExists(saved);
        ResultsTable table = ResultsTable.getResultsTable();
        return Stream.concat(
                        images.stream()
                                .map(image -> image.getTitle() + " " + Arrays.deepHashCode(Scenarios.planes(image))),
                        IntStream.range(0, table.size()).mapToObj(table::getRowAsString))
                .toList();
    }

    private static void fillRequired(Window dialog, ImagePlus input, Path folder) throws IOException {
        if (Screen.has(dialog, "reference")) enter(dialog, "reference", "other [1].tif");
        if (Screen.has(dialog, "sample")) enter(dialog, "sample", "Line grid");
        if (Screen.has(dialog, "command")) {
            enter(dialog, "command", FIXED);
            enter(dialog, "options", "operation=[White top-hat] radius=2");
        }
        if (Screen.has(dialog, "input")) {
            IJ.saveAsTiff(input.duplicate(), folder.resolve("a.tif").toString());
            enter(dialog, "input", folder.toString());
            enter(dialog, "output", folder.resolve("out").toString());
        }
        if (Screen.has(dialog, "file")) {
            Path table = folder.resolve("points.csv");
            Files.write(
                    table,
                    IntStream.range(-1, 30)
                            .mapToObj(i -> i < 0 ? "X,Y,Area" : i % 6 + "," + i / 6 + "," + i * 37 % 50)
                            .toList());
            enter(dialog, "file", table.toString());
        }
    }
}
