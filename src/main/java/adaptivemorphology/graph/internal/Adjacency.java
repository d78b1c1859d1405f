package adaptivemorphology.graph.internal;

import adaptivemorphology.core.internal.image.Volume;

/**
 * The vertices and edges of a graph that was laid over an image. Vertex v is the value v, in reading order, of
 * {@link #atVertices}. Any number of threads may ask.
 */
public interface Adjacency {
    /** The vertex of a pixel that has none. */
    int NONE = -1;

    /** An upper bound on the count that {@link #neighbours} returns. */
    int mostNeighbours();

    /** Lists the neighbours of a vertex, holes among them, and returns their count. */
    int neighbours(int vertex, int[] out);

    default int vertexAt(Volume f, int row, int x) {
        return row * f.width + x;
    }

    /** A value for each vertex. */
    default Volume atVertices(Volume f) {
        return f;
    }

    /** Undoes {@link #atVertices}. Pixels that have no vertex keep their value in f. */
    default Volume atPixels(Volume values, Volume f) {
        return values;
    }
}
