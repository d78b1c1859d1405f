package adaptivemorphology.imagej;

import static adaptivemorphology.imagej.Scenarios.assertSamePixels;
import static adaptivemorphology.imagej.Scenarios.show;
import static adaptivemorphology.imagej.Screen.act;
import static adaptivemorphology.imagej.Screen.all;
import static adaptivemorphology.imagej.Screen.await;
import static adaptivemorphology.imagej.Screen.awaitPreview;
import static adaptivemorphology.imagej.Screen.click;
import static adaptivemorphology.imagej.Screen.enter;
import static adaptivemorphology.imagej.Screen.finish;
import static adaptivemorphology.imagej.Screen.images;
import static adaptivemorphology.imagej.Screen.named;
import static adaptivemorphology.imagej.Screen.openDialog;
import static adaptivemorphology.imagej.Screen.painted;
import static adaptivemorphology.imagej.Screen.text;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.measure.ResultsTable;
import java.awt.Rectangle;
import java.awt.Window;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JSlider;

/** What a user does with the dialogs; played inside an {@link ImageJProcess}. */
final class DialogScenarios {
    private static final String FIXED = "Fixed Element Filter";

    private DialogScenarios() {}

    static void dialogFitsAndItsLineReplays(String label) throws IOException {
        show("other [1].tif", 16, 1, 1);
        ImagePlus input = show("input", 16, 1, 1);
        Window dialog = openDialog(label, input);
        act(() -> assertNothingIsCutOff(dialog));
        // Away from the defaults, which an empty line would replay too.
        act(() -> all(dialog, JSlider.class).forEach(slider -> slider.setValue(slider.getValue() + 1)));
        Path folder = Files.createTempDirectory(Path.of("").toAbsolutePath(), "a folder");
        fillRequired(dialog, input, folder);
        if (Screen.has(dialog, "Preview")) awaitPreview(dialog);
        finish(dialog, "OK");

        List<String> lines = Screen.recorder()
                .getText()
                .lines()
                .filter(line -> line.startsWith("run("))
                .toList();
        assertEquals(1, lines.size(), lines.toString());
        List<ImagePlus> first = takeResults(folder);
        List<String> firstTable = takeTable();
        assertFalse(first.isEmpty() && firstTable.isEmpty(), "There is no result.");
        IJ.runMacro("selectImage(" + input.getID() + ");" + lines.get(0));
        List<ImagePlus> second = takeResults(folder);
        assertEquals(first.size(), second.size());
        for (int i = 0; i < first.size(); i++) assertSamePixels(first.get(i), second.get(i));
        assertEquals(firstTable, takeTable());
    }

