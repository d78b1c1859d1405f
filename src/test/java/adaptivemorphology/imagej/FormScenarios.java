package adaptivemorphology.imagej;

import static adaptivemorphology.imagej.Scenarios.show;
import static adaptivemorphology.imagej.Screen.act;
import static adaptivemorphology.imagej.Screen.all;
import static adaptivemorphology.imagej.Screen.awaitPreview;
import static adaptivemorphology.imagej.Screen.click;
import static adaptivemorphology.imagej.Screen.enter;
import static adaptivemorphology.imagej.Screen.finish;
import static adaptivemorphology.imagej.Screen.images;
import static adaptivemorphology.imagej.Screen.named;
import static adaptivemorphology.imagej.Screen.openDialog;
import static adaptivemorphology.imagej.Screen.text;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.measure.ResultsTable;
import ij.plugin.frame.RoiManager;
import java.awt.Menu;
import java.awt.Rectangle;
import java.awt.TextArea;
import java.awt.Window;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;

/** What a user does with a dialog's options and buttons; played inside an {@link ImageJProcess}. */
final class FormScenarios {
    private static final String FIXED = "Fixed Element Filter";
    private static final int MOST_ROWS = 5;

    private FormScenarios() {}

    static void dialogFits(String label) {
        Window dialog = openDialog(label, show("input", 16, 1, 1));
        act(() -> assertTrue(assertNothingIsCutOff(dialog, false) <= MOST_ROWS));
        if (Screen.has(dialog, "More options")) {
            click(dialog, "More options");
            act(() -> assertNothingIsCutOff(dialog, true));
            click(dialog, "More options");
        }
        finish(dialog, "Cancel");
    }

    /** Returns the number of rows. */
    private static int assertNothingIsCutOff(Window dialog, boolean scrolling) {
        assertTrue(
                new Rectangle(1366, 768).contains(dialog.getBounds()),
                dialog.getBounds().toString());
        List<JLabel> labels = all(dialog, JLabel.class)
                .filter(l -> l.getLabelFor() != null && l.isVisible())
                .toList();
        for (JLabel label : labels) {
            JComponent control = (JComponent) label.getLabelFor();
            if (scrolling) ((JComponent) control.getParent()).scrollRectToVisible(control.getBounds());
            assertEquals(new Rectangle(control.getSize()), control.getVisibleRect(), label.getText());
            assertTrue(label.getWidth() >= label.getPreferredSize().width, label.getText());
            assertNotNull(control.getToolTipText(), label.getText());
        }
        return labels.size();
    }

    static void aSegmentingDialogAsksForOneChannelByName() {
        ImagePlus input = show("input", 16, 3, 1);
        input.getStack().setSliceLabel("DAPI", 2);
        act(() -> input.setC(2));
        Window dialog = openDialog("Auto Segment Nuclei", input);
        JComboBox<?> channels = (JComboBox<?>) named(dialog, "channels");
        assertEquals(
                List.of("1: Red", "2: DAPI", "3: Blue", "All"),
                IntStream.range(0, channels.getItemCount())
                        .mapToObj(channels::getItemAt)
                        .toList());
        finish(dialog, "OK");
        assertEquals(1, Screen.images().get(1).getNChannels());
        assertTrue(Screen.look(Screen.recorder()::getText).contains("channels=2"));
    }

    static void outlinesGoOverTheInputAndRoiNamesDoNotRepeat() {
        IJ.run("Open Sample...", "sample=[Simulated nuclei]");
        ImagePlus input = IJ.getImage();
        for (String options : List.of("rois=Yes overlay=Yes", "rois=Yes"))
            IJ.run(input, "Auto Segment Nuclei...", options);
        RoiManager manager = RoiManager.getInstance();
        assertEquals(
                2 * input.getOverlay().size(),
                IntStream.range(0, manager.getCount())
                        .mapToObj(manager::getName)
                        .distinct()
                        .count());
        assertEquals("nucleus-1", manager.getName(0));
        act(() -> {
            manager.reset();
            manager.close();
        });
    }

