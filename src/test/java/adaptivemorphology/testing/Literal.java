package adaptivemorphology.testing;

import adaptivemorphology.core.Grid;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Grids and flat operators, written as they are defined. */
public final class Literal {
    private Literal() {}

    /** The number of steps between two pixels on the grid. */
    public static double distance(Grid grid, Pixels f, int p, int q) {
        int dx = Math.abs(f.x(p) - f.x(q));
        int dy = Math.abs(f.y(p) - f.y(q));
        int dz = Math.abs(f.z(p) - f.z(q));
        double shiftedDx = Math.abs(f.x(p) + f.y(p) % 2 * 0.5 - f.x(q) - f.y(q) % 2 * 0.5);
        return switch (grid) {
            case SQUARE -> Math.max(dx, Math.max(dy, dz));
            case DIAMOND -> dx + dy + dz;
            default -> Math.max(dy, shiftedDx + dy * 0.5);
        };
    }

    public static double squaredDistance(Pixels f, int p, int q, double zStep) {
        return Math.pow(f.x(p) - f.x(q), 2) + Math.pow(f.y(p) - f.y(q), 2) + Math.pow((f.z(p) - f.z(q)) * zStep, 2);
    }

    /** For each pixel, its finite neighbours. */
    public static int[][] neighbours(Grid grid, Pixels f) {
        int reach = (f.depth() > 1 ? f.width() * f.height() : 0) + f.width() + 1;
        int[][] neighbours = new int[f.values().length][];
        Arrays.setAll(
                neighbours,
                p -> IntStream.range(Math.max(0, p - reach), Math.min(neighbours.length, p + reach + 1))
                        .filter(q -> Double.isFinite(f.get(q)) && distance(grid, f, p, q) == 1)
                        .toArray());
        return neighbours;
    }

    /** The maximum over each pixel and those listed for it. */
    public static Pixels dilate(Pixels f, int[][] others) {
        return f.filter(p -> Arrays.stream(others[p]).mapToDouble(f::get).reduce(f.get(p), Math::max));
    }

    public static Pixels erode(Pixels f, int[][] others) {
        return dilate(f.negated(), others).negated();
    }

    /** The pixels that make a triangle with two neighbours. */
    public static IntStream summits(int[][] neighbours, int p, int q) {
        return Arrays.stream(neighbours[p]).filter(s -> Arrays.binarySearch(neighbours[q], s) >= 0);
    }

    /** At p, the maximum of min(g(q), g(s)) over the triangles (p, q, s); −∞ if there are none. */
    public static double overTriangles(Pixels g, int[][] neighbours, int p) {
        double best = Double.NEGATIVE_INFINITY;
        for (int q : neighbours[p]) {
            for (int s : summits(neighbours, p, q).toArray()) best = Math.max(best, Math.min(g.get(q), g.get(s)));
        }
        return best;
    }
}
