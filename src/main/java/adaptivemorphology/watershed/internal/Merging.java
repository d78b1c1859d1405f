package adaptivemorphology.watershed.internal;

import adaptivemorphology.core.internal.lattice.RisingQueue;
import adaptivemorphology.core.internal.threads.Job;
import java.util.Arrays;

/**
 * Joins the two regions on either side of the weakest border, again and again, and notes each join. See {@code
 * RegionMerging} for the strength of a border.
 */
final class Merging {
    /** Of each join: the region that stays, the one that goes into it, and the highest strength so far. */
    final int[] kept;

    final int[] absorbed;
    final float[] strengths;
    int joins;

    private final Borders borders;
    private final double step;
    private final Discount discount;
    private final long[] sizes;
    private final boolean[] seeded;
    /** Each border has two ends, one in the list of each of its regions. The lists may hold removed borders. */
    private final int[] firstEnd;

    private final int[] nextEnd;
    private final int[] endCounts;
    /** The strength under which each border waits. Older entries of the queue are skipped. */
    private final float[] queued;

    private final RisingQueue queue = new RisingQueue();

    /** It uses up the graph's borders. Regions 1 to {@code seeds} never join each other. */
    Merging(Adjacency graph, Discount discount, int seeds) {
        borders = graph.borders;
        step = graph.step;
        this.discount = discount;
        sizes = graph.sizes.clone();
        kept = new int[sizes.length];
        absorbed = new int[sizes.length];
        strengths = new float[sizes.length];
        seeded = new boolean[sizes.length];
        Arrays.fill(seeded, 1, seeds + 1, true);
        firstEnd = new int[sizes.length];
        Arrays.fill(firstEnd, Borders.NONE);
        nextEnd = new int[2 * borders.count()];
        endCounts = new int[sizes.length];
        queued = new float[borders.count()];
        for (int border = 0; border < borders.count(); border++) {
            attach(2 * border, borders.first(border));
            attach(2 * border + 1, borders.second(border));
            enqueue(border, -Float.MAX_VALUE);
        }
        for (int done = 0; !queue.isEmpty(); done++) {
            if ((done & 0xfff) == 0) Job.checkpoint();
            consider(queue.pop(), queue.height());
        }
    }

    /** A border grows stronger as its regions grow, so it may have to wait again. */
    private void consider(int border, float level) {
        if (!borders.exists(border) || queued[border] != level) return;
        int one = borders.first(border);
        int other = borders.second(border);
        if (seeded[one] && seeded[other]) return;
        if (strength(border) > level) enqueue(border, level);
        else if (endCounts[one] >= endCounts[other]) join(border, one, other, level);
        else join(border, other, one, level);
    }

    private float strength(int border) {
        double height = step * (borders.mean(border) + borders.pass(border)) / 2;
        long one = sizes[borders.first(border)];
        long other = sizes[borders.second(border)];
        if (height <= 0) return (float) height;
        return (float) (height * discount.of(borders.length(border), Math.min(one, other), Math.max(one, other)));
    }

    private void enqueue(int border, float level) {
        queued[border] = Math.max(level, strength(border));
        queue.push(queued[border], border);
    }

    /** The region with fewer borders goes, so that no border moves often. */
    private void join(int between, int stays, int goes, float level) {
        kept[joins] = stays;
        absorbed[joins] = goes;
        strengths[joins++] = level;
        sizes[stays] += sizes[goes];
        seeded[stays] |= seeded[goes];
        borders.remove(between);
        for (int end = firstEnd[goes], next; end != Borders.NONE; end = next) {
            next = nextEnd[end];
            int border = end / 2;
            if (!borders.exists(border)) continue;
            int beyond = borders.first(border) + borders.second(border) - goes;
            int holder = borders.move(border, Borders.pair(stays, beyond));
            if (holder == border) attach(end, stays);
            else if (strength(holder) < queued[holder]) enqueue(holder, level);
        }
    }

    private void attach(int end, int region) {
        nextEnd[end] = firstEnd[region];
        firstEnd[region] = end;
        endCounts[region]++;
    }
}
