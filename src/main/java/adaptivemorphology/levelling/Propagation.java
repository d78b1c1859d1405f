package adaptivemorphology.levelling;

import adaptivemorphology.core.internal.lattice.IntStack;
import adaptivemorphology.core.internal.lattice.Lattice;
import adaptivemorphology.core.internal.lattice.Neighbourhood;
import adaptivemorphology.core.internal.threads.Job;
import adaptivemorphology.core.internal.threads.Workers;
import java.util.function.IntConsumer;

/**
 * Finds the limit of g ← g ∨ (f ∧ αg). Any order of updates reaches it, so it takes the cheapest: vectorised sweeps
 * down and up each band, then a queue in each band, then one queue for what has crossed between bands. Even and odd
 * bands take turns, and so threads never touch the same cells.
 */
final class Propagation {
    /** More than twice the reach of any α, which is three layers. */
    private static final int FEWEST_LAYERS = 8;
    /** In all of a band's arrays, which should stay in the cache from one sweep to the next. */
    private static final int CELLS_PER_BAND = 1 << 19;

    private static final int FEWEST_BANDS = 16;
    private static final int SWEEPS = 8;

    private final Spread spread;
    private final Lattice lattice;
    private final float slope;
    private final int rowsPerBand;
    private final int bands;

    private Propagation(Spread spread, float slope) {
        this.spread = spread;
        this.lattice = spread.lattice;
        this.slope = slope;
        // Only every other band runs at a time.
        int wanted = Math.max(FEWEST_BANDS, 2 * Workers.threads());
        int arrays = 2 + spread.stages();
        int rows = Math.min(CELLS_PER_BAND / arrays / lattice.width, lattice.rowCount / wanted);
        rowsPerBand = Math.max(FEWEST_LAYERS, rows / lattice.rowsPerLayer) * lattice.rowsPerLayer;
        bands = (lattice.rowCount + rowsPerBand - 1) / rowsPerBand;
    }

    /** The cells of g at the limit. */
    static float[] limit(Spread spread, float slope, boolean nearlySettled) {
        new Propagation(spread, slope).run(nearlySettled);
        return spread.g;
    }

    private void run(boolean nearlySettled) {
        Job.Steps steps = Job.steps(3);
        if (!nearlySettled) {
            refreshAll();
            steps.run(() -> inTurns(band -> new Band(band).sweep()));
        }
        refreshAll();
        IntStack[] crossed = new IntStack[bands];
        steps.run(() -> inTurns(band -> crossed[band] = new Band(band).settle()));
        Front front = new Front(spread, slope, 0, lattice.size);
        for (IntStack cells : crossed) {
            while (!cells.isEmpty()) front.add(cells.pop());
        }
        steps.run(front::drain);
    }

    private void inTurns(IntConsumer work) {
        Job.Steps steps = Job.steps(2);
        steps.run(() -> Workers.forEach((bands + 1) / 2, i -> work.accept(2 * i)));
        steps.run(() -> Workers.forEach(bands / 2, i -> work.accept(2 * i + 1)));
    }

    private void refreshAll() {
        for (int i = 0; i < spread.stages(); i++) {
            int stage = i;
            Workers.forRanges(lattice.rowCount, (from, to) -> {
                Neighbourhood unit = new Neighbourhood(lattice);
                float[] scratch = new float[lattice.width];
                for (int row = from; row < to; row++) spread.refresh(stage, row, unit, scratch);
            });
        }
    }

    private final class Band {
        private final int firstRow;
        private final int endRow;
        private final Neighbourhood unit = new Neighbourhood(lattice);
        private final float[] alpha = new float[lattice.width];
        private final float[] ceiling = new float[lattice.width];
        private final float[] raised = new float[lattice.width];

        Band(int index) {
            firstRow = index * rowsPerBand;
            endRow = Math.min(lattice.rowCount, firstRow + rowsPerBand);
        }

        void sweep() {
            for (int sweep = 0; sweep < SWEEPS; sweep++) {
                boolean down = sweep % 2 == 0;
                for (int i = 0; i < endRow - firstRow; i++) {
                    int row = down ? firstRow + i : endRow - 1 - i;
                    int behind = row + (down ? -lattice.rowsPerLayer : lattice.rowsPerLayer);
                    for (int stage = 0; stage < spread.stages() && behind >= 0 && behind < lattice.rowCount; stage++) {
                        spread.refresh(stage, behind, unit, alpha);
                    }
                    System.arraycopy(raised, 0, spread.g, raise(row), raised.length);
                }
            }
        }

        /** Leaves the band stable, and returns the cells beyond it that it has raised. */
        IntStack settle() {
            Front front = new Front(spread, slope, lattice.start(firstRow), lattice.start(endRow - 1) + raised.length);
            float[] g = spread.g;
            for (int row = firstRow; row < endRow; row++) {
                int start = raise(row);
                for (int x = 0; x < raised.length; x++) {
                    if (raised[x] <= g[start + x]) continue;
                    g[start + x] = raised[x];
                    front.add(start + x);
                }
            }
            front.drain();
            return front.beyond;
        }

        /** Puts a row of g ∨ (f ∧ αg) into {@link #raised}, and returns its first cell. */
        private int raise(int row) {
            Job.checkpoint();
            int start = lattice.start(row);
            spread.row(start, unit, alpha);
            if (slope != 0) lower(alpha, slope);
            lattice.read(spread.g, start, raised);
            Neighbourhood.raise(raised, lattice.read(spread.ceiling, start, ceiling), alpha, raised.length);
            return start;
        }
    }

    private static void lower(float[] row, float amount) {
        for (int x = 0; x < row.length; x++) row[x] -= amount;
    }
}
