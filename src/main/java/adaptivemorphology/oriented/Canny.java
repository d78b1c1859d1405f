package adaptivemorphology.oriented;

import adaptivemorphology.core.Grid;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.lattice.IntStack;
import adaptivemorphology.core.internal.lattice.Lattice;

/** Canny's edges (1986) of a plane: the crests of its gradient, inside a hysteresis threshold. */
final class Canny {
    /** The tangent of 22.5°, which parts the four directions across an edge. */
    private static final float SECTOR = 0.41421357f;

    private Canny() {}

    /** The magnitude on the edges, and 0 elsewhere. */
    static Volume edges(Volume[] components, Volume magnitude, float threshold) {
        Lattice lattice = new Lattice(magnitude, Grid.SQUARE);
        float[] crests = lattice.cells(0, (y, out) -> {
            for (int x = 0; x < out.length; x++) out[x] = crest(components, magnitude, x, y);
        });
        float[] edges = new float[crests.length];
        IntStack pending = new IntStack();
        Lattice.Step join = (from, to) -> {
            if (edges[to] > 0 || crests[to] <= threshold / 2) return false;
            edges[to] = crests[to];
            return true;
        };
        for (int seed = 0; seed < crests.length; seed++) {
            if (crests[seed] > threshold && join.take(seed, seed)) lattice.flood(seed, pending, join);
        }
        return lattice.store(edges, magnitude);
    }

    /** Of two equal pixels, the first in reading order is the crest. */
    private static float crest(Volume[] components, Volume magnitude, int x, int y) {
        float slopeX = components[0].row(y)[x];
        float slopeY = components[1].row(y)[x];
        int dy = Math.abs(slopeY) > SECTOR * Math.abs(slopeX) ? 1 : 0;
        int dx = Math.abs(slopeX) <= SECTOR * Math.abs(slopeY) ? 0 : dy == 0 || slopeX > 0 == slopeY > 0 ? 1 : -1;
        float own = magnitude.row(y)[x];
        return own > at(magnitude, x - dx, y - dy) && own >= at(magnitude, x + dx, y + dy) ? own : 0;
    }

    private static float at(Volume f, int x, int y) {
        return x >= 0 && x < f.width && y >= 0 && y < f.height ? f.row(y)[x] : 0;
    }
}
