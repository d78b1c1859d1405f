package adaptivemorphology.levelling;

import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.lattice.Lattice;
import adaptivemorphology.core.internal.lattice.Neighbourhood;
import adaptivemorphology.core.internal.rows.Extremum;
import java.util.Arrays;

/** An operator α, in the two forms that {@link Propagation} needs: for a whole row, and from a single cell. */
abstract class Spread {
    static final float BOTTOM = Float.NEGATIVE_INFINITY;

    final Lattice lattice;
    final int[] neighbours;
    /** The marker as it rises. */
    final float[] g;
    /** The image, which g does not rise above; {@link #BOTTOM} outside. */
    final float[] ceiling;

    /** A sign of −1 gives β, on the negated images. Both have the same holes, where g takes the value given. */
    Spread(Lattice lattice, Volume f, Volume marker, float sign, float outside) {
        this.lattice = lattice;
        neighbours = lattice.neighbours;
        g = lattice.load(marker, sign, outside);
        ceiling = lattice.load(f, sign, BOTTOM);
    }

    static Spread of(LevellingType type, Lattice lattice, Volume f, Volume marker, float sign) {
        if (type == LevellingType.VISCOUS) return new Viscous(lattice, f, marker, sign);
        if (type == LevellingType.STANDARD || type == LevellingType.LAMBDA) return new Plain(lattice, f, marker, sign);
        return new Triangles(lattice, f, marker, sign);
    }

    /** How many intermediate images α keeps, each made from the one before. */
    int stages() {
        return 0;
    }

    /** Brings a row of an intermediate image up to date. A stale row is too low, which is safe. */
    void refresh(int stage, int row, Neighbourhood unit, float[] scratch) {}

    /** A row of αg, without the slope, from the intermediate images as they are. */
    abstract void row(int start, Neighbourhood unit, float[] out);

    /** Offers the front every value of αg that the rise of this cell may have changed. */
    abstract void from(int cell, Front front);

    private static final class Plain extends Spread {
        Plain(Lattice lattice, Volume f, Volume marker, float sign) {
            super(lattice, f, marker, sign, BOTTOM);
        }

        @Override
        void row(int start, Neighbourhood unit, float[] out) {
            unit.extremum(g, start, Extremum.MAX, out);
        }

        @Override
        void from(int cell, Front front) {
            float value = g[cell];
            for (int offset : neighbours) front.offer(cell + offset, value);
        }
    }

    private static final class Triangles extends Spread {
        private final int[][] summits;

        Triangles(Lattice lattice, Volume f, Volume marker, float sign) {
            super(lattice, f, marker, sign, BOTTOM);
            summits = lattice.summits();
        }

        @Override
        void row(int start, Neighbourhood unit, float[] out) {
            unit.overOppositeEdges(g, start, out);
        }

        @Override
        void from(int cell, Front front) {
            float value = g[cell];
            for (int k = 0; k < neighbours.length; k++) {
                int target = cell + neighbours[k];
                if (g[target] >= value || g[target] >= ceiling[target]) continue;
                float partner = BOTTOM;
                for (int summit : summits[k]) partner = g[cell + summit] > partner ? g[cell + summit] : partner;
                front.offer(target, partner < value ? partner : value);
            }
        }
    }

    /** δ₁δ₁ε₁g. Outside, g is +∞ so that the erosion skips it, and both intermediate images are −∞. */
    private static final class Viscous extends Spread {
        private final float[] eroded;
        private final float[] opened;
        private final boolean holes;

        Viscous(Lattice lattice, Volume f, Volume marker, float sign) {
            super(lattice, f, marker, sign, Float.POSITIVE_INFINITY);
            holes = f.hasHoles();
            Volume.RowKernel empty = (r, row) -> Arrays.fill(row, BOTTOM);
            eroded = lattice.cells(BOTTOM, empty);
            opened = lattice.cells(BOTTOM, empty);
        }

        @Override
        int stages() {
            return 2;
        }

        @Override
        void refresh(int stage, int row, Neighbourhood unit, float[] scratch) {
            int start = lattice.start(row);
            unit.extremum(stage == 0 ? g : eroded, start, stage == 0 ? Extremum.MIN : Extremum.MAX, scratch);
            for (int x = 0; holes && x < scratch.length; x++) {
                if (ceiling[start + x] == BOTTOM) scratch[x] = BOTTOM;
            }
            System.arraycopy(scratch, 0, stage == 0 ? eroded : opened, start, scratch.length);
        }

        @Override
        void row(int start, Neighbourhood unit, float[] out) {
            unit.extremum(opened, start, Extremum.MAX, out);
        }

        @Override
        void from(int cell, Front front) {
            erodeAt(cell, front);
            for (int offset : neighbours) {
                if (eroded[cell + offset] < g[cell] && ceiling[cell + offset] != BOTTOM) erodeAt(cell + offset, front);
            }
        }

        private void erodeAt(int cell, Front front) {
            float before = eroded[cell];
            float lowest = g[cell];
            for (int offset : neighbours) {
                float value = g[cell + offset];
                if (value <= before) return;
                lowest = value < lowest ? value : lowest;
            }
            if (lowest <= before) return;
            eroded[cell] = lowest;
            openAt(cell, lowest, front);
            for (int offset : neighbours) openAt(cell + offset, lowest, front);
        }

        private void openAt(int cell, float value, Front front) {
            if (value <= opened[cell] || ceiling[cell] == BOTTOM) return;
            opened[cell] = value;
            for (int offset : neighbours) front.offer(cell + offset, value);
        }
    }
}
