package adaptivemorphology.core.internal.element;

import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.threads.Workers;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/** The Euclidean distance to the marked pixels, as a share of a reach, and at most 1. */
public final class Distances {
    private final int height;
    private final int depth;
    private final double zStep;
    private final int reach;
    private final float far;
    /** The squared distances within each row; null for a row without marks. */
    private final float[][] inRows;
    /** In 3-D, the squared distances within each plane. */
    private final float[][] inPlanes;

    public Distances(Volume like, double reach, IntFunction<IntPredicate> marksOfRow) {
        height = like.height;
        depth = like.depth;
        zStep = like.zStep;
        this.reach = (int) reach;
        far = (float) (reach * reach);
        inRows = new float[like.rowCount()][];
        Workers.forRanges(inRows.length, (from, to) -> {
            for (int r = from; r < to; r++) inRows[r] = alongRow(marksOfRow.apply(r), like.width);
        });
        inPlanes = new float[depth > 1 ? inRows.length : 0][];
        Workers.forRanges(inPlanes.length, (from, to) -> {
            for (int r = from; r < to; r++) inPlanes[r] = inPlane(r, new float[like.width]);
        });
        if (depth > 1) Arrays.fill(inRows, null);
    }

    private float[] alongRow(IntPredicate marks, int width) {
        int start = next(marks, true, 0, width);
        if (start == width) return null;
        float[] squares = new float[width];
        Arrays.fill(squares, far);
        while (start < width) {
            int end = next(marks, false, start, width);
            int following = next(marks, true, end, width);
            for (int d = Math.min(reach, start); d > 0; d--) squares[start - d] = Math.min(squares[start - d], d * d);
            Arrays.fill(squares, start, end, 0);
            for (int d = Math.min(reach, following - end); d > 0; d--) squares[end - 1 + d] = d * d;
            start = following;
        }
        return squares;
    }

    private static int next(IntPredicate marks, boolean marked, int from, int width) {
        for (int x = from; x < width; x++) {
            if (marks.test(x) == marked) return x;
        }
        return width;
    }

    public void row(int index, float[] out) {
        int z = index / height;
        if (depth > 1) Arrays.fill(out, far);
        else inPlane(index, out);
        for (int plane = 0; depth > 1 && plane < depth; plane++) {
            double gap = zStep * zStep * (plane - z) * (plane - z);
            if (gap >= far) continue;
            float[] other = inPlanes[index + (plane - z) * height];
            if (gap == (float) gap) lower(other, (float) gap, out);
            else for (int x = 0; x < out.length; x++) out[x] = Math.min(out[x], (float) (other[x] + gap));
        }
        for (int x = 0; x < out.length; x++) out[x] = (float) Math.sqrt(out[x] / far);
    }

    private float[] inPlane(int index, float[] out) {
        Arrays.fill(out, far);
        int y = index % height;
        for (int dy = Math.max(-reach, -y); dy <= Math.min(reach, height - 1 - y); dy++) {
            if (inRows[index + dy] != null) lower(inRows[index + dy], dy * dy, out);
        }
        return out;
    }

    private static void lower(float[] squares, float gap, float[] out) {
        for (int x = 0; x < out.length; x++) out[x] = Math.min(out[x], squares[x] + gap);
    }
}
