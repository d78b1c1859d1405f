package adaptivemorphology.graph;

import adaptivemorphology.core.internal.image.Survey;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.rows.Extremum;
import adaptivemorphology.core.internal.threads.Job;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A graph with stored edges, whose vertex v is the pixel v in reading order. */
final class SparseNetwork implements Network {
    private static final int CACHED_VERTICES = 256;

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
            float[] conductances = new float[arcs.target.length];
            arcs.forVertices((from, to) -> {
                int first = arcs.start[from];
                float[] some = squaredDifferences(arcs, from, to, pilot, factors);
                weighting.conduct(some, true);
                for (int i = 0; i < some.length; i++) conductances[first + i] = some[i] * conductance(arcs, first + i);
            });
            weighted.add(new Arcs(arcs.start, arcs.target, conductances, arcs.each));
        }
        return new SparseNetwork(weighted);
    }

    private static float[] squaredDifferences(Arcs arcs, int from, int to, float[][] pilot, float[] factors) {
        float[] squares = new float[arcs.start[to] - arcs.start[from]];
        for (int c = 0; c < pilot.length; c++) {
            for (int v = from, i = 0; v < to; v++) {
                for (int arc = arcs.start[v]; arc < arcs.start[v + 1]; arc++) {
                    float difference = (pilot[c][v] - pilot[c][arcs.target[arc]]) * factors[c];
                    squares[i++] += difference * difference;
                }
            }
        }
        return squares;
    }

    private static float conductance(Arcs arcs, int arc) {
        return arcs.value == null ? 1 : arcs.value[arc];
    }

    private static float[] flatten(Volume f) {
        float[] values = new float[f.pixelCount()];
        for (int r = 0; r < f.rowCount(); r++) System.arraycopy(f.row(r), 0, values, r * f.width, f.width);
        return values;
    }

    @Override
    public int mostNeighbours() {
        return IntStream.range(0, parts[0].vertexCount())
                .map(this::arcCount)
                .max()
                .orElse(0);
    }

    private int arcCount(int vertex) {
        int count = 0;
        for (Arcs arcs : parts) count += arcs.start[vertex + 1] - arcs.start[vertex];
        return count;
    }

    @Override
    public int neighbours(int vertex, int[] out) {
        int count = 0;
        for (Arcs arcs : parts) {
            for (int arc = arcs.start[vertex]; arc < arcs.start[vertex + 1]; arc++) {
                if (arcs.target[arc] != vertex) out[count++] = arcs.target[arc];
            }
        }
        return count;
    }

    /** A step is monotone as long as its length times the norm of any vertex's conductances is at most 1. */
    @Override
    public double stepsPerTime(Norm norm, Volume f) {
        return norm.finish(Survey.largest(f, v -> isHole(f, v) ? 0 : totalConductance(v, norm, f)));
    }

    private double totalConductance(int v, Norm norm, Volume f) {
        double total = 0;
        for (Arcs arcs : parts) {
            for (int arc = arcs.start[v]; arc < arcs.start[v + 1]; arc++) {
                if (arcs.target[arc] == v || isHole(f, arcs.target[arc])) continue;
                total = norm.add(total, conductance(arcs, arc));
            }
        }
        return total;
    }

    private static boolean isHole(Volume f, int vertex) {
        return f.hasHoles() && Float.isNaN(f.row(vertex / f.width)[vertex % f.width]);
    }

    @Override
    public boolean isUnweighted() {
        return parts[0].value == null;
    }

    /** An erosion is worked out as the dilation of −f. Holes are −∞, and stay so. */
    @Override
    public Volume evolve(Volume f, Flow flow) {
        float sign = flow.extremum.sign;
        float[][] buffers = {flatten(f.withHolesAs(flow.extremum.neutral)), new float[f.pixelCount()]};
        for (int v = 0; v < buffers[0].length; v++) buffers[0][v] *= sign;
        Job.Steps steps = Job.steps(flow.steps);
        for (int step = 0; step < flow.steps; step++) {
            float[] before = buffers[step % 2];
            float[] after = buffers[(step + 1) % 2];
            steps.run(() -> parts[0].forVertices((from, to) -> advance(before, after, flow, from, to)));
        }
        float[] result = buffers[flow.steps % 2];
        return f.mapRows((r, out) -> {
            for (int x = 0; x < out.length; x++) out[x] = sign * result[r * f.width + x];
        });
    }

    private void advance(float[] before, float[] after, Flow flow, int from, int to) {
        if (flow.isFlat()) {
            for (int v = from; v < to; v++)
                after[v] = before[v] == Float.NEGATIVE_INFINITY ? before[v] : highestAround(v, before);
            return;
        }
        double ceiling = flow.extremum == Extremum.MAX ? flow.highest : -flow.lowest;
        double[] totals = new double[to - from];
        for (Arcs arcs : parts) {
            if (arcs.each > 0 && arcs.each % 2 == 0) addPullsInPairs(arcs, before, flow.norm, from, totals);
            else addPulls(arcs, before, flow.norm, from, totals);
        }
        for (int v = from; v < to; v++) {
            double moved = before[v] + flow.stepLength * flow.norm.finish(totals[v - from]);
            after[v] = before[v] == Float.NEGATIVE_INFINITY ? before[v] : (float) (moved < ceiling ? moved : ceiling);
        }
    }

    private float highestAround(int v, float[] values) {
        float highest = values[v];
        for (Arcs arcs : parts) {
            for (int arc = arcs.start[v]; arc < arcs.start[v + 1]; arc++) {
                highest = Math.max(highest, values[arcs.target[arc]]);
            }
        }
        return highest;
    }

    /** One loop takes the arcs of all the vertices: a loop for each would end where no processor can predict. */
    private static void addPulls(Arcs arcs, float[] values, Norm norm, int from, double[] totals) {
        int first = arcs.start[from];
        int end = arcs.start[from + totals.length];
        char[] moves = new char[end - first + 1];
        for (int v = from + 1; v < from + totals.length; v++) moves[arcs.start[v] - first]++;
        for (int arc = first, i = 0; arc < end; arc++) {
            i += moves[arc - first];
            totals[i] = norm.add(totals[i], pull(arcs, arc, values, values[from + i]));
        }
    }

    /** The first two arcs of a cacheful of vertices, then the next two: no sum waits for the one before. */
    private static void addPullsInPairs(Arcs arcs, float[] values, Norm norm, int from, double[] totals) {
        for (int block = 0; block < totals.length; block += CACHED_VERTICES) {
            int end = Math.min(totals.length, block + CACHED_VERTICES);
            for (int slot = 0; slot < arcs.each; slot += 2) {
                for (int i = block, arc = (from + block) * arcs.each + slot; i < end; i++, arc += arcs.each) {
                    double total = norm.add(totals[i], pull(arcs, arc, values, values[from + i]));
                    totals[i] = norm.add(total, pull(arcs, arc + 1, values, values[from + i]));
                }
            }
        }
    }

    private static float pull(Arcs arcs, int arc, float[] values, float centre) {
        int rise = Float.floatToRawIntBits(values[arcs.target[arc]] - centre);
        return conductance(arcs, arc) * Float.intBitsToFloat(rise & ~(rise >> 31));
    }
}
