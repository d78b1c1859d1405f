package adaptivemorphology.oriented;

import adaptivemorphology.core.Grid;
import adaptivemorphology.testing.Literal;
import adaptivemorphology.testing.Pixels;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The gradient of an unblurred pilot with a grey unit of 1, written as it is defined. */
record LiteralGradient(Pixels x, Pixels y, Pixels magnitude) {
    static LiteralGradient of(Pixels f, double zStep) {
        Pixels x = sideways(slopes(f, 1, 0, 0), 0, 1);
        Pixels y = sideways(slopes(f, 0, 1, 0), 1, 0);
        return new LiteralGradient(
                x, y, x.combine(y, Math::hypot).combine(slopes(f, 0, 0, 1), (a, z) -> Math.hypot(a, z / zStep)));
    }

    /** The pixel at that offset; −1 if it is outside or a hole. */
    static int beside(Pixels f, int p, int dx, int dy, int dz) {
        int x = f.x(p) + dx;
        int y = f.y(p) + dy;
        int z = f.z(p) + dz;
        if (x < 0 || x >= f.width() || y < 0 || y >= f.height() || z < 0 || z >= f.depth()) return -1;
        int q = (z * f.height() + y) * f.width() + x;
        return Double.isFinite(f.get(q)) ? q : -1;
    }

    private static Pixels slopes(Pixels f, int dx, int dy, int dz) {
        return f.filter(p -> {
            int before = beside(f, p, -dx, -dy, -dz);
            int after = beside(f, p, dx, dy, dz);
            return (f.get(after < 0 ? p : after) - f.get(before < 0 ? p : before)) / (before < 0 || after < 0 ? 1 : 2);
        });
    }

    private static Pixels sideways(Pixels f, int dx, int dy) {
        return f.filter(p -> 2 * f.get(p) / 3
                + IntStream.of(beside(f, p, dx, dy, 0), beside(f, p, -dx, -dy, 0))
                        .mapToDouble(q -> f.get(q < 0 ? p : q) / 6)
                        .sum());
    }

    /** The magnitude on the edges, and 0 elsewhere. */
    Pixels edges(EdgeDetector detector, double threshold) {
        if (detector == EdgeDetector.GRADIENT) return magnitude.map(value -> value > threshold ? value : 0);
        Pixels crests = magnitude.filter(p -> {
            int[] d = new int[][] {{1, 0}, {1, 1}, {0, 1}, {-1, 1}}
                    [Math.floorMod(Math.round(Math.atan2(y.get(p), x.get(p)) * 4 / Math.PI), 4)];
            int before = beside(x, p, -d[0], -d[1], 0);
            int after = beside(x, p, d[0], d[1], 0);
            double own = magnitude.get(p);
            boolean crest = (before < 0 || own > magnitude.get(before)) && (after < 0 || own >= magnitude.get(after));
            return crest && own > threshold / 2 ? own : 0;
        });
        int[][] neighbours = Literal.neighbours(Grid.SQUARE, crests);
        Pixels edges = crests.map(value -> value > threshold ? value : 0);
        for (Pixels before = null; before == null || !Arrays.equals(before.values(), edges.values()); ) {
            before = edges;
            edges = Literal.dilate(edges, neighbours).combine(crests, (near, own) -> near > 0 ? own : 0);
        }
        return edges;
    }
}
