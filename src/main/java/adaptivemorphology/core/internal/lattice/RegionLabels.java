package adaptivemorphology.core.internal.lattice;

import adaptivemorphology.core.internal.image.Labels;
import adaptivemorphology.core.internal.image.Volume;

/** Numbered regions on a lattice. */
public final class RegionLabels {
    /** The region of each cell, from 1 on; 0 for none. */
    public final int[] labels;

    private final Lattice lattice;
    private final IntStack pending = new IntStack();
    private int count;

    public RegionLabels(Lattice lattice) {
        this.lattice = lattice;
        labels = new int[lattice.size];
    }

    public int count() {
        return count;
    }

    /** Starts a new region at a free cell, and grows it over the free cells that are joined to it. */
    public void grow(int seed, Lattice.Step joined) {
        labels[seed] = ++count;
        lattice.flood(seed, pending, (from, to) -> {
            if (labels[to] != 0 || !joined.take(from, to)) return false;
            labels[to] = count;
            return true;
        });
    }

    /** The labels in the order in which their regions were started. */
    public Volume inOrder(Volume like) {
        return like.withHolesAs(0).withUnit(() -> 1).mapRows((r, out) -> {
            for (int x = 0, cell = lattice.start(r); x < out.length; x++) out[x] = Labels.labelOf(labels[cell + x]);
        });
    }
}
