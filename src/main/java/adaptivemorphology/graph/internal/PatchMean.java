package adaptivemorphology.graph.internal;

import adaptivemorphology.core.internal.image.Box;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.rows.Shifted;
import adaptivemorphology.core.internal.rows.WeightedRow;
import adaptivemorphology.core.internal.threads.Job;
import adaptivemorphology.core.internal.threads.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The weighted mean on the nonlocal graph (Buades, Coll and Morel, 2005). An edge's weight falls with its length and
 * with the mean squared difference of the pilot's 5×5 patches, and is then averaged over the 25 patches that hold both
 * ends alike. No graph is stored: a tile is worked through offset by offset, and each edge serves both its ends.
 */
public final class PatchMean {
    private static final int SIDE = 5;
    private static final int MARGIN = SIDE - 1;
    /** The size of a tile. The rows that are being summed then stay in the fastest cache. */
    private static final int COLUMNS = 1024;

    private static final int ROWS = 64;
    private static final int PLANES = 12;
    /** An edge of length d has the weight (1 + d²/NEAR²)^−FALL between equal patches. */
    private static final double NEAR = 3;

    private static final double FALL = 0.8;
    /** An edge of length d tolerates differences 1 + LENIENCE/d times as large. */
    private static final double LENIENCE = 0.3;

    private final Volume f;
    private final Volume pilot;
    private final double tolerance;
    private final Box tile;
    /** The x at which all rows here start. They stick out of the tile by the longest edge. */
    private final int left;
    /** For each row of the tile: the weighted differences from the neighbours, and the weights. */
    private final float[][] departures;

    private final float[][] totals;
    private final float[][] squares;
    private final float[][] likenesses;
    private final float[][] shifted;
    private final float[] sums;

    private PatchMean(Volume f, Volume pilot, double tolerance, Box tile, int longest) {
        this.f = f;
        this.pilot = pilot;
        this.tolerance = tolerance;
        this.tile = tile;
        left = tile.x - longest;
        sums = new float[tile.width + 2 * (longest + MARGIN)];
        departures = new float[tile.height * tile.depth][sums.length];
        totals = new float[departures.length][sums.length];
        squares = new float[SIDE][sums.length];
        likenesses = new float[SIDE][sums.length];
        shifted = new float[MARGIN][sums.length];
    }

    public static Reach reach(double radius, Raster shape) {
        return Reach.distance(radius, shape).plus(Reach.of(MARGIN, 0));
    }

    /** The pilot has no holes. Patches whose RMS difference is the tolerance weigh about a third of equal ones. */
    public static Volume of(Volume f, Volume pilot, double radius, double tolerance) {
        List<int[]> forward = WeightedRow.offsets(radius, f);
        forward.removeIf(d -> (d[2] != 0 ? d[2] : d[1] != 0 ? d[1] : d[0]) <= 0);
        float[][] rows = new float[f.rowCount()][];
        Workers.forRanges(rows.length, (from, to) -> {
            for (int r = from; r < to; r++) rows[r] = f.row(r).clone();
        });
        List<Box> tiles = tiles(f);
        Workers.forEach(
                tiles.size(), i -> new PatchMean(f, pilot, tolerance, tiles.get(i), (int) radius).addTo(rows, forward));
        return f.adopt(rows);
    }

    private static List<Box> tiles(Volume f) {
        List<Box> tiles = new ArrayList<>();
        for (int z = 0; z < f.depth; z += PLANES) {
            for (int y = 0; y < f.height; y += ROWS) {
                for (int x = 0; x < f.width; x += COLUMNS) {
                    tiles.add(Box.between(
                            x,
                            y,
                            z,
                            Math.min(f.width, x + COLUMNS),
                            Math.min(f.height, y + ROWS),
                            Math.min(f.depth, z + PLANES)));
                }
            }
        }
        return tiles;
    }

    /** A pixel meets its edges in the same order wherever its tile starts, so its sums round alike. */
    private void addTo(float[][] rows, List<int[]> offsets) {
        int deepest = offsets.stream().mapToInt(d -> d[2]).max().orElse(0);
        for (int z = Math.max(0, tile.z - deepest); z < tile.endZ(); z++) {
            for (int[] d : offsets) {
                if (z + d[2] >= tile.z && z + d[2] < f.depth) addEdges(z, d);
            }
        }
        for (int r = 0; r < totals.length; r++) {
            float[] row = rows[(tile.z + r / tile.height) * f.height + tile.y + r % tile.height];
            for (int x = tile.x; x < tile.endX(); x++) row[x] += departures[r][x - left] / (1 + totals[r][x - left]);
        }
    }

