package adaptivemorphology.graph;

import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.lattice.RisingQueue;
import adaptivemorphology.core.internal.threads.Job;
import adaptivemorphology.graph.internal.Adjacency;
import adaptivemorphology.levelling.LevellingType;
import java.util.Arrays;

/**
 * One half of a {@link GraphLevelling}: the limit of g ← g ∨ (f ∧ αg). Any order of updates reaches it. The highest
 * vertex that has risen spreads first, so that few rise twice.
 */
final class GraphSpread {
    private static final float WALL = Float.NEGATIVE_INFINITY;

    private final Adjacency edges;
    private final LevellingType type;
    private final float slope;
    /** Lists of neighbours, for loops within loops. */
    private final int[][] lists;

    private final RisingQueue risen = new RisingQueue();
    private float[] ceilings;
    private float[] values;
    /** Viscous: the highest erosion that each vertex has spread. */
    private float[] eroded;
    /** Bilevellings: the last vertex that each was found to be a neighbour of. */
    private int[] beside;

    GraphSpread(Adjacency edges, LevellingType type, float slope) {
        this.edges = edges;
        this.type = type;
        this.slope = slope;
        lists = new int[3][edges.mostNeighbours() + 1];
    }

    /** Of sign · marker under sign · f, by vertex. The marker has all the holes of f. */
    float[] limit(Volume f, Volume marker, float sign) {
        ceilings = new float[f.pixelCount()];
        values = new float[ceilings.length];
        for (int v = 0; v < values.length; v++) {
            float start = sign * marker.row(v / f.width)[v % f.width];
            values[v] = Float.isNaN(start) ? WALL : start;
            ceilings[v] = Float.isNaN(start) ? WALL : sign * f.row(v / f.width)[v % f.width];
            if (values[v] != WALL) risen.push(-start, v);
        }
        boolean triangles = type == LevellingType.BILEVELLING || type == LevellingType.LAMBDA_BILEVELLING;
        eroded = new float[type == LevellingType.VISCOUS ? values.length : 0];
        beside = new int[triangles ? values.length : 0];
        Arrays.fill(eroded, WALL);
        Arrays.fill(beside, Adjacency.NONE);
        for (int done = 0; !risen.isEmpty(); done++) {
            if (done % 64 == 0) Job.checkpoint();
            int vertex = risen.pop();
            if (values[vertex] != -risen.height()) continue;
            if (triangles) overTriangles(vertex);
            else if (type == LevellingType.VISCOUS) throughOpening(vertex);
            else dilate(vertex, values[vertex] - slope, lists[0]);
        }
        return values;
    }

    /** The vertex is the lower end of an edge, and raises the summits of that edge. */
    private void overTriangles(int vertex) {
        int count = around(vertex, lists[0]) - 1;
        for (int i = 0; i < count; i++) beside[lists[0][i]] = vertex;
        for (int i = 0; i < count; i++) {
            if (values[lists[0][i]] < values[vertex]) continue;
            for (int j = edges.neighbours(lists[0][i], lists[1]) - 1; j >= 0; j--) {
                if (beside[lists[1][j]] == vertex) raise(lists[1][j], values[vertex] - slope);
            }
        }
    }

    /** δ₁γ₁ is δ₁δ₁ε₁. The vertex is the lowest around some centres, whose erosion then goes two steps. */
    private void throughOpening(int vertex) {
        float value = values[vertex];
        for (int i = around(vertex, lists[0]) - 1; i >= 0; i--) {
            int centre = lists[0][i];
            if (eroded[centre] >= value) continue;
            int count = around(centre, lists[1]);
            int higher = 0;
            while (higher < count && values[lists[1][higher]] >= value) higher++;
            if (higher < count) continue;
            eroded[centre] = value;
            for (int j = 0; j < count; j++) dilate(lists[1][j], value, lists[2]);
        }
    }

    private void dilate(int vertex, float value, int[] list) {
        for (int i = around(vertex, list) - 1; i >= 0; i--) raise(list[i], value);
    }

    private void raise(int vertex, float offer) {
        float value = Math.min(offer, ceilings[vertex]);
        if (value <= values[vertex]) return;
        values[vertex] = value;
        risen.push(-value, vertex);
    }

    /** Lists the neighbours that are no walls, and last the vertex itself. */
    private int around(int vertex, int[] list) {
        int all = edges.neighbours(vertex, list);
        int count = 0;
        for (int i = 0; i < all; i++) {
            if (values[list[i]] != WALL) list[count++] = list[i];
        }
        list[count] = vertex;
        return count + 1;
    }
}
