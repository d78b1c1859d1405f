package adaptivemorphology.graph;

import adaptivemorphology.core.internal.threads.Job;
import adaptivemorphology.core.internal.threads.Workers;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;

/** Directed edges in compressed rows: those of vertex v have the indices from start(v) up to start(v + 1). */
final class Arcs {
    /** Edges in one graph, counting both directions. */
    static final int LIMIT = 1_000_000_000;

    private static final int BYTES_PER_ARC = 12;
    private static final int VERTICES_PER_TASK = 2048;

    final int vertexCount;
    final Targets targets;
    /** What an arc's value means is up to its maker; null where all conduct fully. */
    final float[] value;

    /** How many arcs every vertex has; 0 if they differ. */
    final int each;

    /** Null if every vertex has as many arcs. */
    private final int[] start;

    private Arcs(int vertexCount, int[] start, int each, Targets targets, float[] value) {
        this.vertexCount = vertexCount;
        this.start = start;
        this.each = each;
        this.targets = targets;
        this.value = value;
    }

    /**
     * That many arcs per vertex, to be filled in, perhaps from a choice of steps. Those that are left as they are lead
     * back to their vertex.
     */
    static Arcs loops(int vertices, int each, boolean withValues, String advice, int... steps) {
        requireRoom((long) vertices * each, advice);
        int count = vertices * each;
        Arcs arcs = new Arcs(vertices, null, each, new Targets(count, steps), values(count, withValues));
        arcs.forVertices((from, to) -> {
            for (int v = from; v < to; v++) arcs.targets.loop(v, v * each, (v + 1) * each);
        });
        return arcs;
    }

    /** Room for as many arcs as {@code counts} has at v + 1 for each vertex v. That array becomes the starts. */
    static Arcs ofCounts(int[] counts, boolean withValues) {
        return ofCounts(counts, withValues, Targets::new);
    }

    private static Arcs ofCounts(int[] counts, boolean withValues, IntFunction<Targets> targets) {
        for (int v = 1; v < counts.length; v++) counts[v] += counts[v - 1];
        int count = counts[counts.length - 1];
        Job.checkpoint();
        return new Arcs(counts.length - 1, counts, 0, targets.apply(count), values(count, withValues));
    }

    /** Clearing hundreds of megabytes takes long enough for a user to want to cancel. */
    private static float[] values(int count, boolean wanted) {
        Job.checkpoint();
        return wanted ? new float[count] : null;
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
        targets.set(arc, to);
        if (values != null) value[arc] = values[index];
    }

    private void dropRepeats() {
        int[] keptAt = new int[vertexCount];
        Arrays.fill(keptAt, -1);
        int kept = 0;
        for (int v = 0, arc = 0; v < keptAt.length; v++) {
            if (v % VERTICES_PER_TASK == 0) Job.checkpoint();
            for (start[v] = kept; arc < start[v + 1]; arc++) {
                int to = targets.of(v, arc);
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

    Arcs withValues(float[] values) {
        return new Arcs(vertexCount, start, each, targets, values);
    }

    int start(int v) {
        return start == null ? v * each : start[v];
    }

    float conductance(int arc) {
        return value == null ? 1 : value[arc];
    }

    int count() {
        return start(vertexCount);
    }

    /**
     * These arcs, which were made as {@link #loops}, and the reverses that they lack. Leaving the two sets apart saves
     * a copy of the larger.
     */
    List<Arcs> withReverses() {
        int length = verticesPerTask();
        long[][] oneWay = new long[(vertexCount - 1) / length + 1][];
        forVertices((from, to) -> oneWay[from / length] = oneWayArcs(from, to));
        int[] counts = new int[vertexCount + 1];
        forMarked(oneWay, length * each, arc -> counts[targets.of(arc / each, arc) + 1]++);
        Arcs reverses = ofCounts(counts, value != null, targets::blank);
        forMarked(oneWay, length * each, arc -> {
            int v = arc / each;
            int reverse = counts[targets.of(v, arc)]++;
            reverses.targets.reverse(reverse, targets, v, arc);
            if (value != null) reverses.value[reverse] = value[arc];
        });
        // Filling has moved each start on to the next.
        System.arraycopy(counts, 0, counts, 1, vertexCount);
        counts[0] = 0;
        return Arrays.asList(this, reverses);
    }

    /** A bit for each arc of these vertices. */
    private long[] oneWayArcs(int from, int to) {
        long[] marks = new long[(to - from) * each / Long.SIZE + 1];
        for (int v = from, i = 0; v < to; v++) {
            for (int arc = v * each; arc < (v + 1) * each; arc++, i++) {
                marks[i / Long.SIZE] |= (long) targets.isOneWay(v, arc, each) << i;
            }
        }
        return marks;
    }

    private static void forMarked(long[][] marks, int arcsPerPart, IntConsumer action) {
        for (int part = 0; part < marks.length; part++) {
            Job.checkpoint();
            for (int word = 0; word < marks[part].length; word++) {
                int first = part * arcsPerPart + word * Long.SIZE;
                for (long bits = marks[part][word]; bits != 0; bits &= bits - 1) {
                    action.accept(first + Long.numberOfTrailingZeros(bits));
                }
            }
        }
    }

    private int verticesPerTask() {
        return (int) Math.max(1, Math.min(VERTICES_PER_TASK, 32L * VERTICES_PER_TASK * vertexCount / (count() + 1)));
    }

    /** Covers the vertices in parallel, in ranges short enough to be cancelled at once. */
    void forVertices(Workers.Range task) {
        int count = vertexCount;
        int length = verticesPerTask();
        Workers.forEach((count + length - 1) / length, i -> task.run(i * length, Math.min(count, (i + 1) * length)));
    }
}
