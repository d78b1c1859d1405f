package adaptivemorphology.imagej;

import ij.ImagePlus;
import ij.Prefs;
import ij.gui.ImageCanvas;
import ij.gui.Overlay;
import ij.gui.Roi;
import java.awt.Graphics;
import java.awt.Image;
import java.awt.Rectangle;
import java.util.Collections;
import java.util.List;

/**
 * Paints the preview and the element over an image, with the image's own overlay between them. It takes the place of
 * the list that the window keeps for the ROI Manager's Show All, so the image itself is never involved.
 */
final class CanvasLayers {
    private final ImagePlus image;
    private final Overlay ours = new Overlay(new Painter());
    private Overlay displaced;
    /** ImageJ turns off the labels of an image's overlay whenever it paints such a list. */
    private Overlay labelled;

    private Image plane;
    /** Newer than the plane, while the rest is being computed. */
    private Image piece;

    private Rectangle placeOfPiece;
    private List<Roi> drawings = Collections.emptyList();
    private List<Roi> element = Collections.emptyList();

    CanvasLayers(ImagePlus image) {
        this.image = image;
        ours.selectable(false);
    }

    /** Null shows none. */
    void showPreview(Image wholePlane, List<Roi> rois) {
        plane = wholePlane;
        piece = null;
        drawings = rois;
        update();
    }

    void showPiece(Image picture, Rectangle place) {
        piece = picture;
        placeOfPiece = place;
        drawings = Collections.emptyList();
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
        Overlay own = image.getOverlay();
        if (own != null && own.getDrawLabels()) labelled = own;
        boolean idle = plane == null && piece == null && element.isEmpty();
        canvas.setShowAllList(idle ? displaced : ours);
        if (labelled != null) labelled.drawLabels(true);
        if (idle) labelled = null;
        canvas.repaint();
    }

    private void paint(Graphics pen) {
        if (labelled != null) labelled.drawLabels(true);
        if (plane != null) paint(pen, plane, new Rectangle(image.getWidth(), image.getHeight()));
        if (piece != null) {
            Rectangle frame = paint(pen, piece, placeOfPiece);
            pen.setColor(Widgets.READING);
            pen.drawRect(frame.x - 1, frame.y - 1, frame.width + 1, frame.height + 1);
        }
        RoiPainter rois = new RoiPainter(image, pen);
        drawings.forEach(rois::paint);
        if (!image.getHideOverlay()) rois.paint(image.getOverlay(), false);
        rois.paint(displaced, !Prefs.showAllSliceOnly);
        element.forEach(rois::paint);
    }

    /** Returns the place on the screen. */
    private Rectangle paint(Graphics pen, Image picture, Rectangle place) {
        ImageCanvas canvas = image.getCanvas();
        Rectangle seen = place.intersection(canvas.getSrcRect());
        Rectangle to = new Rectangle(canvas.screenX(seen.x), canvas.screenY(seen.y), 0, 0);
        if (seen.isEmpty()) return to;
        to.add(canvas.screenX(seen.x + seen.width), canvas.screenY(seen.y + seen.height));
        int x = seen.x - place.x;
        int y = seen.y - place.y;
        pen.drawImage(
                picture, to.x, to.y, to.x + to.width, to.y + to.height, x, y, x + seen.width, y + seen.height, null);
        return to;
    }

    /** ImageJ saves the Show All list with an image, unless that list is a lone cursor. */
    @SuppressWarnings("serial") // It is never stored.
    private final class Painter extends Roi {
        Painter() {
            super(0, 0, 1, 1);
            setIsCursor(true);
        }

        @Override
        public void drawOverlay(Graphics pen) {
            // Flatten, and with it Save As PNG, paints the list on a copy.
            if (getImage() == image) paint(pen);
            else if (getImage() != null) new RoiPainter(getImage(), pen).paint(displaced, true);
        }
    }
}
