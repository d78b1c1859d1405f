package adaptivemorphology.levelling;

import adaptivemorphology.core.internal.lattice.IntStack;
import adaptivemorphology.core.internal.rows.Extremum;
import adaptivemorphology.core.internal.threads.Job;
import adaptivemorphology.core.internal.threads.Workers;
import java.util.Arrays;
import java.util.function.ObjIntConsumer;

/**
 * Finds the limit of g ← g ∨ (f ∧ αg). Any order of updates reaches it, so it takes the cheapest: vectorised sweeps
 * down and up a band, then a queue in that band, then one queue for what has crossed between bands. Even and odd
 * bands take turns, and so threads never touch the same cells.
 */
final class Propagation {
    /** More than twice the five layers that work on a band reads beyond it. */
    private static final int FEWEST_LAYERS = 16;
    /** In all of a band's arrays, which should stay in the cache from one sweep to the next. */
    private static final int CELLS_PER_BAND = 1 << 20;

    private static final int BANDS_PER_THREAD = 8;
    /**
     * One more would cost about as much as it saves the queue. With intermediate images, each costs three times over.
     */
    private static final int SWEEPS = 10;

    private static final int SWEEPS_WITH_STAGES = 4;

    private final Spread spread;
    private final Layers layers;
    private final int stages;
    private final float slope;
    private final int sweeps;
    private final int layersPerBand;
    /** By band, the cells in it that others have raised. */
    private final IntStack[] crossed;

    private Propagation(Spread spread, float slope, boolean nearlySettled) {
        this.spread = spread;
        this.layers = spread.layers;
        this.slope = slope;
        stages = spread.stages().length;
        sweeps = nearlySettled ? 0 : stages > 0 ? SWEEPS_WITH_STAGES : SWEEPS;
        int threads = Workers.threads();
        int shared = threads == 1 ? layers.count : layers.count / BANDS_PER_THREAD / threads;
        layersPerBand = Math.max(FEWEST_LAYERS, Math.min(CELLS_PER_BAND / (2 + stages) / layers.size, shared));
        crossed = new IntStack[(layers.count - 1) / layersPerBand + 1];
    }

    static void run(Spread spread, float slope, boolean nearlySettled) {
        new Propagation(spread, slope, nearlySettled).run();
    }

    private void run() {
        for (float[][] stage : spread.stages()) layers.forEach(layer -> Arrays.fill(stage[layer], Spread.BOTTOM));
        Job.Steps steps = Job.steps(2);
        if (sweeps > 0) steps.run(() -> inTurns(Band::sweep));
        steps.run(() -> inTurns(Band::settle));
        // What the even bands raised, the odd ones have seen.
        Front front = new Front(spread, slope, 0, layers.count + 2);
        for (int band = 1; band < crossed.length; band += 2) {
            while (!crossed[band].isEmpty()) {
                int index = crossed[band].pop();
                front.add(index / layers.size, index % layers.size);
            }
        }
        front.drain();
    }

    private void inTurns(ObjIntConsumer<Band> work) {
        Job.Steps steps = Job.steps(2);
        for (int turn = 0; turn < 2; turn++) {
            int first = turn;
            steps.run(() -> Workers.forEach((crossed.length + 1 - first) / 2, () -> {
                Band band = new Band();
                return i -> work.accept(band, first + 2 * i);
            }));
        }
    }

    private int firstOf(int band) {
        return Math.min(layers.count + 1, 1 + band * layersPerBand);
    }

    /** The work on one band after another, with the buffers of one thread. */
    private final class Band {
        private final UnitOperators unit = new UnitOperators(layers);
        private final float[] alpha = new float[layers.size];

        void sweep(int band) {
            for (int sweep = 0; sweep < sweeps; sweep++) {
                if (sweep % 2 == 0) sweep(firstOf(band), firstOf(band + 1), 1);
                else sweep(firstOf(band + 1) - 1, firstOf(band) - 1, -1);
            }
        }

        /** Leaves the band stable, and notes the cells beyond it that it has raised. */
        void settle(int band) {
            int first = firstOf(band);
            int end = firstOf(band + 1);
            for (int stage = 0; stage < stages; stage++) {
                for (int layer = first - stages; layer < end + stages; layer++) refresh(stage, layer);
            }
            Front front = new Front(spread, slope, first, end);
            // What the even bands have raised in an odd one may act back on them.
            int beyond = band % 2 * (stages + 1);
            for (int layer = Math.max(1, first - beyond); layer < Math.min(layers.count + 1, end + beyond); layer++) {
                seed(layer, front);
            }
            front.drain();
            crossed[band] = front.beyond;
        }

        /** Each intermediate image is made as far behind as it takes to see all that has risen. */
        private void sweep(int from, int to, int direction) {
            Job.checkpoint();
            for (int layer = from; layer != to; layer += direction) {
                for (int stage = 0; stage < stages; stage++) refresh(stage, layer - direction * (stages - stage));
                UnitOperators.raise(spread.g[layer], spread.ceiling[layer], alpha(layer));
            }
        }

        private void refresh(int stage, int layer) {
            if (layer >= 1 && layer <= layers.count) spread.refresh(stage, layer, unit);
        }

        private float[] alpha(int layer) {
            spread.layer(layer, unit, alpha);
            if (slope != 0) lower(alpha, slope);
            return alpha;
        }

        private void seed(int layer, Front front) {
            float[] g = spread.g[layer];
            Extremum.MIN.combine(alpha(layer), spread.ceiling[layer], alpha, alpha.length);
            for (int cell = nextAbove(alpha, g, 0); cell < g.length; cell = nextAbove(alpha, g, cell)) {
                front.raise(layer, cell, alpha[cell]);
            }
        }
    }

    private static int nextAbove(float[] values, float[] others, int from) {
        for (int i = from; i < values.length; i++) {
            if (values[i] > others[i]) return i;
        }
        return values.length;
    }

    private static void lower(float[] row, float amount) {
        for (int x = 0; x < row.length; x++) row[x] -= amount;
    }
}
