package adaptivemorphology.core.internal.lattice;

import adaptivemorphology.core.Grid;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.rows.PerPixel;
import adaptivemorphology.core.internal.threads.Job;

/** Operations on masks: volumes that hold 1 inside and 0 outside. */
public final class Masks {
    private Masks() {}

    /** Fills the gaps of fewer pixels than that, unless they are open to the border or to a hole. */
    public static Volume withoutGaps(Volume mask, double pixels) {
        Lattice lattice = new Lattice(mask, Grid.DIAMOND);
        float[] cells = lattice.load(mask, 1, Float.NaN);
        IntStack pending = new IntStack();
        IntStack gap = new IntStack();
        double[] size = new double[1];
        Lattice.Step outside = (from, to) -> {
            if (Float.isNaN(cells[to])) size[0] = Double.POSITIVE_INFINITY;
            if (cells[to] != 0) return false;
            cells[to] = -1;
            if (++size[0] < pixels) gap.push(to);
            return true;
        };
        for (int seed = 0; seed < cells.length; seed++) {
            if (cells[seed] != 0) continue;
            size[0] = 0;
            outside.take(seed, seed);
            lattice.flood(seed, pending, outside);
            while (!gap.isEmpty()) cells[gap.pop()] = size[0] < pixels ? 1 : -1;
        }
        return PerPixel.map(lattice.store(cells, mask), value -> Math.max(0, value));
    }

    /** The pixels above 0 that are within that many steps, through such pixels, of one that is above 1. */
    public static Volume nearSeeds(Volume marks, int steps) {
        Lattice lattice = new Lattice(marks, Grid.SQUARE);
        float[] cells = lattice.load(marks, 1, 0);
        IntStack front = new IntStack();
        for (int cell = 0; cell < cells.length; cell++) {
            if (cells[cell] > 1) front.push(cell);
        }
        for (int step = 0; step < steps && !front.isEmpty(); step++) {
            Job.checkpoint();
            IntStack next = new IntStack();
            while (!front.isEmpty()) {
                int cell = front.pop();
                for (int offset : lattice.neighbours) {
                    if (cells[cell + offset] != 1) continue;
                    cells[cell + offset] = 2;
                    next.push(cell + offset);
                }
            }
            front = next;
        }
        return marks.mapRows((r, out) -> {
            for (int x = 0, start = lattice.start(r); x < out.length; x++) out[x] = cells[start + x] > 1 ? 1 : 0;
        });
    }
}
