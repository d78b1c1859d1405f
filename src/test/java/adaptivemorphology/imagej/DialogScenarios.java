package adaptivemorphology.imagej;

import static adaptivemorphology.imagej.Scenarios.assertSamePixels;
import static adaptivemorphology.imagej.Scenarios.show;
import static adaptivemorphology.imagej.Screen.act;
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
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.measure.ResultsTable;
import ij.plugin.frame.RoiManager;
import ij.process.ImageProcessor;
import java.awt.Color;
import java.awt.Window;
import java.awt.event.MouseEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.swing.JComboBox;
import javax.swing.JSlider;

/** What a user does with the dialogs; played inside an {@link ImageJProcess}. */
final class DialogScenarios {
    private static final String FIXED = "Fixed Element Filter";

    private DialogScenarios() {}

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
        assertArrayEquals(third, painted(result));
        act(() -> result.setSlice(1));
        assertArrayEquals(first, painted(result));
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
        Screen.awaitCommands();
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
            Screen.mouse(input, MouseEvent.MOUSE_MOVED, x, 20);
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

    static void previewIsNotSavedWithTheImage() throws IOException {
        ImagePlus input = show("input", 8, 1, 1);
        int[] before = painted(input);
        awaitPreview(openDialog(FIXED, input));
        assertFalse(Arrays.equals(before, painted(input)));
        String file = Files.createTempFile(Path.of("").toAbsolutePath(), "input", ".tif")
                .toString();
        IJ.saveAsTiff(input, file);
        assertNull(IJ.openImage(file).getOverlay());
        assertArrayEquals(before, (int[]) input.flatten().getProcessor().getPixels());
    }

    static void previewKeepsTheOverlayInSight() {
        ImagePlus input = show("input", 8, 1, 3);
        Overlay overlay = new Overlay();
        for (int slice = 1; slice <= 2; slice++) {
            Roi patch = new Roi(20 * slice, 30, 5, 5);
            patch.setFillColor(Color.RED);
            patch.setPosition(slice);
            overlay.add(patch);
        }
        act(() -> input.setOverlay(overlay));
        awaitPreview(openDialog(FIXED, input));
        assertEquals(0xffff0000, painted(input)[32 * 64 + 22]);
        assertNotEquals(0xffff0000, painted(input)[32 * 64 + 42]);
    }

    /** A levelling is only approximate in its first pieces. */
    static void previewInPiecesEndsExact() {
        ImagePlus input = IJ.createImage("large", "8-bit noise", 600, 500, 1);
        input.show();
        Window dialog = openDialog("Levelling", input);
        awaitPreview(dialog);
        int[] preview = painted(input);
        finish(dialog, "OK");
        assertArrayEquals(painted(images().get(1)), preview);
    }

    static void resultOpensWhereTheInputIs() {
        ImagePlus input = IJ.createHyperStack("input", 40, 30, 2, 3, 4, 8);
        input.show();
        act(() -> input.setPosition(2, 3, 2));
        finish(openDialog(FIXED, input), "OK");
        ImagePlus result = images().get(1);
        assertEquals(input.getCurrentSlice(), result.getCurrentSlice());
        assertEquals(List.of(2, 3, 2), List.of(result.getC(), result.getZ(), result.getT()));
    }

    static void measureKeepsOurRows() {
        ImagePlus input = show("input", 8, 1, 1);
        for (int i = 0; i < 2; i++) finish(openDialog("Flat Zones", input), "OK");
        IJ.run(input, "Measure", "");
        ResultsTable table = ResultsTable.getResultsTable();
        assertEquals(3, table.size());
        assertEquals(3, IJ.getTextPanel().getLineCount());
        assertEquals(List.of("input", 64.0 * 48), List.of(table.getStringValue("Image", 1), table.getValue("Area", 2)));
    }

    static void sharedTitleIsLogged() {
        show("twin", 8, 1, 1);
        show("twin", 8, 1, 1);
        Window dialog = openDialog("Compare Images", show("input", 8, 1, 1));
        enter(dialog, "reference", "twin");
        awaitPreview(dialog);
        String note = "2 open images are called \"twin\"";
        assertTrue(text(dialog, "Status").contains(note), text(dialog, "Status"));
        finish(dialog, "OK");
        assertTrue(IJ.getLog().contains(note), IJ.getLog());
    }

    static void nucleiReachTheRoiManager() {
        ImagePlus input = IJ.createImage("input", "8-bit black", 120, 80, 2);
        for (int i = 0; i < 3; i++) {
            ImageProcessor plane = input.getStack().getProcessor(1 + i / 2);
            plane.setColor(150);
            plane.fillOval(10 + 35 * i, 30, 20, 20);
        }
        input.show();
        Window dialog = openDialog("Auto Segment Nuclei", input);
        enter(dialog, "radius", "10");
        enter(dialog, "rois", "Yes");
        awaitPreview(dialog);
        assertTrue(text(dialog, "Status").contains("Labels: 2."), text(dialog, "Status"));
        assertNull(RoiManager.getInstance());
        finish(dialog, "OK");
        Roi[] rois = RoiManager.getInstance().getRoisAsArray();
        act(RoiManager.getInstance()::close);
        assertEquals(List.of(1, 1, 2), Arrays.stream(rois).map(Roi::getPosition).toList());
        for (int i = 0; i < 3; i++) assertTrue(rois[i].contains(20 + 35 * i, 40));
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
