package adaptivemorphology.core.internal.element;

import adaptivemorphology.core.Grid;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.rows.Extremum;
import adaptivemorphology.core.internal.rows.Pointwise;
import adaptivemorphology.core.internal.rows.Shifted;

/**
 * Erosion and dilation by a square, or by a cube as the z step measures it. Holes are skipped, and an opening may hang
 * over them.
 */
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
        return openFramed(f, radius, 0, 0);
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

    /** Within a plane the rows stream from the frame through both halves, so no image lies between them. */
    private static Volume openFramed(Volume f, double radius, int alongX, int alongY) {
        int size = whole(radius);
        int columns = alongX * Math.min(size, f.width);
        int rows = alongY * Math.min(size, f.height);
        float[] anyRow = new float[f.width + 2 * columns];
        Volume frame = Volume.read(anyRow.length, f.height + 2 * rows, f.depth, true, r -> anyRow);
        Volume source = alongZ(f.withHolesAs(Extremum.MIN.neutral), radius, Extremum.MIN);
        Volume planes = source.mapBands(16 * size, () -> {
            Volume.RowKernel framed =
                    (r, out) -> Shifted.read(source, -columns, r % frame.height - rows, r / frame.height, out);
            Volume.RowKernel eroded = PolygonStream.of(Grid.SQUARE, framed, frame, size, Extremum.MIN);
            Volume.RowKernel opened = PolygonStream.of(Grid.SQUARE, eroded, frame, size, Extremum.MAX);
            float[] row = new float[frame.width];
            return (r, out) -> {
                opened.compute(r / f.height * frame.height + r % f.height + rows, row);
                System.arraycopy(row, columns, out, 0, f.width);
            };
        });
        return f.withValuesOf(alongZ(planes, radius, Extremum.MAX));
    }

    private static Volume apply(Volume f, double radius, Extremum extremum) {
        Volume source = alongZ(f.withHolesAs(extremum.neutral), radius, extremum);
        int size = whole(radius);
        return f.mapBands(8 * size, () -> PolygonStream.of(Grid.SQUARE, source::copyRow, f, size, extremum));
    }

    private static Volume alongZ(Volume f, double radius, Extremum extremum) {
        int slices = whole(radius / f.zStep);
        if (!f.is3D() || slices == 0) return f;
        return f.mapBands(0, () -> (r, out) -> {
            f.copyRow(r, out);
            int z = r / f.height;
            for (int other = Math.max(0, z - slices); other <= Math.min(f.depth - 1, z + slices); other++) {
                extremum.combine(out, f.row(r % f.height, other), out, f.width);
            }
        });
    }

    private static int whole(double radius) {
        return (int) Math.round(radius);
    }
}
