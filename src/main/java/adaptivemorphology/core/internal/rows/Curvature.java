package adaptivemorphology.core.internal.rows;

import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.Volume;

/**
 * How sharply an image bends down, one row at a time: its second differences with the sign changed. So a peak or a
 * crest is positive. Steps are one pixel or one slice, and beyond the image its border repeats.
 */
public final class Curvature {
    public static final Reach REACH = Reach.steps(1);

    private final Volume image;
    private final float[] ahead;
    private final float[] behind;

    /** For one band, because it keeps buffers. */
    public Curvature(Volume image) {
        this.image = image;
        ahead = new float[image.width];
        behind = new float[image.width];
    }

    /** Adds a multiple of the curvature along the step (dx, dy, dz) to the sums, for the row with that index. */
    public void add(int index, int dx, int dy, int dz, float weight, float[] sums) {
        int y = index % image.height;
        int z = index / image.height;
        float[] own = image.row(index);
        Shifted.read(image, dx, y + dy, z + dz, ahead);
        Shifted.read(image, -dx, y - dy, z - dz, behind);
        for (int x = 0; x < sums.length; x++) sums[x] += weight * ((own[x] - ahead[x]) + (own[x] - behind[x]));
    }

    /** The same along any direction {x, y, z}. It grows with the square of the direction's length. */
    public void add(int index, double[] way, float[] sums) {
        for (int i = 0; i < 3; i++) {
            for (int j = i; j < 3; j++) {
                float weight = (float) (way[i] * way[j]);
                if (Math.abs(weight) < 1e-6) continue;
                int[] step = new int[3];
                step[i] = 1;
                step[j] = 1;
                add(index, step[0], step[1], step[2], i == j ? weight : weight / 2, sums);
                if (i == j) continue;
                step[j] = -1;
                add(index, step[0], step[1], step[2], -weight / 2, sums);
            }
        }
    }
}
