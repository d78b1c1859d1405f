package adaptivemorphology.core.internal.operations;

import adaptivemorphology.core.Grid;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.lattice.IntStack;
import adaptivemorphology.core.internal.lattice.Lattice;
import adaptivemorphology.core.internal.rows.Pointwise;
import java.util.Collections;

/** Zero crossings of a Laplacian, inside the hysteresis threshold of a gradient. */
public final class Edges {
    private static final int CROSSING = 1;
    private static final int WEAK = 2;
    private static final int STRONG = 4;

    private Edges() {}

    /** The local half of the work: which pixels are crossings, and which reach the threshold or half of it. */
    static Raster candidates(Raster laplacian, Raster gradient, double threshold) {
        Raster crossings = laplacian.local(shape -> Reach.steps(1), block -> crossings(block.stored()));
        return Pointwise.map(crossings, Collections.singletonList(gradient), (rows, out) -> {
            for (int x = 0; x < out.length; x++) {
                out[x] = rows[0][x] + (rows[1][x] >= threshold / 2 ? WEAK : 0) + (rows[1][x] >= threshold ? STRONG : 0);
            }
        });
    }

    /** The edges among the candidates. A chain of weak pixels may be of any length. */
    public static Raster trace(Raster candidates) {
        Raster flags = candidates.kept();
        Raster joined = flags.settle(
                having(flags, STRONG), 1, (image, strong, state) -> hysteresis(image.stored(), state.stored()));
        return Pointwise.map(joined, Collections.singletonList(flags), (rows, out) -> {
            for (int x = 0; x < out.length; x++) out[x] = rows[0][x] > 0 ? 255 * ((int) rows[1][x] & CROSSING) : 0;
        });
    }

    private static Raster having(Raster flags, int flag) {
        return Pointwise.map(flags, Collections.emptyList(), (rows, out) -> {
            for (int x = 0; x < out.length; x++) out[x] = (int) rows[0][x] & flag;
        });
    }

    /** Makes strong every weak pixel that is joined to a strong one. */
    private static Volume hysteresis(Volume flags, Volume state) {
        Lattice lattice = new Lattice(flags, Grid.SQUARE);
        float[] cells = lattice.cells(0, (r, row) -> {
            for (int x = 0; x < row.length; x++) row[x] = Math.max(state.row(r)[x], (int) flags.row(r)[x] & WEAK);
        });
        IntStack pending = new IntStack();
        Lattice.Step join = (from, to) -> {
            if (cells[to] != WEAK) return false;
            cells[to] = STRONG;
            return true;
        };
        for (int seed = 0; seed < cells.length; seed++) {
            if (cells[seed] == STRONG) lattice.flood(seed, pending, join);
        }
        return flags.mapRows((r, out) -> {
            for (int x = 0, cell = lattice.start(r); x < out.length; x++) out[x] = (int) cells[cell + x] & STRONG;
        });
    }

    private static Volume crossings(Volume laplacian) {
        Lattice lattice = new Lattice(laplacian, Grid.DIAMOND);
        float[] values = lattice.load(laplacian, 1, Float.NaN);
        return laplacian.withHolesAs(0).mapRows((r, out) -> {
            for (int x = 0, cell = lattice.start(r); x < out.length; x++, cell++) {
                if (crossesZero(values, cell, lattice.neighbours)) out[x] = CROSSING;
            }
        });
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
