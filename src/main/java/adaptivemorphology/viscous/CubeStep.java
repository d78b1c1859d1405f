package adaptivemorphology.viscous;

import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.rows.Extremum;
import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * The centred Opposite step on the Square grid. There a triangle is any three pixels of a 2×2×2 cube, so a pixel rises
 * to the second highest value of any cube that holds it, and the two highest of a cube merge one axis after the other.
 */
final class CubeStep implements Volume.RowKernel {
    private final Raster f;
    private final IntFunction<float[]> rows;
    private final Extremum best;
    private final Extremum worst;
    private final float[] outside;
    private final float[][] buffers;
    /** The best and the second best of the rows at y and at y + 1, in this plane and the one before or after. */
    private float[][][] upper;

    private float[][][] lower;
    /** For the cubes above this row and below it: their second best values, by their left column. */
    private float[] above;

    private float[] below;
    private int next = -1;

    CubeStep(Raster f, Extremum extremum) {
        this.f = f;
        rows = f.around(1);
        best = extremum;
        worst = extremum.opposite();
        outside = new float[f.width];
        Arrays.fill(outside, extremum.neutral);
        buffers = new float[3][f.width];
        upper = new float[f.is3D() ? 2 : 1][2][f.width];
        lower = new float[upper.length][2][f.width];
        above = new float[f.width];
        below = new float[f.width];
    }

    @Override
    public void compute(int index, float[] out) {
        int y = index % f.height;
        int z = index / f.height;
        if (index != next) {
            advance(y - 1, z);
            advance(y, z);
        }
        advance(y + 1, z);
        next = index + 1;
        float[] cubes = buffers[0];
        best.combine(above, below, cubes, out.length);
        best.combine(rows.apply(index), cubes, shifted(cubes, -1, buffers[1]), out, out.length);
    }

    /** Takes in row y, and finds the cubes between it and the row before. */
    private void advance(int y, int z) {
        float[][][] spare = upper;
        upper = lower;
        lower = spare;
        float[] seconds = above;
        above = below;
        below = seconds;
        Arrays.fill(seconds, best.neutral);
        for (int side = 0; side < lower.length; side++) {
            float[] own = row(y, z, buffers[0]);
            float[] other = row(y, z + 2 * side - 1, buffers[1]);
            best.combine(own, other, lower[side][0], f.width);
            worst.combine(own, other, lower[side][1], f.width);
            merge(upper[side], lower[side], seconds);
        }
    }

    private void merge(float[][] one, float[][] other, float[] seconds) {
        float[] first = buffers[0];
        float[] second = buffers[1];
        best.combine(one[0], other[0], first, f.width);
        worst.combine(one[0], other[0], second, f.width);
        best.combine(second, one[1], other[1], second, f.width);
        best.combine(seconds, second, shifted(second, 1, buffers[2]), seconds, f.width);
        worst.combine(first, shifted(first, 1, buffers[2]), first, f.width);
        best.combine(seconds, first, seconds, f.width);
    }

    /** Holes and the outside never win. */
    private float[] row(int y, int z, float[] buffer) {
        if (y < 0 || y >= f.height || z < 0 || z >= f.depth) return outside;
        float[] row = rows.apply(z * f.height + y);
        if (!f.hasHoles()) return row;
        for (int x = 0; x < row.length; x++) buffer[x] = Float.isNaN(row[x]) ? best.neutral : row[x];
        return buffer;
    }

    /** The values row[x + dx], for a dx of ±1. */
    private float[] shifted(float[] row, int dx, float[] buffer) {
        System.arraycopy(row, Math.max(0, dx), buffer, Math.max(0, -dx), row.length - 1);
        buffer[dx > 0 ? row.length - 1 : 0] = best.neutral;
        return buffer;
    }
}
