package adaptivemorphology.levelling;

import static adaptivemorphology.core.internal.rows.Extremum.MAX;
import static adaptivemorphology.core.internal.rows.Extremum.MIN;

import adaptivemorphology.core.Grid;
import adaptivemorphology.core.internal.rows.Extremum;
import java.util.Arrays;

/** Vectorised operators of size 1 on a whole layer. What they leave in its frame means nothing. One for each thread. */
final class UnitOperators {
    private final Layers layers;
    private final int size;
    private final float[] one;
    private final float[] other;
    private float[] highest;
    private float[] second;

    UnitOperators(Layers layers) {
        this.layers = layers;
        size = layers.size;
        one = new float[size];
        other = new float[size];
    }

    /** The extremum of each cell and its neighbours. */
    void extremum(float[][] cells, int layer, Extremum extremum, float[] out) {
        float[] own = cells[layer];
        extremum.combine(cells[layer - 1], own, cells[layer + 1], out, size);
        if (layers.grid == Grid.HEXAGONAL) {
            // The hexagon is two columns of three, and one cell more.
            int slant = Layers.slant(layer);
            extremum.combine(out, shifted(out, slant, one), shifted(own, -slant, other), out, size);
            return;
        }
        float[] widened = layers.grid == Grid.SQUARE ? out : own;
        for (int stride : layers.strides) {
            extremum.combine(out, shifted(widened, stride, one), shifted(widened, -stride, other), out, size);
        }
    }

    /** Wherever it is above the cell itself, the maximum over its triangles of the lower of their other corners. */
    void overTriangles(float[][] cells, int layer, float[] out) {
        if (highest == null) {
            highest = new float[size];
            second = new float[size];
        }
        Arrays.fill(out, MAX.neutral);
        for (int side = -1; side <= 1; side += 2) {
            if (layers.grid == Grid.HEXAGONAL) inStrip(cells[layer], cells[layer + side], Layers.slant(layer), out);
            else secondOfCubes(cells[layer], cells[layer + side], out);
        }
        if (layers.grid == Grid.HEXAGONAL) return;
        for (int stride : layers.strides) MAX.combine(out, shifted(out, -stride, one), out, size);
    }

    private void inStrip(float[] own, float[] next, int slant, float[] out) {
        raise(out, next, shifted(own, -slant, one));
        MAX.combine(next, shifted(own, slant, one), one, size);
        raise(out, one, shifted(next, slant, other));
    }

    /** Any three corners of a square or cube make a triangle, so each is offered the second highest of them all. */
    private void secondOfCubes(float[] own, float[] next, float[] out) {
        MAX.combine(own, next, highest, size);
        MIN.combine(own, next, second, size);
        for (int axis = layers.strides.length - 1; axis >= 0; axis--) {
            MAX.combine(second, shifted(second, layers.strides[axis], one), second, size);
            raise(second, highest, shifted(highest, layers.strides[axis], other));
            if (axis > 0) MAX.combine(highest, other, highest, size);
        }
        MAX.combine(out, second, out, size);
    }

    /** The buffer with the values from that many cells further on. */
    private float[] shifted(float[] values, int offset, float[] buffer) {
        System.arraycopy(values, Math.max(0, offset), buffer, Math.max(0, -offset), size - Math.abs(offset));
        return buffer;
    }

    /** values ← values ∨ (a ∧ b). */
    static void raise(float[] values, float[] a, float[] b) {
        for (int x = 0; x < values.length; x++) values[x] = Math.max(values[x], Math.min(a[x], b[x]));
    }
}
