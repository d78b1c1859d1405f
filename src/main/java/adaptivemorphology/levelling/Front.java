package adaptivemorphology.levelling;

import adaptivemorphology.core.internal.lattice.IntStack;
import adaptivemorphology.core.internal.lattice.RisingQueue;
import adaptivemorphology.core.internal.threads.Job;

/** The cells that have risen and not yet spread. The highest goes first, so that no cell has to spread twice. */
final class Front {
    /** Cells outside this front's range that have risen; another front must spread them. */
    final IntStack beyond = new IntStack();

    private final Spread spread;
    private final float[] g;
    private final float[] ceiling;
    private final float slope;
    private final int firstCell;
    private final int endCell;
    private final RisingQueue lower = new RisingQueue();
    /** Plateaus bypass the queue. */
    private final IntStack atLevel = new IntStack();

    private float level = Float.POSITIVE_INFINITY;

    Front(Spread spread, float slope, int firstCell, int endCell) {
        this.spread = spread;
        this.g = spread.g;
        this.ceiling = spread.ceiling;
        this.slope = slope;
        this.firstCell = firstCell;
        this.endCell = endCell;
    }

    /** g ← g ∨ (f ∧ (value − slope)) at the cell. */
    void offer(int cell, float value) {
        float offered = value - slope;
        float before = g[cell];
        if (offered <= before || ceiling[cell] <= before) return;
        g[cell] = offered < ceiling[cell] ? offered : ceiling[cell];
        add(cell);
    }

    void add(int cell) {
        if (cell < firstCell || cell >= endCell) beyond.push(cell);
        else if (g[cell] >= level) atLevel.push(cell);
        else lower.push(-g[cell], cell);
    }

    void drain() {
        for (int done = 0; !(atLevel.isEmpty() && lower.isEmpty()); done++) {
            if ((done & 0xfff) == 0) Job.checkpoint();
            if (!atLevel.isEmpty()) {
                spread.from(atLevel.pop(), this);
                continue;
            }
            int cell = lower.pop();
            level = -lower.height();
            // Otherwise the cell has risen again, and has spread from there.
            if (g[cell] == level) spread.from(cell, this);
        }
    }
}
