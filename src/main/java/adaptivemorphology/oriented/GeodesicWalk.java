package adaptivemorphology.oriented;

import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.rows.Extremum;
import adaptivemorphology.core.internal.threads.Job;
import adaptivemorphology.oriented.QuadraticKernel.Paraboloids;
import java.util.Arrays;

/**
 * Dilates one tile at a time: each pixel offers its value, less the penalty, along the shortest paths to its 8
 * neighbours, by knight's moves and by {@link LongSteps}. A path ends where its offer no longer beats the image, since
 * (a + b)² ≥ a² + b²: that pixel offers more to all beyond. So most end at once.
 */
final class GeodesicWalk {
    /** A knight's move beyond the reach, and a pixel for what rounding takes off the steps. */
    static final int GUARD = 3;

    /** The length of a path from the middle of an ellipse to its outline. Whole lengths keep distances symmetric. */
    private static final int UNIT = 1 << 20;
    /** Half of the steps {dx, dy}; the others are their opposites. */
    private static final int[][] STEPS = {{1, 0}, {0, 1}, {1, 1}, {-1, 1}, {2, 1}, {-2, 1}, {1, 2}, {-1, 2}};

    private static final int FIRST_KNIGHT = 4;
    private static final float WALL = Float.POSITIVE_INFINITY;
    private static final int[] NO_LENGTHS = new int[STEPS.length];

    private final EllipseChoice layout;
    private final Paraboloids shapes;
    private final Picks picks;
    private final Extremum extremum;
    private final double penalty;
    private final int tooFar;
    private final int[] offsets = new int[2 * STEPS.length];
    /** For a knight's move, one of the two pixels that it passes between. */
    private final int[] passed = new int[offsets.length];

    private final char[] numbers = new char[Directions.MOST];
    /** Half the length of each step, by the number of an ellipse. */
    private final int[][] known;

    private final int[][] halves;
    private final float[] values;
    private final float[] raised;
    private final int[] distances;
    private final LongSteps longSteps;
    private int[] queue = new int[64];
    private int queued;

    GeodesicWalk(EllipseChoice layout, Paraboloids shapes, Picks picks, Patchwork tiling, Extremum extremum) {
        this.layout = layout;
        this.shapes = shapes;
        this.picks = picks;
        this.extremum = extremum;
        penalty = shapes.penalty / UNIT / UNIT;
        tooFar = (int) (UNIT * Math.sqrt(shapes.limit)) + 1;
        for (int k = 0; k < offsets.length; k++) {
            int[] step = STEPS[k % STEPS.length];
            int sign = k < STEPS.length ? 1 : -1;
            offsets[k] = sign * tiling.offset(step[0], step[1], 0);
            passed[k] = sign * tiling.offset(step[0] / 2, step[1] / 2, 0);
        }
        known = new int[layout.table.roundNumber() + 1][];
        halves = new int[tiling.bufferSize][];
        Arrays.fill(halves, NO_LENGTHS);
        values = new float[tiling.bufferSize];
        raised = new float[tiling.bufferSize];
        distances = new int[tiling.bufferSize];
        Arrays.fill(distances, tooFar);
        longSteps = new LongSteps(tiling);
    }

    /** Merges what the tile's pixels offer into the rows. */
    void spread(Volume f, Patchwork.Tile tile, float[][] rows) {
        Arrays.fill(values, WALL);
        Arrays.fill(raised, Float.NEGATIVE_INFINITY);
        Arrays.fill(longSteps.forms, null);
        tile.forRowsWithMargin((row, from, to, origin) -> load(f.row(row), row, from, to, origin));
        longSteps.find(UNIT, tooFar);
        tile.forRows((row, from, to, origin) -> {
            Job.checkpoint();
            for (int x = from; x < to; x++) {
                if (values[origin + x] != WALL) offerFrom(origin + x);
            }
        });
        tile.forRowsWithMargin((row, from, to, origin) -> {
            float[] out = rows[row];
            synchronized (out) {
                for (int x = from; x < to; x++) out[x] = extremum.of(out[x], extremum.sign * raised[origin + x]);
            }
        });
    }

    private void load(float[] pixels, int row, int from, int to, int origin) {
        char[][] layers = new char[layout.ranks.length][];
        Arrays.setAll(layers, rank -> layout.ranks[rank].row(row));
        for (int x = from; x < to; x++) {
            if (Float.isNaN(pixels[x])) continue;
            values[origin + x] = extremum.sign * pixels[x];
            int count = picks.at(layers, x, numbers);
            Quadric form = shapes.sum(numbers, 0, count);
            longSteps.forms[origin + x] = form;
            if (count == 1 && known[numbers[0]] == null) known[numbers[0]] = halfLengths(form);
            halves[origin + x] = count == 1 ? known[numbers[0]] : halfLengths(form);
        }
    }

    private static int[] halfLengths(Quadric form) {
        int[] lengths = new int[STEPS.length];
        for (int k = 0; k < lengths.length; k++)
            lengths[k] = (int) (UNIT / 2 * Math.sqrt(form.at(STEPS[k][0], STEPS[k][1])) + 0.5);
        return lengths;
    }

    private void offerFrom(int source) {
        double height = values[source];
        queue[0] = source;
        distances[source] = 0;
        queued = 1;
        for (int next = 0; next < queued; next++) {
            int here = queue[next];
            int spent = distances[here];
            int[] own = halves[here];
            for (int k = 0; k < offsets.length; k++) {
                int there = here + offsets[k];
                int distance = spent + own[k % STEPS.length] + halves[there][k % STEPS.length];
                if (gains(there, height, distance) && !isWalled(here, k)) arrive(there, height, distance);
            }
            for (int step = longSteps.first(here); step != LongSteps.END; step = longSteps.next(step)) {
                int distance = spent + longSteps.length(step);
                if (gains(longSteps.end(step), height, distance)) arrive(longSteps.end(step), height, distance);
            }
        }
        for (int i = 0; i < queued; i++) distances[queue[i]] = tooFar;
    }

    private boolean gains(int there, double height, int distance) {
        return height - penalty * distance * distance > values[there] && distance < distances[there];
    }

    private void arrive(int there, double height, int distance) {
        distances[there] = distance;
        raised[there] = Math.max(raised[there], (float) (height - penalty * distance * distance));
        if (queued == queue.length) queue = Arrays.copyOf(queue, 2 * queued);
        queue[queued++] = there;
    }

    /** A knight does not jump a wall of holes. */
    private boolean isWalled(int here, int k) {
        return k % STEPS.length >= FIRST_KNIGHT
                && values[here + passed[k]] == WALL
                && values[here + offsets[k] - passed[k]] == WALL;
    }
}