    /** Those that start in a plane, and start or end in the tile. */
    private void addEdges(int z, int[] d) {
        Job.checkpoint();
        double length = WeightedRow.length(d, pilot);
        float peak = (float) (Math.pow(1 + length * length / (NEAR * NEAR), -FALL) / (SIDE * SIDE));
        float steepness = (float) (Math.pow(tolerance * (1 + LENIENCE / length), -2) / (8 * SIDE * SIDE));
        int top = Math.max(0, tile.y - Math.max(0, d[1]));
        int bottom = Math.min(f.height, tile.endY() - Math.min(0, d[1]));
        for (int y = top - MARGIN; y < bottom + MARGIN; y++) {
            Shifted.read(pilot, left - MARGIN, y, z, shifted[0]);
            Shifted.read(pilot, left - MARGIN + d[0], y + d[1], z + d[2], shifted[1]);
            squaredDifference(shifted[0], shifted[1], next(squares));
            if (y < top) continue;
            likeness(boxSum(squares), steepness, peak, next(likenesses));
            if (y >= top + MARGIN) addRow(y - MARGIN, z, d, boxSum(likenesses));
        }
    }

    private void addRow(int y, int z, int[] d, float[] weights) {
        if (y + d[1] < 0 || y + d[1] >= f.height) return;
        Arrays.fill(weights, 0, Math.max(0, Math.max(0, -d[0]) - left), 0);
        int end = f.width - Math.max(0, d[0]) - left;
        Arrays.fill(weights, Math.max(0, Math.min(weights.length, end)), weights.length, 0);
        float[] flows = Shifted.read(f, left + d[0], y + d[1], z + d[2], shifted[0]);
        weighDifferences(Shifted.read(f, left, y, z, shifted[1]), weights, flows);
        if (f.hasHoles()) WeightedRow.dropHoles(flows, weights);
        gather(y, z, 1, flows, weights);
        gather(y + d[1], z + d[2], -1, moved(flows, d[0]), moved(weights, d[0]));
    }

    private void gather(int y, int z, float sign, float[] flows, float[] weights) {
        if (y < tile.y || y >= tile.endY() || z < tile.z || z >= tile.endZ()) return;
        int r = (z - tile.z) * tile.height + y - tile.y;
        float[] departure = departures[r];
        float[] total = totals[r];
        for (int i = 0; i < total.length; i++) {
            departure[i] += sign * flows[i];
            total[i] += weights[i];
        }
    }

    private static float[] moved(float[] row, int dx) {
        System.arraycopy(row, Math.max(0, -dx), row, Math.max(0, dx), row.length - Math.abs(dx));
        return row;
    }

    private static void weighDifferences(float[] own, float[] weights, float[] others) {
        for (int i = 0; i < others.length; i++) others[i] = weights[i] * (others[i] - own[i]);
    }

    /**
     * Moves the rows up, and returns the last. They stay in order, so that sums round alike wherever a tile starts.
     */
    private static float[] next(float[][] rows) {
        float[] oldest = rows[0];
        System.arraycopy(rows, 1, rows, 0, MARGIN);
        rows[MARGIN] = oldest;
        return oldest;
    }

    /** At each index, the sum of the square that starts there. */
    private float[] boxSum(float[][] rows) {
        sum(rows[0], rows[1], rows[2], rows[3], rows[4], sums);
        for (int d = 1; d < SIDE; d++) System.arraycopy(sums, d, shifted[d - 1], 0, sums.length - MARGIN);
        sum(sums, shifted[0], shifted[1], shifted[2], shifted[3], sums);
        return sums;
    }

    private static void sum(float[] a, float[] b, float[] c, float[] d, float[] e, float[] out) {
        for (int i = 0; i < out.length; i++) out[i] = a[i] + b[i] + c[i] + d[i] + e[i];
    }

    private static void squaredDifference(float[] a, float[] b, float[] out) {
        for (int i = 0; i < out.length; i++) out[i] = (a[i] - b[i]) * (a[i] - b[i]);
    }

    /** (1 − x/8)⁸ stands for exp(−x), which does not vectorise. Its floor keeps clear of slow, subnormal floats. */
    private static void likeness(float[] distances, float steepness, float peak, float[] out) {
        for (int i = 0; i < out.length; i++) {
            float base = Math.max(1e-3f, 1 - steepness * distances[i]);
            float fourth = base * base * (base * base);
            out[i] = peak * fourth * fourth;
        }
    }
}
