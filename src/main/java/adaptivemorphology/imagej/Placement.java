package adaptivemorphology.imagej;

import ij.IJ;
import ij.gui.GUI;
import java.awt.Dimension;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Window;

/** Sizes and places a dialog, never beyond the screen. */
final class Placement {
    private static final int TITLE_BAR = 30;
    private static final int SCROLL_BAR = 20;

    private Placement() {}

    /** Beside another window if there is room; in the middle if that is null. */
    static void open(Window dialog, Window beside) {
        dialog.pack();
        Rectangle screen = GUI.getMaxWindowBounds(beside == null ? IJ.getInstance() : beside);
        Dimension size = dialog.getSize();
        int x = screen.x + (screen.width - size.width) / 2;
        int y = screen.y + (screen.height - size.height) / 3;
        if (beside != null) {
            int right = beside.getX() + beside.getWidth();
            boolean moreRoomRight = screen.getMaxX() - right >= Math.min(size.width, beside.getX() - screen.x);
            x = moreRoomRight ? right : beside.getX() - size.width;
            y = beside.getY();
        }
        setWithin(screen, dialog, new Rectangle(new Point(x, y), size));
    }

    /** After rows have come or gone. It grows away from the other window, if there is one. */
    static void refit(Window dialog, Window beside) {
        Rectangle wanted = new Rectangle(dialog.getLocation(), dialog.getPreferredSize());
        if (beside != null && dialog.getX() < beside.getX()) wanted.x -= wanted.width - dialog.getWidth();
        setWithin(GUI.getMaxWindowBounds(dialog), dialog, wanted);
        dialog.validate();
    }

    private static void setWithin(Rectangle screen, Window dialog, Rectangle wanted) {
        int tallest = screen.height - TITLE_BAR;
        int width = Math.min(wanted.width + (wanted.height > tallest ? SCROLL_BAR : 0), screen.width);
        int height = Math.min(wanted.height, tallest);
        int x = Math.max(screen.x, Math.min(wanted.x, screen.x + screen.width - width));
        int y = Math.max(screen.y, Math.min(wanted.y, screen.y + tallest - height));
        dialog.setBounds(x, y, width, height);
    }
}