    static void filamentsBecomeLinesAndASummary() {
        IJ.run("Open Sample...", "sample=[Simulated network]");
        IJ.run("Auto Trace Filaments...", "measure=Yes rois=Yes");
        RoiManager manager = RoiManager.getInstance();
        ResultsTable summary = ResultsTable.getResultsTable("Filament Summary");
        assertEquals(manager.getCount(), summary.getValue("Count", 0));
        assertTrue(manager.getRoi(0).isLine());
        assertEquals(
                DoubleStream.of(ResultsTable.getResultsTable().getColumn("Length"))
                        .sum(),
                summary.getValue("Total Length", 0),
                1e-6);
        act(() -> {
            manager.reset();
            manager.close();
            WindowManager.getWindow("Filament Summary").dispose();
        });
    }

    static void foldedOptionsNeverActUnseen() {
        ImagePlus input = show("input", 8, 1, 1);
        Window dialog = openDialog("Toggle Simplify", input);
        assertFalse(named(dialog, "unit").isShowing());
        click(dialog, "More options");
        enter(dialog, "unit", "2");
        click(dialog, "More options");
        finish(dialog, "OK");
        Window again = openDialog("Toggle Simplify", input);
        assertTrue(named(again, "unit").isShowing());
        assertFalse(named(again, "result").isShowing());
    }

    static void optionsSuitTheImage() {
        Window dialog = openDialog("Amoeba Filter", show("rich", 8, 2, 3));
        List<String> keys = List.of("dimensions", "channels", "pilot_channels");
        List<String> values = List.of("3D", "2", "Joint");
        for (int i = 0; i < keys.size(); i++) {
            assertTrue(named(dialog, keys.get(i)).isEnabled());
            enter(dialog, keys.get(i), values.get(i));
        }
        finish(dialog, "OK");
        Window plain = openDialog("Amoeba Filter", show("plain", 8, 1, 1));
        for (String key : keys) assertFalse(named(plain, key).isEnabled(), key);
        finish(plain, "OK");
        String info = images().get(3).getInfoProperty();
        assertTrue(info.contains("dimensions=2D") && info.contains("Separate") && !info.contains(" channels="), info);
        Window auto = openDialog("Auto Denoise", images().get(2));
        assertFalse(Screen.has(auto, "unit"));
    }

    static void openChoiceFollowsDimensions(String label, String key, String inPlane, String inVolume) {
        ImagePlus input = show("input", 8, 1, 3);
        for (String dimensions : List.of("2D", "3D", "2D")) {
            Window dialog = openDialog(label, input);
            enter(dialog, "dimensions", dimensions);
            assertEquals(dimensions.equals("2D") ? inPlane : inVolume, text(dialog, key));
            awaitPreview(dialog);
            finish(dialog, "OK");
        }
        assertEquals(4, images().size());
    }

    static void readingsStandBesideTheFields() {
        ImagePlus input = IJ.createImage("input", "32-bit black", 200, 200, 1);
        Random random = new Random(1);
        for (int p = 0; p < 200 * 200; p++) input.getProcessor().setf(p, (float) (500 + 12 * random.nextGaussian()));
        input.show();
        Window dialog = openDialog("Auto Denoise", input);
        awaitPreview(dialog);
        assertEquals(12, reading(dialog, "noise"), 1);
        finish(dialog, "Cancel");
        Window zones = openDialog("Flat Zones", input);
        Screen.await("the noise", () -> !text(zones, "slope reading").isEmpty());
        // The automatic unit is 1/255 of 6.2 σ.
        assertEquals(255 / 6.2, reading(zones, "slope"), 4);
        enter(zones, "unit", "4");
        Screen.await("the noise in the new unit", () -> Math.abs(reading(zones, "slope") - 3) < 0.3);
    }

    private static double reading(Window dialog, String key) {
        return Double.parseDouble(text(dialog, key + " reading").replace("noise ", ""));
    }

