package adaptivemorphology.watershed.internal;

import adaptivemorphology.core.Grid;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.lattice.IntStack;
import adaptivemorphology.core.internal.lattice.Lattice;
import adaptivemorphology.core.internal.lattice.RisingQueue;
import adaptivemorphology.core.internal.threads.Job;
import adaptivemorphology.core.internal.threads.Workers;

/**
 * Pixels offer values to their 4 or 6 neighbours, and each keeps the lowest that it is offered. An offer is never below
 * the value that it comes from, so the outcome is the same in any order, and blocks can settle it in rounds. A second
 * image, the terms, says what each pixel accepts.
 */
enum Relay implements Raster.Relaxation {
    /** The terms are a relief, and the value is the level at which water gets there. */
    LEVEL,
    /** The terms are {@link #links}, and the value is the length of the shortest way along them. */
    DISTANCE,
    /** The terms are {@link #links}, and the value is handed on as it is. */
    LABEL;

    /** The value of a pixel that has had no offer. As terms, it accepts none. Anything higher would be a hole. */
    static final float NEVER = Math.nextDown(Float.MAX_VALUE);

    /** A band has up to this many cells, but at least this many rows or slices: thinner ones would be mostly seam. */
    private static final int CACHED = 1 << 16;

    private static final int THINNEST = 8;

    /**
     * The terms of a pixel that listens to the directions whose bits are set. They are negative, because the frozen
     * ring of a block has values in the place of terms.
     */
    static float links(int directions) {
        return -directions;
    }

    /** The distance after one more step. It always grows, even where floats are too coarse for the step. */
    static float further(float distance, float step) {
        float sum = distance + step;
        return sum > distance ? sum : Math.nextUp(distance);
    }

    /**
     * Bands that fit the cache settle on their own first. Then pairs of them do, pairs of pairs, and so on. Little is
     * left to do by then, and it starts at the seam.
     */
    @Override
    public Volume limit(Raster image, Raster marker, Raster state) {
        Volume like = image.stored();
        Lattice lattice = new Lattice(like, Grid.DIAMOND);
        float[] values = lattice.load(state.stored(), 1, NEVER);
        Run run = new Run(Neighbours.offsets(lattice.neighbours), lattice.load(like, 1, NEVER), values, like);
        int layer = lattice.neighbours[lattice.neighbours.length - 1];
        long band = Math.max((long) THINNEST * layer, Math.min(CACHED, values.length / Workers.threads() + 1));
        forSpans(values.length, band, (from, to) -> run.settle(from, to, from, to));
        for (; band < values.length; band *= 2) {
            long half = band;
            forSpans(values.length, 2 * half, (from, to) -> {
                long seam = from + half;
                if (seam < to) run.settle(from, to, (int) seam - layer, (int) Math.min(to, seam + layer));
            });
        }
        return lattice.store(values, like);
    }

    private static void forSpans(int cells, long span, Workers.Range task) {
        Workers.forEach(
                (int) ((cells + span - 1) / span),
                i -> task.run((int) (i * span), (int) Math.min(cells, (i + 1) * span)));
    }

    /** Dijkstra's algorithm: the lowest value that is waiting makes its offers first. */
    private final class Run {
        private final int[] offsets;
        private final float[] terms;
        private final float[] values;
        private final Volume shape;

        Run(int[] offsets, float[] terms, float[] values, Volume shape) {
            this.offsets = offsets;
            this.terms = terms;
            this.values = values;
            this.shape = shape;
        }

        /** It reads and writes no cell outside the first range. All good offers come from the second. */
        void settle(int from, int to, int firstOffer, int endOfOffers) {
            RisingQueue queue = new RisingQueue();
            for (int cell = firstOffer; cell < endOfOffers; cell++) {
                if ((cell & 0xffff) == 0) Job.checkpoint();
                if (values[cell] < NEVER && hasGoodOffer(cell, from, to)) queue.push(values[cell], cell);
            }
            spread(queue, from, to);
        }

        private void spread(RisingQueue queue, int from, int to) {
            // Cells that get the value that is being offered need not wait, and are still in the cache.
            IntStack ready = new IntStack();
            for (int done = 0; !ready.isEmpty() || !queue.isEmpty(); done++) {
                if ((done & 0xfff) == 0) Job.checkpoint();
                int cell = ready.isEmpty() ? queue.pop() : ready.pop();
                float value = queue.height();
                for (int direction = 0; direction < offsets.length; direction++) {
                    int next = cell + offsets[direction];
                    if (next < from || next >= to || values[next] <= value) continue;
                    float offer = offer(value, direction, terms[next]);
                    if (offer >= values[next]) continue;
                    values[next] = offer;
                    if (offer == value) ready.push(next);
                    else queue.push(offer, next);
                }
            }
        }

        private boolean hasGoodOffer(int cell, int from, int to) {
            for (int direction = 0; direction < offsets.length; direction++) {
                int next = cell + offsets[direction];
                if (next < from || next >= to) continue;
                if (offer(values[cell], direction, terms[next]) < values[next]) return true;
            }
            return false;
        }

        private float offer(float value, int direction, float term) {
            if (Relay.this == LEVEL) return term > value ? term : value;
            if (term >= 0 || ((int) -term >> (direction ^ 1) & 1) == 0) return NEVER;
            return Relay.this == LABEL ? value : further(value, Neighbours.length(direction, shape));
        }
    }
}
