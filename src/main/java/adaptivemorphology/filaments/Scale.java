package adaptivemorphology.filaments;

import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.rows.Coarse;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The space in which filaments are traced. Its unit is the pixel, but slices are at most half a width apart in it: what
 * lies in adjacent slices cannot be told apart, however far that is.
 */
final class Scale {
    /** Wider filaments are sought in cells of several pixels, and are at least this many cells wide. */
    private static final double FINE_WIDTH = 3;

    /** Thinner filaments are treated as this wide: less blur would leave too much noise. */
    private static final double FINEST = 3;

    final double width;
    final float sign;
    final Raster shape;
    final Coarse grid;
    /** The pixels and slices along the sides of a cell. */
    final int cell;

    final int slices;
    /** The distance between slices. */
    final double slice;

    Scale(double width, float sign, Raster shape) {
        this.width = Math.max(FINEST, width);
        this.sign = sign;
        this.shape = shape;
        grid = new Coarse(width / FINE_WIDTH, shape);
        cell = grid.side;
        slices = grid.pixelsPerCell() / cell / cell;
        slice = Math.min(shape.zStep, this.width / 2);
    }

    /** The longest side of a cell. */
    double step() {
        return Math.max(cell, shape.is3D() ? slices * slice : 0);
    }

    /** How far it is along a unit vector to the left, right, top or bottom of the image. */
    double toSide(Point from, Point heading) {
        return Math.min(toSide(from.x, heading.x, shape.width), toSide(from.y, heading.y, shape.height));
    }

    private static double toSide(double position, double heading, int size) {
        return (heading > 0 ? size - 0.5 - position : position + 0.5) / Math.abs(heading);
    }

    long order(int x, int y, int z) {
        return ((long) z * shape.height + y) * shape.width + x;
    }

    /** In the image's own coordinates: column, row and slice. */
    List<Point> inPixels(List<Point> points) {
        return points.stream().map(point -> point.times(1, 1, 1 / slice)).collect(Collectors.toList());
    }

    Point ofCell(double x, double y, double z) {
        return new Point((x + 0.5) * cell - 0.5, (y + 0.5) * cell - 0.5, ((z + 0.5) * slices - 0.5) * slice);
    }
}
