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

    /** How many arcs every vertex has; 0 if they differ. */
    final int each;

    Arcs(int[] start, int[] target, float[] value, int each) {
        this.each = each;
        this.start = start;
        this.target = target;
        this.value = value;
    }

    /** That many arcs per vertex, to be filled in. Those that are left as they are lead back to their vertex. */
    static Arcs loops(int vertices, int each, boolean withValues, String advice) {
        requireRoom((long) vertices * each, advice);
        Arcs arcs = allocate(new int[vertices + 1], vertices * each, withValues, each);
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
        return allocate(counts, counts[counts.length - 1], withValues, 0);
    }

    /** Clearing hundreds of megabytes takes long enough for a user to want to cancel. */
    private static Arcs allocate(int[] start, int count, boolean withValues, int each) {
        Job.checkpoint();
        int[] target = new int[count];
        Job.checkpoint();
        return new Arcs(start, target, withValues ? new float[count] : null, each);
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

    /**
     * These arcs, which were made as {@link #loops}, and the reverses that they lack. Leaving the two sets apart saves
     * a copy of the larger.
     */
    List<Arcs> withReverses() {
        int length = verticesPerTask();
        int[][] oneWay = new int[(vertexCount() - 1) / length + 1][];
        forVertices((from, to) -> oneWay[from / length] = oneWayArcs(from, to));
        int[] counts = new int[start.length];
        for (int[] some : oneWay) {
            Job.checkpoint();
            for (int arc : some) counts[target[arc] + 1]++;
        }
        Arcs reverses = ofCounts(counts, value != null);
        for (int[] some : oneWay) {
            Job.checkpoint();
            for (int arc : some) reverses.set(counts[target[arc]]++, arc / each, value, arc);
        }
        // Filling has moved each start on to the next.
        System.arraycopy(counts, 0, counts, 1, vertexCount());
        counts[0] = 0;
        return Arrays.asList(this, reverses);
    }

    private int[] oneWayArcs(int from, int to) {
        int[] found = new int[start[to] - start[from]];
        int count = 0;
        for (int v = from; v < to; v++) {
            for (int arc = start[v]; arc < start[v + 1]; arc++) {
                found[count] = arc;
                count += 1 - leads(target[arc], v);
            }
        }
        return Arrays.copyOf(found, count);
    }

    /** 1 if there is such an arc, else 0, without a branch. */
    private int leads(int from, int to) {
        int found = 0;
        for (int arc = from * each; arc < (from + 1) * each; arc++) found |= (target[arc] ^ to) - 1;
        return found >>> 31;
    }

    private int verticesPerTask() {
        return (int)
                Math.max(1, Math.min(VERTICES_PER_TASK, 32L * VERTICES_PER_TASK * vertexCount() / (target.length + 1)));
    }

    /** Covers the vertices in parallel, in ranges short enough to be cancelled at once. */
    void forVertices(Workers.Range task) {
        int count = vertexCount();
        int length = verticesPerTask();
        Workers.forEach((count + length - 1) / length, i -> task.run(i * length, Math.min(count, (i + 1) * length)));
    }
}
