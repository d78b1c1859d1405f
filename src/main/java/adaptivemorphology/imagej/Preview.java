package adaptivemorphology.imagej;

import adaptivemorphology.base.internal.ImageCommand;
import adaptivemorphology.commands.internal.pictures.PlaneView;
import adaptivemorphology.options.internal.Option;
import ij.ImagePlus;
import ij.process.ColorProcessor;
import java.awt.Image;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.AbstractMap;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;

/** Shows a command's result for the plane on display over the image: the part in sight first, then all of it. */
final class Preview {
    private static final int LABEL_OPACITY = 70;

    /** Whoever turns it off for a huge image does not want it back in the next dialog. */
    private static boolean wanted = true;

    final JCheckBox enabled;
    final JCheckBox stretch;
    final JComboBox<String> level = new JComboBox<>();

    private final ImagePlus image;
    private final CanvasLayers layers;
    private final StatusLine status;
    private final BiConsumer<String, String> readings;
    private final LatestTask task;
    /** Apart from the task, so that another level can be shown while that goes on. */
    private final LatestTask painter;

    private final Pace pace = new Pace();
    private ImageCommand settings;
    private Map<Object, Object> kept;
    private List<PlaneView> views;
    /** Null until the views are exact, and cover the plane. */
    private String report;

    Preview(ImagePlus image, CanvasLayers layers, StatusLine status, BiConsumer<String, String> readings) {
        this.readings = readings;
        this.image = image;
        this.layers = layers;
        this.status = status;
        task = new LatestTask(image, this::fail);
        painter = new LatestTask(image, this::fail);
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
        if (!differInSensitivityAlone(settings, newSettings)) kept = new ConcurrentHashMap<>();
        settings = newSettings;
        views = null;
        painter.cancel();
        stretch.setEnabled(enabled.isSelected());
        if (settings == null || !enabled.isSelected()) {
            clear();
            return;
        }
        status.say("Computing the preview...");
        // With most of the work kept, a first look at a part would only take longer.
        computeAfter(kept.isEmpty() ? null : new Rectangle(image.getWidth(), image.getHeight()));
    }

    private static boolean differInSensitivityAlone(ImageCommand one, ImageCommand other) {
        if (one == null || other == null) return false;
        Stream<Option> changed = one.options().all().stream()
                .filter(option ->
                        !option.text().equals(other.options().get(option.key).text()));
        return changed.map(option -> option.key).collect(Collectors.joining()).equals("sensitivity");
    }

    CompletableFuture<Void> close() {
        clear();
        return CompletableFuture.allOf(task.close(), painter.close());
    }

    private void toggle() {
        wanted = enabled.isSelected();
        if (settings != null) status.say("");
        update(settings);
    }

    /** {@code done} is the last piece, or null. */
    private void computeAfter(Rectangle done) {
        Rectangle plane = new Rectangle(image.getWidth(), image.getHeight());
        Rectangle piece = pace.next(done, wanted(plane), plane);
        ImageCommand run = (ImageCommand) settings.copy();
        run.share(kept);
        long start = System.nanoTime();
        task.start(
                () -> {
                    List<PlaneView> computed = PlaneView.compute(run, image, piece, !plane.equals(done));
                    boolean last = piece.equals(plane) && !run.findings().rough;
                    return new AbstractMap.SimpleEntry<>(computed, last ? PreviewReport.of(run, computed) : null);
                },
                outcome -> {
                    pace.took(piece, System.nanoTime() - start);
                    if (piece.equals(plane)) showMeasured(run);
                    accept(outcome.getKey(), outcome.getValue());
                    if (report == null) computeAfter(outcome.getKey().isEmpty() ? plane : piece);
                });
    }

    /** What is in sight, and of that the selection if there is one. */
    private Rectangle wanted(Rectangle plane) {
        Rectangle seen = image.getCanvas() == null
                ? plane
                : plane.intersection(image.getCanvas().getSrcRect());
        return seen.isEmpty() ? plane : PlaneView.selected(image, seen);
    }

    private void showMeasured(ImageCommand run) {
        for (Option option : run.options().all()) {
            String value = run.findings().measured().get(option.key);
            if (value == null) continue;
            readings.accept(option.key, option.text().equals("0") ? PreviewReport.measured(option.key, value) : "");
        }
    }

    private void accept(List<PlaneView> computed, String finalReport) {
        int chosen = Math.max(0, Math.min(level.getSelectedIndex(), computed.size() - 1));
        views = null;
        level.setModel(new DefaultComboBoxModel<>(
                computed.stream().map(PlaneView::name).toArray(String[]::new)));
        if (!computed.isEmpty()) level.setSelectedIndex(chosen);
        level.setVisible(computed.size() > 1);
        level.setEnabled(true);
        views = computed;
        report = finalReport;
        if (computed.isEmpty() && report != null) status.say(report);
        render();
    }

    private void render() {
        if (views == null || views.isEmpty()) return;
        PlaneView view = views.get(level.getSelectedIndex());
        boolean stretched = stretch.isSelected();
        painter.start(
                () -> view.holdsLabels()
                        ? translucent(view.picture(false))
                        : view.picture(stretched).createImage(),
                picture -> {
                    if (report == null) layers.showPiece(picture, view.region());
                    else layers.showPreview(picture, view.drawings());
                    status.say(report == null ? "The framed part is a first look. Computing the rest..." : report);
                });
    }

    /** So that one sees whether labels fit their objects. Their background is black, and becomes clear. */
    private static Image translucent(ColorProcessor labels) {
        int[] colours = (int[]) labels.getPixels();
        int[] plain = colours.clone();
        int width = labels.getWidth();
        Arrays.setAll(
                colours,
                p -> plain[p] << 8 == 0
                        ? 0
                        : plain[p] & 0xffffff | (isOutline(plain, p, width) ? 255 : LABEL_OPACITY) << 24);
        BufferedImage picture = new BufferedImage(labels.getWidth(), labels.getHeight(), BufferedImage.TYPE_INT_ARGB);
        picture.getRaster().setDataElements(0, 0, labels.getWidth(), labels.getHeight(), colours);
        return picture;
    }

    private static boolean isOutline(int[] colours, int p, int width) {
        int own = colours[p];
        return p % width > 0 && colours[p - 1] != own
                || (p + 1) % width > 0 && colours[p + 1] != own
                || p >= width && colours[p - width] != own
                || p + width < colours.length && colours[p + width] != own;
    }

    private void fail(String reason) {
        clear();
        status.complain(reason);
    }

    private void clear() {
        task.cancel();
        painter.cancel();
        views = null;
        level.setEnabled(false);
        layers.showPreview(null, Collections.emptyList());
    }
}
