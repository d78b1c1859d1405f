package adaptivemorphology.levelling;

import adaptivemorphology.core.internal.lattice.IntStack;
import adaptivemorphology.core.internal.lattice.RisingQueue;
import adaptivemorphology.core.internal.threads.Job;

/** The cells that have risen and not yet spread. The highest goes first, so that no cell has to spread twice. */
final class Front {
    /** Cells outside this front's layers that have risen, as layer · size + cell; another front must spread them. */
    final IntStack beyond = new IntStack();

    private final Spread spread;
    private final float[][] g;
    private final float[][] ceiling;
    private final float[][] spreading;
    private final int size;
    private final float slope;
    private final int firstLayer;
    private final int endLayer;
    private final RisingQueue lower = new RisingQueue();
    /** Plateaus bypass the queue. */
    private final IntStack atLevel = new IntStack();

    private float level = Float.POSITIVE_INFINITY;

    Front(Spread spread, float slope, int firstLayer, int endLayer) {
        this.spread = spread;
        this.g = spread.g;
        this.ceiling = spread.ceiling;
        this.spreading = spread.spreading();
        this.size = spread.layers.size;
        this.slope = slope;
        this.firstLayer = firstLayer;
        this.endLayer = endLayer;
    }

    /** g ← g ∨ (f ∧ (value − slope)) at the cell. */
    void offer(int layer, int cell, float value) {
        float offered = value - slope;
        if (offered <= g[layer][cell]) return;
        float most = ceiling[layer][cell];
        if (most > g[layer][cell]) raise(layer, cell, offered < most ? offered : most);
    }

    void raise(int layer, int cell, float value) {
        float before = g[layer][cell];
        g[layer][cell] = value;
        spread.rose(layer, cell, before, this);
    }

    void add(int layer, int cell) {
        if (layer < firstLayer || layer >= endLayer) beyond.push(layer * size + cell);
        else if (spreading[layer][cell] >= level) atLevel.push(layer * size + cell);
        else lower.push(-spreading[layer][cell], layer * size + cell);
    }

    void drain() {
        for (int done = 0; !(atLevel.isEmpty() && lower.isEmpty()); done++) {
            if ((done & 0xfff) == 0) Job.checkpoint();
            boolean queued = atLevel.isEmpty();
            int index = queued ? lower.pop() : atLevel.pop();
            if (queued) level = -lower.height();
            int layer = index / size;
            int cell = index - layer * size;
            // Otherwise the cell has risen again, and has spread from there.
            if (!queued || spreading[layer][cell] == level) spread.from(layer, cell, this);
        }
    }
}
