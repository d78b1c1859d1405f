package adaptivemorphology.core.internal.element;

import adaptivemorphology.core.Grid;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.rows.Extremum;
import adaptivemorphology.core.internal.rows.Pointwise;
import adaptivemorphology.core.internal.rows.Shifted;

/** Erosion and dilation by a square, or by a cube as the z step measures it. Holes are skipped. */
public final class Cuboid {
    private Cuboid() {}

    /** Of one erosion or dilation. */
    public static Reach reach(double radius, Raster shape) {
        return Reach.of(whole(radius), whole(radius / shape.zStep));
    }

    public static Volume erode(Volume f, double radius) {
        return apply(f, radius, Extremum.MIN);
    }

    public static Volume dilate(Volume f, double radius) {
        return apply(f, radius, Extremum.MAX);
    }

    public static Volume open(Volume f, double radius) {
        return dilate(erode(f, radius), radius);
    }

    /**
     * The opening by squares that may hang over one side of the image by more than half. So it follows a slope right up
     * to the border, and keeps a strip that runs along it.
     */
    public static Volume openOverSides(Volume f, double radius) {
        return Pointwise.extremum(Extremum.MAX, openFramed(f, radius, 1, 0), openFramed(f, radius, 0, 1));
    }

    /** The same over two sides at once, which also keeps whatever fills a corner. */
    public static Volume openOverCorners(Volume f, double radius) {
        return openFramed(f, radius, 1, 1);
    }

    private static Volume openFramed(Volume f, double radius, int alongX, int alongY) {
        int columns = alongX * Math.min(whole(radius), f.width);
        int rows = alongY * Math.min(whole(radius), f.height);
        return f.withValuesOf(Shifted.framed(open(Shifted.framed(f, columns, rows), radius), -columns, -rows));
    }

    private static Volume apply(Volume f, double radius, Extremum extremum) {
        Volume source = f.withHolesAs(extremum.neutral);
        int size = whole(radius);
        int slices = whole(radius / f.zStep);
        Volume.RowKernel alongZ = (r, out) -> {
            source.copyRow(r, out);
            int z = r / f.height;
            for (int other = Math.max(0, z - slices); other <= Math.min(f.depth - 1, z + slices); other++) {
                if (other != z) extremum.combine(out, source.row(r % f.height, other), out, f.width);
            }
        };
        return f.mapBands(8 * size, () -> PolygonStream.of(Grid.SQUARE, alongZ, f, size, extremum));
    }

    private static int whole(double radius) {
        return (int) Math.round(radius);
    }
}
