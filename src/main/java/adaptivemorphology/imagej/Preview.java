package adaptivemorphology.imagej;

import adaptivemorphology.adapter.internal.Tables;
import adaptivemorphology.base.internal.ImageCommand;
import adaptivemorphology.commands.internal.pictures.PlaneView;
import ij.IJ;
import ij.ImagePlus;
import ij.gui.ImageRoi;
import ij.gui.Roi;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;

/** Shows a command's result for the plane on display over the image. */
final class Preview {
    /** Whoever turns it off for a huge image does not want it back in the next dialog. */
    private static boolean wanted = true;

    final JCheckBox enabled;
    final JCheckBox stretch;
    final JComboBox<String> level = new JComboBox<>();

    private final ImagePlus image;
    private final CanvasLayers layers;
    private final StatusLine status;
    private final LatestTask task;
    private ImageCommand settings;
    private List<PlaneView> views;
    private String report;

    Preview(ImagePlus image, CanvasLayers layers, StatusLine status) {
        this.image = image;
        this.layers = layers;
        this.status = status;
        task = new LatestTask(image, this::fail);
        enabled = Widgets.checkBox("Preview", "Shows the result for the plane on display.", wanted, this::toggle);
        stretch = Widgets.checkBox(
                "Stretch contrast", "Makes a faint preview visible. The result is not affected.", false, this::render);
        level.setName("Preview level");
        level.setToolTipText("Which level of the result the preview shows.");
        level.setPrototypeDisplayValue("Previous level 00");
        level.setVisible(false);
        level.addActionListener(event -> render());
    }

    /** Starts afresh with these settings; null shows nothing. */
    void update(ImageCommand newSettings) {
        settings = newSettings;
        views = null;
        stretch.setEnabled(enabled.isSelected());
        if (settings == null || !enabled.isSelected()) {
            clear();
            return;
        }
        status.say("Computing the preview...");
        ImageCommand run = (ImageCommand) settings.copy();
        task.start(() -> PlaneView.compute(run, image), computed -> accept(run, computed));
    }

    CompletableFuture<Void> close() {
        clear();
        return task.close();
    }

    private void toggle() {
        wanted = enabled.isSelected();
        if (settings != null) status.say("");
        update(settings);
    }

    private void accept(ImageCommand run, List<PlaneView> computed) {
        int chosen = Math.max(0, Math.min(level.getSelectedIndex(), computed.size() - 1));
        level.setModel(new DefaultComboBoxModel<>(
                computed.stream().map(PlaneView::name).toArray(String[]::new)));
        if (!computed.isEmpty()) level.setSelectedIndex(chosen);
        level.setVisible(computed.size() > 1);
        level.setEnabled(true);
        views = computed;
        report = "Preview ready." + (run.unitsUsed().isEmpty() ? "" : " Grey unit: " + rounded(run.unitsUsed()) + ".");
        if (run.table() != null && run.table().size() == 1)
            report += measurements(Tables.rows(run.table()).get(0));
        if (computed.isEmpty()) status.say(report);
        render();
    }

    private static String rounded(String numbers) {
        return Arrays.stream(numbers.split(", "))
                .map(number -> new BigDecimal(number, new MathContext(4)).toPlainString())
                .collect(Collectors.joining(", "));
    }

    private static String measurements(Map<String, Object> row) {
        StringBuilder text = new StringBuilder();
        row.forEach((heading, value) -> {
            if (!(value instanceof Double)) return;
            double number = (Double) value;
            text.append(" " + heading + ": " + IJ.d2s(number, number == Math.rint(number) ? 0 : 3) + ".");
        });
        return text.toString();
    }

    private void render() {
        if (views == null || views.isEmpty()) return;
        PlaneView view = views.get(level.getSelectedIndex());
        boolean stretched = stretch.isSelected();
        task.start(() -> new ImageRoi(0, 0, view.picture(stretched)), picture -> {
            List<Roi> rois = new ArrayList<>(view.drawings());
            rois.add(0, picture);
            // Their positions count in the result's planes, not in the image's.
            for (Roi roi : rois) roi.setPosition(0);
            layers.showPreview(rois);
            status.say(report);
        });
    }

    private void fail(String reason) {
        clear();
        status.complain(reason);
    }

    private void clear() {
        task.cancel();
        views = null;
        level.setEnabled(false);
        layers.showPreview(Collections.emptyList());
    }
}
