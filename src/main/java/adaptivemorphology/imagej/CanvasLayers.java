package adaptivemorphology.imagej;

import ij.ImagePlus;
import ij.gui.ImageCanvas;
import ij.gui.Overlay;
import ij.gui.Roi;
import java.util.Collections;
import java.util.List;

/**
 * Shows the preview and the element over an image. They go into the list that the window keeps for the ROI Manager's
 * Show All, so the image's pixels and its own overlay are never involved.
 */
final class CanvasLayers {
    private final ImagePlus image;
    private List<Roi> preview = Collections.emptyList();
    private List<Roi> element = Collections.emptyList();
    private Overlay ours;
    private Overlay displaced;
    /** ImageJ turns off the labels of an image's overlay whenever it paints such a list. */
    private Overlay labelled;

    CanvasLayers(ImagePlus image) {
        this.image = image;
    }

    void showPreview(List<Roi> rois) {
        preview = rois;
        update();
    }

    void showElement(List<Roi> rois) {
        element = rois;
        update();
    }

    private void update() {
        ImageCanvas canvas = image.getCanvas();
        if (canvas == null) return;
        if (canvas.getShowAllList() != ours) displaced = canvas.getShowAllList();
        if (image.getOverlay() != null && image.getOverlay().getDrawLabels()) labelled = image.getOverlay();
        if (preview.isEmpty() && element.isEmpty()) {
            ours = displaced;
            if (labelled != null) labelled.drawLabels(true);
            labelled = null;
        } else {
            ours = new Overlay();
            ours.selectable(false);
            preview.forEach(ours::add);
            if (displaced != null) displaced.forEach(ours::add);
            element.forEach(ours::add);
        }
        canvas.setShowAllList(ours);
        canvas.repaint();
    }
}
