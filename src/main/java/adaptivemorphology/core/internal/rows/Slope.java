package adaptivemorphology.core.internal.rows;

import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.Volume;

/**
 * The length of the gradient by central differences, per x pixel. Along an axis with a hole next to the pixel, it is 0.
 */
public final class Slope {
    public static final Reach REACH = Reach.steps(1);

    private Slope() {}

    public static Volume of(Volume f) {
        return f.mapBands(0, () -> {
            float[] before = new float[f.width];
            float[] after = new float[f.width];
            return (r, out) -> {
                for (int axis = 0; axis < (f.is3D() ? 3 : 2); axis++) {
                    int[] step = new int[3];
                    step[axis] = 1;
                    Shifted.read(f, -step[0], r % f.height - step[1], r / f.height - step[2], before);
                    Shifted.read(f, step[0], r % f.height + step[1], r / f.height + step[2], after);
                    for (int x = 0; f.hasHoles() && x < out.length; x++) {
                        if (Float.isNaN(before[x] + after[x])) before[x] = after[x] = 0;
                    }
                    addSquares(before, after, (float) (axis == 2 ? 0.5 / f.zStep : 0.5), out);
                }
                for (int x = 0; x < out.length; x++) out[x] = (float) Math.sqrt(out[x]);
            };
        });
    }

    private static void addSquares(float[] before, float[] after, float scale, float[] sums) {
        for (int x = 0; x < sums.length; x++) {
            float slope = scale * (after[x] - before[x]);
            sums[x] += slope * slope;
        }
    }
}
