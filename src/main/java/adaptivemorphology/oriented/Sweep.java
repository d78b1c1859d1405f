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
    private final Picks picks;
    private final int firstSkipped;
    private final Kernel kernel;
    /** Turns keys so that gathering takes their minimum: all ones reverses their order. */
    private final int flip;

    private final float[][] result;
    private final char[][] rows;
    /** The columns of a row that have work. */
    private int[] columns = {};

    private boolean started;

    /** Merges into the result's rows. */
    Sweep(Volume f, Step step, ScaledEllipses elements, Picks picks, Kernel kernel, float[][] result) {
        this.f = f;
        this.step = step;
        this.picks = picks;
        this.kernel = kernel;
        this.result = result;
        layers = elements.layers;
        firstSkipped = elements.firstSkipped;
        flip = elements.gathering == Extremum.MIN ? 0 : -1;
        rows = new char[layers.length][];
    }

    void run(Patchwork.Tile tile) {
        started = false;
        tile.forRows((row, from, to, origin) -> {
            int count = findColumns(row, from, to);
            if (count == 0) return;
            if (!started) start(tile);
            Job.checkpoint();
            if (step == Step.GATHER) gather(result[row], count, origin);
            else if (step == Step.SCATTER) scatter(f.row(row), count, origin);
            else fitEach(count, origin);
        });
        if (!started || step == Step.GATHER) return;
        kernel.finishScattering();
        tile.forRowsWithMargin(this::store);
    }

    private int findColumns(int row, int from, int to) {
        for (int i = 0; i < layers.length; i++) rows[i] = layers[i].row(row);
        if (columns.length < to - from) columns = new int[to - from];
        if (!picks.plain && layers[1].isEmpty(row)) return 0;
        char[] numbers = rows[picks.plain ? 0 : 1];
        int count = 0;
        for (int x = from; x < to; x++) {
            // With no branch, since which pixels have work is random.
            columns[count] = x;
            count += (-numbers[x] & numbers[x] - firstSkipped) >>> 31;
        }
        return count;
    }

    private void start(Patchwork.Tile tile) {
        started = true;
        if (step != Step.GATHER) Arrays.fill(kernel.target, Kernel.LOWEST);
        if (step == Step.SCATTER) return;
        Arrays.fill(kernel.source, Kernel.HIGHEST);
        tile.forRowsWithMargin(this::load);
        kernel.prepareGathering();
    }

    private void load(int row, int from, int to, int origin) {
        float[] values = f.row(row);
        int[] source = kernel.source;
        for (int x = from; x < to; x++) source[origin + x] = FloatOrder.key(values[x]) ^ flip;
        for (int x = from; f.hasHoles() && x < to; x++) {
            if (Float.isNaN(values[x])) source[origin + x] = Kernel.HIGHEST;
        }
    }

    private void gather(float[] out, int count, int origin) {
        for (int i = 0; i < count; i++) {
            int x = columns[i];
            int ellipses = picks.at(rows, x, kernel.numbers);
            if (ellipses == 0) continue;
            out[x] = FloatOrder.value(
                    Math.min(FloatOrder.key(out[x]) ^ flip, kernel.gather(origin + x, 0, ellipses)) ^ flip);
        }
    }

    private void scatter(float[] values, int count, int origin) {
        for (int i = 0; i < count; i++) {
            int x = columns[i];
            int ellipses = picks.at(rows, x, kernel.numbers);
            if (ellipses > 0) kernel.scatter(origin + x, 0, ellipses, FloatOrder.key(values[x]) ^ flip);
        }
    }

    private void fitEach(int count, int origin) {
        for (int i = 0; i < count; i++) {
            int position = origin + columns[i];
            for (int k = picks.at(rows, columns[i], kernel.numbers); k > 0; k--) {
                kernel.scatter(position, k - 1, k, kernel.gather(position, k - 1, k));
            }
        }
    }

    private void store(int row, int from, int to, int origin) {
        float[] out = result[row];
        int[] target = kernel.target;
        synchronized (out) {
            for (int x = from; x < to; x++) {
                if (target[origin + x] == Kernel.LOWEST) continue;
                out[x] = FloatOrder.value(Math.max(FloatOrder.key(out[x]) ^ flip, target[origin + x]) ^ flip);
            }
        }
    }
}
