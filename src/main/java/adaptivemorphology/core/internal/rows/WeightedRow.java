package adaptivemorphology.core.internal.rows;

import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Volume;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** A row of weighted means, built up one offset after the other. A pixel's own weight is 1; holes have none. */
public final class WeightedRow {
    private final Volume f;
    private final float[] neighbours;
    private final float[] departures;
    private final float[] totals;
    private int y;
    private int z;

    public WeightedRow(Volume f) {
        this.f = f;
        neighbours = new float[f.width];
        departures = new float[f.width];
        totals = new float[f.width];
    }

    public void start(int index) {
        y = index % f.height;
        z = index / f.height;
        Arrays.fill(departures, 0);
        Arrays.fill(totals, 1);
    }

    /** Adds the pixels at an offset {dx, dy, dz}. Where there are none, it sets their weights to 0. */
    public void add(int[] offset, float[] weights) {
        int row = y + offset[1];
        int plane = z + offset[2];
        boolean inside = row >= 0 && row < f.height && plane >= 0 && plane < f.depth;
        Arrays.fill(weights, 0, inside ? Shifted.clamp(-offset[0], f.width) : f.width, 0);
        Arrays.fill(weights, Shifted.clamp(f.width - offset[0], f.width), f.width, 0);
        Shifted.read(f, offset[0], row, plane, neighbours);
        if (f.hasHoles()) dropHoles(neighbours, weights);
        addDepartures(f.row(y, z), neighbours, weights, departures);
        Pointwise.add(weights, totals);
    }

    public void finish(float[] out) {
        float[] own = f.row(y, z);
        for (int x = 0; x < out.length; x++) out[x] = own[x] + departures[x] / totals[x];
    }

    /** Where a value is NaN, sets it and its weight to 0. */
    public static void dropHoles(float[] values, float[] weights) {
        for (int x = 0; x < values.length; x++) {
            if (Float.isNaN(values[x])) {
                values[x] = 0;
                weights[x] = 0;
            }
        }
    }

    private static void addDepartures(float[] own, float[] others, float[] weights, float[] sums) {
        for (int x = 0; x < sums.length; x++) sums[x] += weights[x] * (others[x] - own[x]);
    }

    /** The offsets {dx, dy, dz} nearer than the radius, the nearest first. The centre is the first of them. */
    public static List<int[]> offsets(double radius, Raster shape) {
        int reach = (int) radius;
        int slices = shape.is3D() ? (int) (radius / shape.zStep) : 0;
        List<int[]> offsets = new ArrayList<>();
        for (int dz = -slices; dz <= slices; dz++) {
            for (int dy = -reach; dy <= reach; dy++) {
                for (int dx = -reach; dx <= reach; dx++) offsets.add(new int[] {dx, dy, dz});
            }
        }
        offsets.removeIf(offset -> length(offset, shape) >= radius);
        offsets.sort(Comparator.comparingDouble(offset -> length(offset, shape)));
        return offsets;
    }

    public static double length(int[] offset, Raster shape) {
        return Math.hypot(Math.hypot(offset[0], offset[1]), offset[2] * shape.zStep);
    }
}
