package adaptivemorphology.core.internal.lattice;

import adaptivemorphology.core.internal.rows.Extremum;
import java.util.Arrays;

/** Vectorised unit operators on a row of a {@link Lattice}. It keeps buffers, so each thread needs its own. */
public final class Neighbourhood {
    private final Lattice lattice;
    private final int width;
    private final float[][] shifted;
    private final float[] scratch;
    /** For each neighbour, the indices of the neighbours that make a triangle with it. */
    private final int[][] summits;

    public Neighbourhood(Lattice lattice) {
        this.lattice = lattice;
        width = lattice.width;
        shifted = new float[lattice.neighbours.length][width];
        scratch = new float[width];
        summits = lattice.summits();
        for (int[] ofEdge : summits) Arrays.setAll(ofEdge, i -> Arrays.binarySearch(lattice.neighbours, ofEdge[i]));
    }

    /** The maximum, over the edges opposite each pixel, of the minimum of an edge's ends. */
    public void overOppositeEdges(float[] cells, int start, float[] out) {
        readAll(cells, start, out);
        for (int k = 0; k < summits.length; k++) {
            for (int other : summits[k]) {
                if (other > k) raise(out, shifted[k], shifted[other], width);
            }
        }
    }

    /** The maximum, over each pixel's own edges, of the minimum of an edge's opposite summits. */
    public void overOwnEdges(float[] cells, int start, float[] out) {
        readAll(cells, start, out);
        for (int[] ofEdge : summits) {
            float[] lowest = shifted[ofEdge[0]];
            for (int i = 2; i < ofEdge.length; i++) {
                Extremum.MIN.combine(lowest, shifted[ofEdge[i]], scratch, width);
                lowest = scratch;
            }
            raise(out, lowest, shifted[ofEdge[1]], width);
        }
    }

    private void readAll(float[] cells, int start, float[] out) {
        Arrays.fill(out, Float.NEGATIVE_INFINITY);
        for (int k = 0; k < shifted.length; k++) lattice.read(cells, start + lattice.neighbours[k], shifted[k]);
    }

    /** values ← values ∨ (a ∧ b). */
    private static void raise(float[] values, float[] a, float[] b, int length) {
        for (int x = 0; x < length; x++) values[x] = Math.max(values[x], Math.min(a[x], b[x]));
    }
}
