package adaptivemorphology.oriented;

import adaptivemorphology.core.internal.threads.Job;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;

/**
 * The steps of geodesic paths that are longer than a knight's move, for one tile.
 *
 * <p>A thin ellipse magnifies the angles near its long axis, so that 16 directions leave wide gaps there. As in
 * Mirebeau (2014), the sum of two neighbouring steps is put between them until no gap is wide. A step may be taken from
 * either end, which keeps distances symmetric.
 */
final class LongSteps {
    /** The end of a pixel's list of steps. */
    static final int END = 0;
    /** Of the widest gap, 36°, in the metric of the ellipse. A path is then at most 5% too long. */
    private static final double COSINE = 0.809;
    /** Half a turn of the steps to the 16 neighbours. */
    private static final int[][] SHORT = {{1, 0}, {2, 1}, {1, 1}, {1, 2}, {0, 1}, {-1, 2}, {-1, 1}, {-2, 1}, {-1, 0}};

    /** For each place in the tile's buffer, its form; null in a hole, and outside the image. */
    final Quadric[] forms;

    private final int stride;
    private final Map<Quadric, List<int[]>> known = new WeakHashMap<>();
    /** For each place, where its list starts in the entries. */
    private final int[] firsts;
    /** Three numbers for each step: the next of the list, where it leads, and its length. */
    private int[] entries = new int[64];

    private int used;

    LongSteps(Patchwork tiling) {
        stride = tiling.rowStride;
        forms = new Quadric[tiling.bufferSize];
        firsts = new int[forms.length];
    }

    /** Lists the steps for the forms. Lengths are in that unit, and those from {@code tooFar} on are left out. */
    void find(int unit, int tooFar) {
        Arrays.fill(firsts, END);
        used = 1;
        for (int p = 0; p < forms.length; p++) {
            if (p % stride == 0) Job.checkpoint();
            if (forms[p] == null) continue;
            for (int[] step : known.computeIfAbsent(forms[p], LongSteps::fittedTo)) {
                int offset = step[1] * stride + step[0];
                if (isInside(p, step[0], step[1])) join(p, p + offset, unit * length(p, step), tooFar);
                if (isInside(p, -step[0], -step[1])) join(p, p - offset, unit * length(p - offset, step), tooFar);
            }
        }
    }

    int first(int place) {
        return firsts[place];
    }

    int next(int step) {
        return entries[step];
    }

    int end(int step) {
        return entries[step + 1];
    }

    int length(int step) {
        return entries[step + 2];
    }

    private static List<int[]> fittedTo(Quadric form) {
        List<int[]> steps = new ArrayList<>();
        for (int i = 1; i < SHORT.length; i++) fill(form, SHORT[i - 1], SHORT[i], steps);
        return steps;
    }

    private static void fill(Quadric form, int[] one, int[] other, List<int[]> steps) {
        int[] sum = {one[0] + other[0], one[1] + other[1]};
        double a = form.at(one[0], one[1]);
        double b = form.at(other[0], other[1]);
        if (form.at(sum[0], sum[1]) - a - b >= 2 * COSINE * Math.sqrt(a * b)) return;
        steps.add(sum);
        fill(form, one, sum, steps);
        fill(form, sum, other, steps);
    }

    private boolean isInside(int p, int dx, int dy) {
        int x = p % stride + dx;
        int y = p / stride + dy;
        return x >= 0 && x < stride && y >= 0 && y < forms.length / stride;
    }

    /** The mean over the pixels that the step passes; infinite if one is a hole. */
    private double length(int from, int[] step) {
        int count = Math.max(Math.abs(step[0]), step[1]);
        double sum = 0;
        for (int i = 0; i <= count; i++) {
            Quadric form = forms[
                    from + Math.round((float) i * step[1] / count) * stride + Math.round((float) i * step[0] / count)];
            if (form == null) return Double.POSITIVE_INFINITY;
            sum += Math.sqrt(form.at(step[0], step[1]));
        }
        return sum / (count + 1);
    }

    private void join(int one, int other, double length, int tooFar) {
        if (length >= tooFar) return;
        // Where both ends have the step, the first has listed it already.
        for (int step = first(one); other < one && step != END; step = next(step)) {
            if (end(step) == other) return;
        }
        add(one, other, (int) (length + 0.5));
        add(other, one, (int) (length + 0.5));
    }

    private void add(int from, int to, int length) {
        if (used + 3 > entries.length) entries = Arrays.copyOf(entries, 2 * entries.length);
        entries[used] = firsts[from];
        entries[used + 1] = to;
        entries[used + 2] = length;
        firsts[from] = used;
        used += 3;
    }
}
