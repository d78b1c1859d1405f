package adaptivemorphology.cells;

import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.watershed.internal.Discount;

/** What is expected of a region that is a cell. The borders of regions that look like parts of one count for less. */
final class TypicalCell implements Discount {
    /** Regions under this share of a typical cell need stronger walls. */
    private static final double SMALL = 0.6;
    /**
     * A border of a cell is rarely longer than this many of its radii. A longer one wraps around it, as that of a
     * nucleus or a vesicle does, and counts for less in proportion, down to the next constant.
     */
    private static final double LONGEST_BORDER = 4.6;

    private static final double LEAST_SHARE = 0.5;
    /** Under this share of a cell, borders also count in proportion to the size. */
    private static final double CRUMB = 0.05;
    /** What is larger than this many cells may be empty space, which wraps around true cells. */
    private static final double LARGEST_HOST = 6;

    /** In pixels. A thin stack cuts the cells short. */
    final double size;

    private final Discount small;
    private final boolean flat;

    /** The radius is in pixels of images of that shape. */
    TypicalCell(double radius, Raster shape) {
        size = Math.PI * radius * radius * Math.max(1, Math.min(shape.depth, 4 * radius / 3 / shape.zStep));
        small = Discount.below(SMALL * size);
        flat = !shape.is3D();
    }

    @Override
    public double of(long length, long smaller, long larger) {
        double share = small.of(length, smaller, larger) * Math.min(1, smaller / (CRUMB * size));
        if (!flat || larger > LARGEST_HOST * size) return share;
        return share * Math.max(LEAST_SHARE, Math.min(1, LONGEST_BORDER * Math.sqrt(smaller / Math.PI) / length));
    }
}
