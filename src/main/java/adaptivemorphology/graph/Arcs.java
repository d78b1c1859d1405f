package adaptivemorphology.graph;

import adaptivemorphology.core.internal.threads.Job;
import adaptivemorphology.core.internal.threads.Workers;
import java.util.Arrays;
import java.util.List;

/** Directed edges in compressed rows: those of vertex v have the indices from start[v] up to start[v + 1]. */
final class Arcs {
    /** Edges in one graph, counting both directions. */
    static final int LIMIT = 1_000_000_000;

    private static final int BYTES_PER_ARC = 12;
    private static final int VERTICES_PER_TASK = 2048;

    final int[] start;
    final int[] target;
    /** What an arc's value means is up to its maker; null where all conduct fully. */
    final float[] value;

    Arcs(int[] start, int[] target, float[] value) {
        this.start = start;
        this.target = target;
        this.value = value;
    }

    /** That many arcs per vertex, to be filled in. Those that are left as they are lead back to their vertex. */
    static Arcs loops(int vertices, int each, boolean withValues, String advice) {
        requireRoom((long) vertices * each, advice);
        Arcs arcs = allocate(new int[vertices + 1], vertices * each, withValues);
        arcs.forVertices((from, to) -> {
            for (int v = from; v < to; v++) {
                arcs.start[v + 1] = (v + 1) * each;
                Arrays.fill(arcs.target, v * each, (v + 1) * each, v);
            }
        });
        return arcs;
    }

    /** Room for as many arcs as {@code counts} has at v + 1 for each vertex v. That array becomes the starts. */
    static Arcs ofCounts(int[] counts, boolean withValues) {
        for (int v = 1; v < counts.length; v++) counts[v] += counts[v - 1];
        return allocate(counts, counts[counts.length - 1], withValues);
    }

    /** Clearing hundreds of megabytes takes long enough for a user to want to cancel. */
    private static Arcs allocate(int[] start, int count, boolean withValues) {
        Job.checkpoint();
        int[] target = new int[count];
        Job.checkpoint();
        return new Arcs(start, target, withValues ? new float[count] : null);
    }

    /** Both directions of the edges, without loops. A repeated edge keeps its largest value. */
    static Arcs ofEdges(int vertices, int[] from, int[] to, float[] values) {
        int count = from.length;
        requireRoom(2L * count, "Use a graph with fewer edges.");
        int[] counts = new int[vertices + 1];
        for (int e = 0; e < count; e++) {
            counts[from[e] + 1]++;
            counts[to[e] + 1]++;
        }
        Arcs arcs = ofCounts(counts, values != null);
        int[] free = arcs.start.clone();
        for (int e = 0; e < count; e++) {
            if (e % VERTICES_PER_TASK == 0) Job.checkpoint();
            arcs.set(free[from[e]]++, to[e], values, e);
            arcs.set(free[to[e]]++, from[e], values, e);
        }
        arcs.dropRepeats();
        return arcs;
    }

    /** Refuses a graph that is over the limit, or that would not fit in the heap even on its own. */
    static void requireRoom(long count, String advice) {
        long heap = Runtime.getRuntime().maxMemory();
        if (count > LIMIT) {
            throw new IllegalArgumentException("The graph has more than " + LIMIT + " links to neighbours. " + advice);
        }
        if (count * BYTES_PER_ARC > heap) {
            throw new IllegalArgumentException("The graph needs at least " + ((count * BYTES_PER_ARC >> 20) + 1)
                    + " MB, but Java has " + (heap >> 20) + " MB. " + advice);
        }
    }

    private void set(int arc, int to, float[] values, int index) {
        target[arc] = to;
        if (values != null) value[arc] = values[index];
    }

    private void dropRepeats() {
        int[] keptAt = new int[vertexCount()];
        Arrays.fill(keptAt, -1);
        int kept = 0;
        for (int v = 0, arc = 0; v < keptAt.length; v++) {
            if (v % VERTICES_PER_TASK == 0) Job.checkpoint();
            for (start[v] = kept; arc < start[v + 1]; arc++) {
                int to = target[arc];
                if (to == v) continue;
                if (keptAt[to] < start[v]) {
                    keptAt[to] = kept;
                    set(kept++, to, value, arc);
                } else if (value != null) {
                    value[keptAt[to]] = Math.max(value[keptAt[to]], value[arc]);
                }
            }
        }
        start[keptAt.length] = kept;
    }

    int vertexCount() {
        return start.length - 1;
    }

    /** These arcs and the reverses that they lack. Leaving the two sets apart saves a copy of the larger. */
    List<Arcs> withReverses() {
        boolean[] oneWay = new boolean[target.length];
        forVertices((from, to) -> {
            for (int v = from; v < to; v++) {
                for (int arc = start[v]; arc < start[v + 1]; arc++) oneWay[arc] = !leads(target[arc], v);
            }
        });
        int[] counts = new int[start.length];
        for (int arc = 0; arc < oneWay.length; arc++) {
            if (arc % VERTICES_PER_TASK == 0) Job.checkpoint();
            counts[target[arc] + 1] += oneWay[arc] ? 1 : 0;
        }
        Arcs reverses = ofCounts(counts, value != null);
        int[] free = reverses.start.clone();
        for (int v = 0; v < vertexCount(); v++) {
            if (v % VERTICES_PER_TASK == 0) Job.checkpoint();
            for (int arc = start[v]; arc < start[v + 1]; arc++) {
                if (oneWay[arc]) reverses.set(free[target[arc]]++, v, value, arc);
            }
        }
        return Arrays.asList(this, reverses);
    }

    private boolean leads(int from, int to) {
        boolean found = false;
        for (int arc = start[from]; arc < start[from + 1]; arc++) found |= target[arc] == to;
        return found;
    }

    /** Covers the vertices in parallel, in ranges short enough to be cancelled at once. */
    void forVertices(Workers.Range task) {
        int count = vertexCount();
        int length =
                (int) Math.max(1, Math.min(VERTICES_PER_TASK, 32L * VERTICES_PER_TASK * count / (target.length + 1)));
        Workers.forEach((count + length - 1) / length, i -> task.run(i * length, Math.min(count, (i + 1) * length)));
    }
}
