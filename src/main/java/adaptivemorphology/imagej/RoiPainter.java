package adaptivemorphology.imagej;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.Roi;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;

/** Paints ROIs on an image's canvas. ImageJ keeps its own way of doing so private. */
final class RoiPainter {
    private final ImagePlus image;
    private final Graphics pen;

    RoiPainter(ImagePlus image, Graphics pen) {
        this.image = image;
        this.pen = pen;
    }

    /** Those on the plane on display, or on every plane, with their labels. The overlay may be null. */
    void paint(Overlay overlay, boolean ofEveryPlane) {
        Roi[] rois = overlay == null ? new Roi[0] : overlay.toArray();
        for (int i = 0; i < rois.length; i++) {
            if (!ofEveryPlane && !isOnDisplay(rois[i])) continue;
            paint(rois[i]);
            if (overlay.getDrawLabels())
                label(rois[i], overlay.getDrawNames() ? rois[i].getName() : "" + (i + 1), overlay);
        }
    }

    void paint(Roi roi) {
        ImagePlus owner = roi.getImage();
        roi.setImage(image);
        ((Graphics2D) pen).setStroke(Roi.onePixelWide);
        roi.drawOverlay(pen);
        roi.setImage(owner);
    }

    private boolean isOnDisplay(Roi roi) {
        if (image.getStackSize() == 1) return true;
        if (!roi.hasHyperStackPosition()) return roi.getPosition() <= 0 || roi.getPosition() == image.getCurrentSlice();
        return matches(roi.getCPosition(), image.getC())
                && matches(roi.getZPosition(), image.getZ())
                && matches(roi.getTPosition(), image.getT());
    }

    private static boolean matches(int position, int shown) {
        return position == 0 || position == shown;
    }

    private void label(Roi roi, String text, Overlay overlay) {
        if (text == null) return;
        Rectangle box = roi.getBounds();
        pen.setFont(overlay.getLabelFont() == null ? IJ.font12 : overlay.getLabelFont());
        pen.setColor(overlay.getLabelColor() == null ? Color.WHITE : overlay.getLabelColor());
        pen.drawString(
                text,
                image.getCanvas().screenXD(box.getCenterX())
                        - pen.getFontMetrics().stringWidth(text) / 2,
                image.getCanvas().screenYD(box.getCenterY()) + pen.getFont().getSize() / 2);
    }
}