    private static void assertNothingIsCutOff(Window dialog) {
        assertTrue(
                new Rectangle(1366, 768).contains(dialog.getBounds()),
                dialog.getBounds().toString());
        for (JLabel label :
                all(dialog, JLabel.class).filter(l -> l.getLabelFor() != null).toList()) {
            JComponent control = (JComponent) label.getLabelFor();
            assertEquals(new Rectangle(control.getSize()), control.getVisibleRect(), label.getText());
            assertTrue(label.getWidth() >= label.getPreferredSize().width, label.getText());
            assertNotNull(control.getToolTipText(), label.getText());
        }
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

    /** Copies of the images that a run showed or saved, which are then removed. */
    private static List<ImagePlus> takeResults(Path folder) throws IOException {
        Path saved = folder.resolve("out/a.tif");
        if (Files.exists(saved)) {
            ImagePlus image = IJ.openImage(saved.toString());
            Files.delete(saved);
            return List.of(image);
        }
        List<ImagePlus> shown = images().subList(2, images().size());
        List<ImagePlus> copies = shown.stream().map(ImagePlus::duplicate).toList();
        act(() -> shown.forEach(ImagePlus::close));
        return copies;
    }

    private static List<String> takeTable() {
        ResultsTable table = ResultsTable.getResultsTable();
        List<String> rows =
                IntStream.range(0, table.size()).mapToObj(table::getRowAsString).toList();
        table.reset();
        return rows;
    }

    static void previewLooksLikeTheResult(String bitDepth, String channels, String operation) {
        ImagePlus input = show("input", Integer.parseInt(bitDepth), Integer.parseInt(channels), 3);
        if (input.isComposite()) input.setDisplayMode(IJ.COMPOSITE);
        int[] before = painted(input);
        Window dialog = openDialog(FIXED, input);
        enter(dialog, "operation", operation);
        awaitPreview(dialog);
        int[] preview = painted(input);
        assertFalse(Arrays.equals(before, preview));
        // The range of a difference is that of all its planes, so the comparison is with this plane alone.
        IJ.runMacro("run('Duplicate...', 'duplicate range=1 slices=1');");
        finish(dialog, "Cancel");
        dialog = openDialog(FIXED, images().get(1));
        enter(dialog, "operation", operation);
        finish(dialog, "OK");
        assertArrayEquals(painted(images().get(2)), preview);
    }

    static void previewFollowsThePlane() {
        ImagePlus input = show("input", 8, 1, 3);
        Window dialog = openDialog(FIXED, input);
        enter(dialog, "operation", "Dilation");
        awaitPreview(dialog);
        int[] first = painted(input);
        act(() -> input.setSlice(3));
        await("another preview", () -> !Arrays.equals(first, painted(input)) && Screen.hasPreview(dialog));
        int[] third = painted(input);
        finish(dialog, "OK");
        ImagePlus result = images().get(1);
        assertArrayEquals(first, painted(result));
        act(() -> result.setSlice(3));
        assertArrayEquals(third, painted(result));
    }

    static void previewOffersEveryLevel() {
        ImagePlus input = show("input", 8, 1, 1);
        Window dialog = openDialog("Structural Decomposition", input);
        awaitPreview(dialog);
        int[] cartoon = painted(input);
        JComboBox<?> level = (JComboBox<?>) named(dialog, "Preview level");
        act(() -> level.setSelectedIndex(1));
        await("the texture", () -> !Arrays.equals(cartoon, painted(input)));
        finish(dialog, "OK");
        assertEquals(images().get(1).getStackSize(), level.getItemCount());
    }

    static void imageIsUntouchedAfter(String button) {
        ImagePlus input = show("input", 16, 1, 1);
        ImagePlus original = input.duplicate();
        Overlay overlay = new Overlay(new Roi(2, 2, 20, 20));
        overlay.drawLabels(true);
        Roi selection = new Roi(10, 10, 40, 30);
        act(() -> {
            input.setOverlay(overlay);
            input.setRoi(selection);
            input.setDisplayRange(100, 2800);
            input.updateAndDraw();
        });
        int[] before = painted(input);
        Window dialog = openDialog(FIXED, input);
        enter(dialog, "operation", "Laplacian");
        awaitPreview(dialog);
        assertFalse(Arrays.equals(before, painted(input)));
        assertSamePixels(original, input);
        finish(dialog, button);

        assertArrayEquals(before, painted(input));
        assertSamePixels(original, input);
        assertSame(overlay, input.getOverlay());
        assertEquals(1, overlay.size());
        assertSame(selection, input.getRoi());
        assertEquals(List.of(100.0, 2800.0), List.of(input.getDisplayRangeMin(), input.getDisplayRangeMax()));
        assertFalse(input.changes);
        assertEquals(button.equals("OK") ? 2 : 1, images().size());
        assertEquals(button.equals("OK"), Screen.recorder().getText().contains(FIXED));
    }

    static void closingTheImageClosesTheDialog() {
        ImagePlus input = show("input", 8, 1, 1);
        Window dialog = openDialog(FIXED, input);
        act(input::close);
        Screen.awaitEnd(FIXED + "...");
        assertFalse(dialog.isShowing());
    }

    static void badValuesAreNamedAndLoseNothing() {
        ImagePlus input = show("input", 8, 1, 1);
        Window dialog = openDialog(FIXED, input);
        enter(dialog, "operation", "Closing");
        enter(dialog, "element", "Parabola");
        enter(dialog, "steepness", "1,5");
        assertTrue(text(dialog, "Status").contains("steepness must be a number"), text(dialog, "Status"));
        assertFalse(named(dialog, "OK").isEnabled());
        enter(dialog, "element", "Hexagon");
        assertFalse(named(dialog, "steepness").isEnabled());

        // Only the filter knows that a hexagon needs a whole radius.
        enter(dialog, "radius", "2.5");
        await("the preview's complaint", () -> text(dialog, "Status").contains("whole"));
        click(dialog, "Preview");
        click(dialog, "OK");
        Window again = Screen.window(FIXED);
        assertNotEquals(dialog, again);
        assertTrue(text(again, "Status").contains("whole"), text(again, "Status"));
        assertEquals(List.of("Closing", "2.5"), List.of(text(again, "operation"), text(again, "radius")));
        click(again, "Preview");
        act(() -> ((JSlider) named(again, "radius slider")).setValue(3));
        assertEquals("4", text(again, "radius"));
        finish(again, "OK");
        assertTrue(images().get(1).getInfoProperty().contains("operation=Closing element=Hexagon radius=4"));

        IJ.runMacro("run('" + FIXED + "...');");
        assertTrue(images().get(2).getInfoProperty().lines().toList().get(1).contains("element=Disk radius=3"));
    }

    static void inspectorOutlinesTheElement(String label) {
        ImagePlus input = show("input", 8, 1, 1);
        int[] before = painted(input);
        Window dialog = openDialog(label, input);
        click(dialog, "Preview");
        for (int x : new int[] {10, 50}) {
            Screen.pointAt(input, x, 20);
            await("the element", () -> text(dialog, "Element status").matches("\\d+ pixels at x=" + x + ", y=20"));
            int[] shown = painted(input);
            assertEquals(0xffff0000, shown[20 * 64 + x]);
            assertTrue(IntStream.range(0, shown.length)
                            .filter(p -> shown[p] != before[p])
                            .count()
                    > 4);
            assertEquals(before[20 * 64 + 60 - x], shown[20 * 64 + 60 - x]);
        }
        click(dialog, "Preview");
        finish(dialog, "Cancel");
        assertArrayEquals(before, painted(input));
    }

    static void sweepButtonTakesTheOptionsAlong() {
        Window dialog = openDialog(FIXED, show("input", 8, 1, 1));
        enter(dialog, "operation", "Black top-hat");
        click(dialog, "Sweep...");
        Window sweep = Screen.window("Parameter Sweep");
        enter(sweep, "across", "radius");
        enter(sweep, "across_values", "1:1:3");
        enter(sweep, "down", "element");
        enter(sweep, "down_values", "Disk, Square");
        finish(sweep, "OK");
        assertEquals("input-sweep", images().get(1).getTitle());
        assertEquals(0, ResultsTable.getResultsTable().size());
        String last = ResultsTable.getResultsTable("Parameter Sweep Tiles").getStringValue("Macro", 5);
        assertTrue(last.contains("operation=[Black top-hat] element=Square radius=3"), last);
    }

    static void helpShowsTheCommandsPage() {
        Window dialog = openDialog("Parameter Sweep", show("input", 8, 1, 1));
        click(dialog, "Help");
        Window manual = Screen.window("Adaptive Morphology Manual");
        assertTrue(text(manual, "Page").contains("across_values"));
        click(manual, "Contents");
        assertTrue(text(manual, "Page").contains("href=\"docs/dialogs.md"));
        Scenarios.close(manual);
        Screen.choose("Adaptive Morphology Manual");
        Scenarios.close(Screen.window("Adaptive Morphology Manual"));
        finish(dialog, "Cancel");
    }
}
