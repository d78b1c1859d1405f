package adaptivemorphology.bench;

import java.util.Arrays;
import java.util.PriorityQueue;

/** The algorithms of the papers as plain loops, on one thread and the Square grid. */
record Textbook(float[] f, int side) {
    /** The eight neighbours, in order round the pixel. */
    private static final int[] DX = {1, 1, 0, -1, -1, -1, 0, 1};

    private static final int[] DY = {0, 1, 1, 1, 0, -1, -1, -1};

    /** Whole-image iteration until nothing changes. */
    float[] levelling(float[] marker, boolean byTriangles) {
        float[] up = rise(f, marker, byTriangles);
        float[] down = negated(rise(negated(f), negated(marker), byTriangles));
        return each((x, y, p) -> marker[p] < f[p] ? up[p] : down[p]);
    }

    private float[] rise(float[] ceiling, float[] marker, boolean byTriangles) {
        for (float[] next = marker; ; ) {
            float[] g = next;
            next = each((x, y, p) ->
                    Math.max(g[p], Math.min(ceiling[p], byTriangles ? overTriangles(g, x, y) : highest(g, x, y))));
            if (Arrays.equals(next, g)) return g;
        }
    }

    /** With σ = 1. */
    float[] toggle(int iterations) {
        float[] high = scaledDilation(f, iterations);
        float[] low = negated(scaledDilation(negated(f), iterations));
        return each(
                (x, y, p) -> high[p] - f[p] < f[p] - low[p] ? high[p] : high[p] - f[p] > f[p] - low[p] ? low[p] : f[p]);
    }

    private float[] scaledDilation(float[] start, int iterations) {
        if (iterations == 0) return start;
        float[] g = scaledDilation(start, iterations - 1);
        return each((x, y, p) -> Math.max(g[p], highest(g, x, y) - 1));
    }

    /** Centred, by the Opposite route. */
    float[] pseudoDilation(int size) {
        if (size == 0) return f;
        float[] g = pseudoDilation(size - 1);
        return each((x, y, p) -> Math.max(g[p], overTriangles(g, x, y)));
    }

    /** Euler steps of an eighth, with constant weights and the 1-norm. */
    float[] pdeDilation(int steps) {
        if (steps == 0) return f;
        float[] g = pdeDilation(steps - 1);
        return each((x, y, p) -> {
            float pull = 0;
            for (int k = 0; k < 8; k++) pull += Math.max(0, neighbour(g, x, y, k) - g[p]);
            return g[p] + pull / 8;
        });
    }

    /** Dijkstra's algorithm from every pixel, with steps of unit length. */
    float[] amoebaErosion(double radius, double lambda) {
        record Visit(int pixel, double distance) {}
        int[] settledFor = new int[f.length];
        PriorityQueue<Visit> queue = new PriorityQueue<>((a, b) -> Double.compare(a.distance, b.distance));
        return each((centreX, centreY, centre) -> {
            float lowest = f[centre];
            for (Visit visit = new Visit(centre, 0); visit != null; visit = queue.poll()) {
                int p = visit.pixel;
                if (settledFor[p] == centre + 1) continue;
                settledFor[p] = centre + 1;
                lowest = Math.min(lowest, f[p]);
                for (int k = 0; k < 8; k++) {
                    double distance =
                            visit.distance + 1 + lambda * Math.abs(neighbour(f, p % side, p / side, k) - f[p]);
                    int q = p + DY[k] * side + DX[k];
                    if (distance <= radius && settledFor[q] != centre + 1) queue.add(new Visit(q, distance));
                }
            }
            return lowest;
        });
    }

    private float highest(float[] g, int x, int y) {
        float best = Float.NEGATIVE_INFINITY;
        for (int k = 0; k < 8; k++) best = Math.max(best, neighbour(g, x, y, k));
        return best;
    }

    private float overTriangles(float[] g, int x, int y) {
        float best = Float.NEGATIVE_INFINITY;
        for (int k = 0; k < 8; k += 2) {
            float side = neighbour(g, x, y, k);
            float corner = neighbour(g, x, y, k + 1);
            float nextSide = neighbour(g, x, y, (k + 2) % 8);
            best = Math.max(best, Math.max(Math.min(side, corner), Math.min(Math.max(side, corner), nextSide)));
        }
        return best;
    }

    private float neighbour(float[] g, int x, int y, int k) {
        boolean inside = x + DX[k] >= 0 && x + DX[k] < side && y + DY[k] >= 0 && y + DY[k] < side;
        return inside ? g[(y + DY[k]) * side + x + DX[k]] : Float.NEGATIVE_INFINITY;
    }

    private float[] negated(float[] g) {
        return each((x, y, p) -> -g[p]);
    }

    private float[] each(Formula formula) {
        float[] result = new float[f.length];
        for (int y = 0, p = 0; y < side; y++) {
            for (int x = 0; x < side; x++, p++) result[p] = formula.at(x, y, p);
        }
        return result;
    }

    private interface Formula {
        float at(int x, int y, int p);
    }
}