    static void statusWarnsOfIdleSettings(String bitDepth) {
        Window dialog = openDialog("Scale Equalizer", show("input", Integer.parseInt(bitDepth), 1, 3));
        awaitPreview(dialog);
        assertTrue(text(dialog, "Status").contains("change nothing"), text(dialog, "Status"));
        enter(dialog, "gains", "0,1,1,1");
        awaitPreview(dialog);
        assertFalse(text(dialog, "Status").contains("change nothing"));
    }

    static void batchButtonTakesTheOptionsAlong() {
        Window dialog = openDialog(FIXED, show("input", 8, 1, 1));
        enter(dialog, "operation", "Black top-hat");
        click(dialog, "Batch...");
        Window batch = Screen.window("Batch Process Folder");
        assertEquals(FIXED, text(batch, "command"));
        assertTrue(text(batch, "options").startsWith("operation=[Black top-hat] "));
        enter(batch, "options", "selectImage(\"a\"); IJ.run(imp, \"Levelling...\", \"size=7\"); imp = IJ.getImage();");
        assertEquals(List.of("Levelling", "size=7"), List.of(text(batch, "command"), text(batch, "options")));
        enter(batch, "command", "Bilevelling");
        assertEquals("", text(batch, "options"));
        finish(batch, "Cancel");
        assertFalse(Screen.recorder().getText().contains("run("));
    }

    static void sweepGoesThereAndBack() {
        ImagePlus input = show("input", 8, 1, 1);
        Window dialog = openDialog(FIXED, input);
        enter(dialog, "operation", "Black top-hat");
        click(dialog, "Sweep...");
        Window sweep = Screen.window("Parameter Sweep");
        enter(sweep, "across", "radius");
        enter(sweep, "across_values", "1:1:3");
        enter(sweep, "down", "element");
        enter(sweep, "down_values", "Disk, Square");
        finish(sweep, "OK");
        ImagePlus montage = images().get(1);
        assertEquals("input-sweep", montage.getTitle());
        assertEquals(0, ResultsTable.getResultsTable().size());
        String last = ResultsTable.getResultsTable("Parameter Sweep Tiles").getStringValue("Macro", 5);
        assertTrue(last.contains("operation=[Black top-hat] element=Square radius=3"), last);

        Screen.mouse(montage, MouseEvent.MOUSE_CLICKED, montage.getWidth() / 2, montage.getHeight() * 3 / 4);
        Window filled = Screen.window(FIXED);
        assertEquals(List.of("Square", "2"), List.of(text(filled, "element"), text(filled, "radius")));
        Screen.mouse(montage, MouseEvent.MOUSE_CLICKED, montage.getWidth() / 6, montage.getHeight() / 4);
        Screen.await("the first dialog to give way", () -> !filled.isShowing());
        finish(Screen.window(FIXED), "OK");
        assertTrue(images().get(2).getInfoProperty().contains("operation=[Black top-hat] element=Disk radius=1 "));
        assertEquals(input.getWidth(), images().get(2).getWidth());

        Window again = openDialog("Parameter Sweep", input);
        enter(again, "command", "Levelling");
        for (String key : List.of("options", "across_values", "down_values")) assertEquals("", text(again, key));
        finish(again, "OK");
    }

    static void menuHasJobsThenObjectsThenFamilies() {
        String kinds = Screen.ourMenu()
                .map(item -> item.getLabel().startsWith("Auto ")
                        ? "A"
                        : item instanceof Menu
                                ? "(" + item.getLabel() + ")"
                                : item.getLabel().equals("-") ? "-" : "T")
                .collect(Collectors.joining());
        assertEquals("AAAAA-AAAA-(Objects)(Operators)-TTTT(Worked Macros)", kinds);
    }

    static void exampleOpensFromTheMenu() {
        Screen.choose("Example: Count nuclei");
        Window editor = Screen.window("count-nuclei.ijm");
        Screen.await(
                "its text",
                () -> all(editor, TextArea.class)
                        .anyMatch(area -> area.getText().contains("Auto Segment Nuclei")));
        act(editor::dispose);
    }
}
