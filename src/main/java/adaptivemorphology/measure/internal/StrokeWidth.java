package adaptivemorphology.measure.internal;

import adaptivemorphology.core.internal.element.Cuboid;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.rows.Gaussian;
import adaptivemorphology.core.internal.rows.Pointwise;
import java.util.List;

/**
 * The width of bright strokes: twice their area over their perimeter, in a top-hat that just holds them. A heading
 * counts by its area, where {@link LineWidth} would go by the length of the small print.
 */
public final class StrokeWidth {
    private static final double FIRST_GUESS = 16;
    private static final double NARROWEST = 2;
    private static final int MOST_ROUNDS = 4;

    private StrokeWidth() {}

    public static double of(List<Volume> planes) {
        List<Volume> smooth = Tiles.each(planes, plane -> Gaussian.blur(plane, 1));
        double width = FIRST_GUESS;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double before = width;
            width = widthIn(Tiles.each(smooth, f -> Pointwise.difference(f, Cuboid.openOverCorners(f, 1.5 * before))));
            if (Math.abs(width / before - 1) < 0.2) break;
        }
        return width;
    }

    private static double widthIn(List<Volume> topHats) {
        Contrast contrast = new Contrast(topHats, 0);
        double area = 0;
        double sides = 1;
        for (Volume mask : Tiles.each(topHats, hat -> contrast.mask(hat, 3).withHolesAs(0))) {
            for (int y = 1; y < mask.height; y++) {
                float[] row = mask.row(y);
                float[] above = mask.row(y - 1);
                for (int x = 1; x < row.length; x++) {
                    area += row[x];
                    sides += Math.abs(row[x] - row[x - 1]) + Math.abs(row[x] - above[x]);
                }
            }
        }
        // On average over all directions, an outline is π/4 as long as the pixels' sides along it.
        return Math.max(NARROWEST, 2 * area / (sides * Math.PI / 4));
    }
}
