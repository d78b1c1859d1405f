package adaptivemorphology.imagej;

import adaptivemorphology.base.internal.ImageCommand;
import adaptivemorphology.base.internal.Inspectable;
import ij.ImageListener;
import ij.ImagePlus;
import ij.gui.Roi;
import ij.gui.RoiListener;
import java.awt.BorderLayout;
import java.awt.EventQueue;
import java.awt.FlowLayout;
import java.awt.Insets;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import javax.swing.Box;
import javax.swing.JPanel;

/** The preview, noise and inspector of one dialog. They follow its options, and the image's plane and selection. */
final class LiveView implements ImageListener, RoiListener {
    final JPanel controls = new JPanel(new BorderLayout());

    private final ImagePlus image;
    private final Runnable onImageClosed;
    private final Preview preview;
    private final NoiseGauge noise;
    /** Null if the command has no elements to show. */
    private final Inspector inspector;

    private ImageCommand settings;
    private int plane;

    LiveView(ImageCommand command, StatusLine status, BiConsumer<String, String> readings, Runnable onImageClosed) {
        this.onImageClosed = onImageClosed;
        image = command.image();
        CanvasLayers layers = new CanvasLayers(image);
        preview = new Preview(image, layers, status, readings);
        noise = new NoiseGauge(image, readings);
        JPanel first = new JPanel(new FlowLayout(FlowLayout.LEFT, 0, 0));
        first.add(preview.enabled);
        first.add(preview.stretch);
        first.add(preview.level);
        // Keeps room for the list, which comes and goes.
        first.add(Box.createVerticalStrut(preview.level.getPreferredSize().height));
        controls.add(first, BorderLayout.NORTH);
        inspector = command instanceof Inspectable ? new Inspector(image, layers, status) : null;
        if (inspector != null) {
            inspector.status.area.setMargin(new Insets(4, 6, 0, 0));
            controls.add(inspector.enabled, BorderLayout.WEST);
            controls.add(inspector.status.area);
        }
        ImagePlus.addImageListener(this);
        Roi.addRoiListener(this);
    }

    /** Null while an option is wrong. */
    void update(ImageCommand newSettings) {
        settings = newSettings;
        // An old preview may stay until the new one is ready, but not over another plane.
        if (plane != image.getCurrentSlice()) preview.update(null);
        plane = image.getCurrentSlice();
        preview.update(settings);
        if (settings != null) noise.update(settings);
        if (inspector != null) inspector.update(settings);
    }

    /** Leaves the image's window as it was; completes when the background work has stopped. */
    CompletableFuture<Void> close() {
        ImagePlus.removeImageListener(this);
        Roi.removeRoiListener(this);
        settings = null;
        CompletableFuture<Void> idle = CompletableFuture.allOf(preview.close(), noise.close());
        return inspector == null ? idle : CompletableFuture.allOf(idle, inspector.close());
    }

    @Override
    public void imageOpened(ImagePlus opened) {}

    @Override
    public void imageClosed(ImagePlus closed) {
        if (closed == image) EventQueue.invokeLater(onImageClosed);
    }

    @Override
    public void imageUpdated(ImagePlus updated) {
        if (updated != image) return;
        EventQueue.invokeLater(() -> {
            if (settings != null) update(settings);
        });
    }

    @Override
    public void roiModified(ImagePlus owner, int change) {
        imageUpdated(owner);
    }
}
