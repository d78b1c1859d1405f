package adaptivemorphology.oriented;

import adaptivemorphology.core.internal.image.FloatOrder;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.rows.Extremum;
import adaptivemorphology.core.internal.threads.Job;
import java.util.Arrays;

/**
 * One pass of a {@link Kernel} over an image, tile by tile. A tile scatters into its margin as well, and merging by an
 * extremum makes the order of the tiles irrelevant.
 */
final class Sweep {
    /** What happens at each pixel that has ellipses. */
    enum Step {
        GATHER,
        SCATTER,
        /** Each ellipse on its own gathers a value and scatters it: the best of the filters by each. */
        FIT_EACH
    }

    private final Volume f;
    private final Step step;
    private final Layer[] layers;
    private final Kernel kernel;
    /** Turns the values so that gathering takes their minimum. */
    private final float sign;

    private final Extremum merging;
    private final float[][] result;
    private final char[][] rows;
    private boolean hasWork;

    /** Merges into the result's rows. A pixel's ellipses are those of the layers, up to the first that has none. */
    Sweep(Volume f, Step step, Layer[] layers, Kernel kernel, Extremum gathering, float[][] result) {
        this.f = f;
        this.step = step;
        this.layers = layers;
        this.kernel = kernel;
        this.result = result;
        sign = -gathering.sign;
        merging = step == Step.GATHER ? gathering : gathering.opposite();
        rows = new char[layers.length][];
    }

    void run(Tiling.Tile tile) {
        hasWork = false;
        tile.forRows((row, from, to, origin) -> hasWork = hasWork || !layers[0].isEmpty(row, from, to));
        if (!hasWork) return;
        if (step != Step.SCATTER) {
            Arrays.fill(kernel.source, Kernel.HIGHEST);
            tile.forRowsWithMargin(this::load);
            kernel.prepareGathering();
        }
        if (step == Step.GATHER) {
            tile.forRows(this::gather);
            return;
        }
        Arrays.fill(kernel.target, Kernel.LOWEST);
        tile.forRows(step == Step.SCATTER ? this::scatter : this::fitEach);
        kernel.finishScattering();
        tile.forRowsWithMargin(this::store);
    }

    private void load(int row, int from, int to, int origin) {
        float[] values = f.row(row);
        int[] source = kernel.source;
        for (int x = from; x < to; x++) {
            if (!Float.isNaN(values[x])) source[origin + x] = FloatOrder.key(sign * values[x]);
        }
    }

    private void gather(int row, int from, int to, int origin) {
        char[] first = start(row);
        float[] out = result[row];
        for (int x = from; x < to; x++) {
            if (first[x] == 0) continue;
            out[x] = merging.of(out[x], sign * FloatOrder.value(kernel.gather(origin + x, 0, select(x))));
        }
    }

    private void scatter(int row, int from, int to, int origin) {
        char[] first = start(row);
        float[] values = f.row(row);
        for (int x = from; x < to; x++) {
            if (first[x] != 0) kernel.scatter(origin + x, 0, select(x), FloatOrder.key(sign * values[x]));
        }
    }

    private void fitEach(int row, int from, int to, int origin) {
        start(row);
        for (int x = from; x < to; x++) {
            int count = select(x);
            for (int i = 0; i < count; i++) kernel.scatter(origin + x, i, i + 1, kernel.gather(origin + x, i, i + 1));
        }
    }

    private char[] start(int row) {
        Job.checkpoint();
        for (int i = 0; i < layers.length; i++) rows[i] = layers[i].row(row);
        return rows[0];
    }

    /** Hands the ellipses of a column to the kernel, and counts them. */
    private int select(int x) {
        int count = 0;
        for (; count < rows.length && rows[count][x] != 0; count++) kernel.numbers[count] = rows[count][x];
        return count;
    }

    private void store(int row, int from, int to, int origin) {
        float[] out = result[row];
        int[] target = kernel.target;
        synchronized (out) {
            for (int x = from; x < to; x++) {
                if (target[origin + x] == Kernel.LOWEST) continue;
                out[x] = merging.of(out[x], sign * FloatOrder.value(target[origin + x]));
            }
        }
    }
}
