package adaptivemorphology.graph;

import adaptivemorphology.core.internal.image.Box;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.threads.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A graph with stored edges, whose vertex v is the pixel v in reading order. */
final class SparseNetwork implements Network {
    /** Together they hold each edge once in each direction. Their values are conductances. */
    private final Arcs[] parts;

    SparseNetwork(List<Arcs> parts) {
        this.parts = parts.toArray(new Arcs[0]);
    }

    /** The graph whose conductances are those of the arcs times those that the pilot gives. */
    static SparseNetwork weighted(List<Arcs> parts, Weighting weighting) {
        if (weighting.isConstant()) return new SparseNetwork(parts);
        float[][] pilot =
                weighting.channels().stream().map(SparseNetwork::flatten).toArray(float[][]::new);
        float[] factors = weighting.factors();
        List<Arcs> weighted = new ArrayList<>();
        for (Arcs arcs : parts) {
            float[] conductances = new float[arcs.count()];
            arcs.forVertices((from, to) -> {
                int first = arcs.start(from);
                float[] some = squaredDifferences(arcs, from, to, pilot, factors);
                weighting.conduct(some, true);
                for (int i = 0; i < some.length; i++) conductances[first + i] = some[i] * arcs.conductance(first + i);
            });
            weighted.add(arcs.withValues(conductances));
        }
        return new SparseNetwork(weighted);
    }

    private static float[] squaredDifferences(Arcs arcs, int from, int to, float[][] pilot, float[] factors) {
        float[] squares = new float[arcs.start(to) - arcs.start(from)];
        for (int c = 0; c < pilot.length; c++) {
            for (int v = from, i = 0; v < to; v++) {
                for (int arc = arcs.start(v); arc < arcs.start(v + 1); arc++) {
                    float difference = (pilot[c][v] - pilot[c][arcs.targets.of(v, arc)]) * factors[c];
                    squares[i++] += difference * difference;
                }
            }
        }
        return squares;
    }

    private static float[] flatten(Volume f) {
        float[] values = new float[f.pixelCount()];
        for (int r = 0; r < f.rowCount(); r++) System.arraycopy(f.row(r), 0, values, r * f.width, f.width);
        return values;
    }

    @Override
    public int mostNeighbours() {
        return IntStream.range(0, parts[0].vertexCount)
                .map(this::arcCount)
                .max()
                .orElse(0);
    }

    private int arcCount(int vertex) {
        int count = 0;
        for (Arcs arcs : parts) count += arcs.start(vertex + 1) - arcs.start(vertex);
        return count;
    }

    @Override
    public int neighbours(int vertex, int[] out) {
        int count = 0;
        for (Arcs arcs : parts) {
            for (int arc = arcs.start(vertex); arc < arcs.start(vertex + 1); arc++) {
                int target = arcs.targets.of(vertex, arc);
                if (target != vertex) out[count++] = target;
            }
        }
        return count;
    }

    /** A step is monotone as long as its length times the norm of any vertex's conductances is at most 1. */
    @Override
    public double stepsPerTime(Norm norm, Volume f, Box box) {
        double[] ofRow = new double[box.height * box.depth];
        Workers.forRanges(ofRow.length, (from, to) -> {
            for (int r = from; r < to; r++) {
                int first = box.rowIn(f.bounds(), r) * f.width + box.x;
                for (int v = first; v < first + box.width; v++) {
                    if (!isHole(f, v)) ofRow[r] = Math.max(ofRow[r], totalConductance(v, norm, f));
                }
            }
        });
        return norm.finish(Arrays.stream(ofRow).max().getAsDouble());
    }

    private double totalConductance(int v, Norm norm, Volume f) {
        double total = 0;
        for (Arcs arcs : parts) {
            for (int arc = arcs.start(v); arc < arcs.start(v + 1); arc++) {
                if (arcs.targets.of(v, arc) == v || isHole(f, arcs.targets.of(v, arc))) continue;
                total = norm.add(total, arcs.conductance(arc));
            }
        }
        return total;
    }

    private static boolean isHole(Volume f, int vertex) {
        return f.hasHoles() && Float.isNaN(f.row(vertex / f.width)[vertex % f.width]);
    }

    /** An erosion is worked out as the dilation of −f. Holes are −∞, and stay so. */
    @Override
    public Volume evolve(Volume f, Flow flow) {
        float sign = flow.extremum.sign;
        float[] values = flatten(f.withHolesAs(flow.extremum.neutral));
        for (int v = 0; v < values.length; v++) values[v] *= sign;
        float[] result = new SparseFlow(parts, flow).dilate(values);
        return f.mapRows((r, out) -> {
            for (int x = 0; x < out.length; x++) out[x] = sign * result[r * f.width + x];
        });
    }
}
