package adaptivemorphology.core.internal.operations;

import adaptivemorphology.core.Grid;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.lattice.IntStack;
import adaptivemorphology.core.internal.lattice.Lattice;

/** Zero crossings of a Laplacian, inside the hysteresis threshold of a gradient. */
final class Edges {
    private Edges() {}

    static Volume find(Volume laplacian, Volume gradient, double threshold) {
        Lattice square = new Lattice(gradient, Grid.SQUARE);
        boolean[] strong = hysteresis(square, square.load(gradient, 1, Float.NaN), threshold);
        // Both lattices have the same cells; they differ in their neighbours.
        int[] sides = new Lattice(laplacian, Grid.DIAMOND).neighbours;
        float[] values = square.load(laplacian, 1, Float.NaN);
        return laplacian.withHolesAs(0).mapRows((r, out) -> {
            for (int x = 0, cell = square.start(r); x < out.length; x++, cell++) {
                if (strong[cell] && crossesZero(values, cell, sides)) out[x] = 255;
            }
        });
    }

    private static boolean[] hysteresis(Lattice lattice, float[] gradient, double threshold) {
        boolean[] kept = new boolean[lattice.size];
        IntStack pending = new IntStack();
        for (int seed = 0; seed < kept.length; seed++) {
            if (kept[seed] || !(gradient[seed] >= threshold)) continue;
            kept[seed] = true;
            lattice.flood(seed, pending, (from, to) -> {
                if (kept[to] || !(gradient[to] >= threshold / 2)) return false;
                kept[to] = true;
                return true;
            });
        }
        return kept;
    }

    /** Of two pixels of opposite sign, the one nearer to zero is the edge; on a tie, the brighter one. */
    private static boolean crossesZero(float[] laplacian, int cell, int[] sides) {
        float value = laplacian[cell];
        boolean positive = false;
        boolean negative = false;
        for (int side : sides) {
            float other = laplacian[cell + side];
            if (value < 0 && other >= -value || value > 0 && other < -value) return true;
            positive |= other > 0;
            negative |= other < 0;
        }
        return value == 0 && positive && negative;
    }
}
