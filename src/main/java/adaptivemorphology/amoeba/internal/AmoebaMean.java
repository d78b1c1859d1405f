package adaptivemorphology.amoeba.internal;

import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.rows.Shifted;
import adaptivemorphology.core.internal.rows.WeightedRow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The mean over each amoeba, weighted by the share of its budget that the path to a pixel leaves. Only paths that lead
 * straight outwards count, so one sweep over the window finds them, for a whole row of centres at once.
 */
public final class AmoebaMean implements Volume.RowKernel {
    private final Volume pilot;
    private final List<Node> nodes;
    private final float costPerLevel;
    private final WeightedRow mean;
    private final float[][] levels;
    private final float[][] budgets;

    private AmoebaMean(Volume f, Volume pilot, List<Node> nodes, double tolerance) {
        this.pilot = pilot;
        this.nodes = nodes;
        costPerLevel = (float) (1 / tolerance);
        mean = new WeightedRow(f);
        levels = new float[nodes.size()][f.width];
        budgets = new float[nodes.size()][f.width];
        Arrays.fill(budgets[0], 1);
    }

    /** The pilot has no holes. The whole budget buys a flat path as long as the radius, or a climb by the tolerance. */
    public static Volume of(Volume f, Volume pilot, double radius, double tolerance) {
        List<int[]> offsets = WeightedRow.offsets(radius, f);
        List<Node> nodes = new ArrayList<>();
        for (int[] offset : offsets) nodes.add(new Node(offset, offsets, radius, f));
        return f.mapBands(0, () -> new AmoebaMean(f, pilot, nodes, tolerance));
    }

    @Override
    public void compute(int index, float[] out) {
        mean.start(index);
        pilot.copyRow(index, levels[0]);
        for (int n = 1; n < nodes.size(); n++) {
            Node node = nodes.get(n);
            int[] at = node.offset;
            Shifted.read(pilot, at[0], index % pilot.height + at[1], index / pilot.height + at[2], levels[n]);
            Arrays.fill(budgets[n], 0);
            for (int k = 0; k < node.sources.length; k++) {
                int source = node.sources[k];
                step(budgets[source], levels[source], levels[n], node.costs[k], costPerLevel, budgets[n]);
            }
            mean.add(at, budgets[n]);
        }
        mean.finish(out);
    }

    private static void step(float[] before, float[] from, float[] to, float cost, float perLevel, float[] best) {
        for (int x = 0; x < best.length; x++) {
            best[x] = Math.max(best[x], before[x] - cost - perLevel * Math.abs(to[x] - from[x]));
        }
    }

    /** A pixel of the window. Paths arrive by a step along all of its axes, or along its longest ones. */
    private static final class Node {
        final int[] offset;
        final int[] sources;
        final float[] costs;

        Node(int[] offset, List<int[]> window, double radius, Raster shape) {
            this.offset = offset;
            int longest = Arrays.stream(offset).map(Math::abs).max().orElse(0);
            int[][] steps = {
                Arrays.stream(offset).map(Integer::signum).toArray(),
                Arrays.stream(offset).map(d -> d / Math.max(1, longest)).toArray()
            };
            sources = new int[Arrays.equals(steps[0], steps[1]) ? 1 : 2];
            costs = new float[sources.length];
            for (int k = 0; k < sources.length; k++) {
                int[] source = {offset[0] - steps[k][0], offset[1] - steps[k][1], offset[2] - steps[k][2]};
                while (!Arrays.equals(window.get(sources[k]), source)) sources[k]++;
                costs[k] = (float) (WeightedRow.length(steps[k], shape) / radius);
            }
        }
    }
}
