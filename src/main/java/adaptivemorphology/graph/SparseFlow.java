package adaptivemorphology.graph;

import adaptivemorphology.core.internal.rows.Extremum;
import adaptivemorphology.core.internal.threads.Job;

/** The steps of one dilation along stored arcs. Holes are −∞, and stay so. */
final class SparseFlow {
    private static final float HOLE = Float.NEGATIVE_INFINITY;

    private final Arcs[] parts;
    private final Flow flow;

    SparseFlow(Arcs[] parts, Flow flow) {
        this.parts = parts;
        this.flow = flow;
    }

    /** The values are overwritten, and may or may not be the result. */
    float[] dilate(float[] values) {
        float[][] buffers = {values, new float[values.length]};
        Job.Steps steps = Job.steps(flow.steps);
        for (int step = 0; step < flow.steps; step++) {
            float[] before = buffers[step % 2];
            float[] after = buffers[(step + 1) % 2];
            steps.run(() -> parts[0].forVertices((from, to) -> advance(before, after, from, to)));
        }
        return buffers[flow.steps % 2];
    }

    private void advance(float[] before, float[] after, int from, int to) {
        if (flow.isFlat()) {
            for (int v = from; v < to; v++) after[v] = before[v] == HOLE ? HOLE : highestAround(v, before);
            return;
        }
        double[] totals = new double[to - from];
        for (Arcs arcs : parts) {
            if (arcs.each > 0) addPullsByVertex(arcs, before, from, totals);
            else addPulls(arcs, before, from, totals);
        }
        finish(totals);
        double ceiling = flow.extremum == Extremum.MAX ? flow.highest : -flow.lowest;
        for (int v = from; v < to; v++) {
            double moved = before[v] + totals[v - from];
            after[v] = before[v] == HOLE ? HOLE : (float) (moved < ceiling ? moved : ceiling);
        }
    }

    private float highestAround(int v, float[] values) {
        float highest = values[v];
        for (Arcs arcs : parts) {
            for (int arc = arcs.start(v); arc < arcs.start(v + 1); arc++) {
                highest = Math.max(highest, values[arcs.targets.of(v, arc)]);
            }
        }
        return highest;
    }

    /** One loop takes the arcs of all the vertices: a loop for each would end where no processor can predict. */
    private void addPulls(Arcs arcs, float[] values, int from, double[] totals) {
        int first = arcs.start(from);
        int end = arcs.start(from + totals.length);
        char[] moves = new char[end - first + 1];
        for (int v = from + 1; v < from + totals.length; v++) moves[arcs.start(v) - first]++;
        for (int arc = first, i = 0; arc < end; arc++) {
            i += moves[arc - first];
            totals[i] = flow.norm.add(totals[i], pull(arcs, from + i, arc, values));
        }
    }

    /** For vertices that all have as many arcs. HotSpot would unroll a counted loop, which does not pay for so few. */
    private void addPullsByVertex(Arcs arcs, float[] values, int from, double[] totals) {
        for (int i = 0, arc = from * arcs.each; i < totals.length; i++) {
            double total = totals[i];
            int end = arc + arcs.each;
            do total = flow.norm.add(total, pull(arcs, from + i, arc, values));
            while (++arc != end);
            totals[i] = total;
        }
    }

    private static float pull(Arcs arcs, int v, int arc, float[] values) {
        int rise = Float.floatToRawIntBits(values[arcs.targets.of(v, arc)] - values[v]);
        return arcs.conductance(arc) * Float.intBitsToFloat(rise & ~(rise >> 31));
    }

    /** In a loop of their own, the roots are vectorised. */
    private void finish(double[] totals) {
        for (int i = 0; i < totals.length; i++) totals[i] = flow.stepLength * flow.norm.finish(totals[i]);
    }
}
