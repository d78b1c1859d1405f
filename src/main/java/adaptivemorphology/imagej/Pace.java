package adaptivemorphology.imagej;

import adaptivemorphology.commands.internal.pictures.PlaneView;
import java.awt.Rectangle;

/** Chooses the growing pieces in which a preview arrives, from how fast the last ones came. */
final class Pace {
    private static final double FIRST_SECONDS = 0.08;
    private static final double LATER_SECONDS = 0.6;
    private static final double FEWEST_PIXELS = 128 * 128;
    /** Each piece is computed afresh, so the earlier ones must be a small share of the work. */
    private static final int GROWTH = 9;

    /** It follows the earlier first pieces alone: small pieces cost more for each pixel. */
    private double firstPixels = 256 * 256;

    private double pixelsPerSecond;
    private boolean starting;

    /**
     * The middle of what is wanted first, then all of that, then the whole plane.
     *
     * @param done the last piece with these settings, or null
     */
    Rectangle next(Rectangle done, Rectangle wanted, Rectangle plane) {
        starting = done == null;
        if (!starting && done.contains(wanted)) return plane;
        double pixels = starting ? firstPixels : Math.max(GROWTH * area(done), pixelsPerSecond * LATER_SECONDS);
        Rectangle piece = wanted;
        if (2 * pixels < area(wanted)) {
            double height = Math.min(wanted.height, Math.max(Math.sqrt(pixels), pixels / wanted.width));
            piece = PlaneView.middle(wanted, (int) (pixels / height), (int) height);
        }
        return 2 * area(piece) < area(plane) ? piece : plane;
    }

    void took(Rectangle piece, long nanoseconds) {
        pixelsPerSecond = area(piece) * 1e9 / Math.max(1, nanoseconds);
        if (starting) firstPixels = Math.max(FEWEST_PIXELS, pixelsPerSecond * FIRST_SECONDS);
    }

    private static double area(Rectangle region) {
        return (double) region.width * region.height;
    }
}
