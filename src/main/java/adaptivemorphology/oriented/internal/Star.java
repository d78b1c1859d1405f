package adaptivemorphology.oriented.internal;

import adaptivemorphology.core.internal.image.Volume;
import java.util.stream.IntStream;

/**
 * Line segments through one pixel, in directions that are spread evenly over the plane or over space. The better a
 * segment lies along a bright line, the higher is the least value on it.
 */
public final class Star {
    /** They are 11° apart in a plane, and about 12° in space. */
    private static final int IN_PLANE = 16;

    private static final int IN_SPACE = 150;
    /** The cosine of the widest angle between neighbours: 18°. */
    private static final double NEIGHBOURLY = 0.95;

    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
    private static final double[][] FLAT = IntStream.range(0, IN_PLANE)
            .mapToObj(n -> axis(Math.PI * n / IN_PLANE, 0))
            .toArray(double[][]::new);
    private static final double[][] SPIRAL = IntStream.range(0, IN_SPACE)
            .mapToObj(n -> axis(GOLDEN_ANGLE * n, (n + 0.5) / IN_SPACE))
            .toArray(double[][]::new);

    /** Unit vectors {x, y, z}. Nobody may change them. */
    public final double[][] axes;
    /** By direction: its pairs of opposite samples, the farthest first. */
    private final Sample[][][] arms;

    /** Each segment has that many samples to either side, the last at that distance in x pixels. */
    public Star(double arm, int samples, Volume shape) {
        axes = shape.is3D() ? SPIRAL : FLAT;
        arms = new Sample[axes.length][samples][];
        for (int n = 0; n < axes.length; n++) {
            for (int i = 0; i < samples; i++) {
                double far = arm * (samples - i) / samples;
                arms[n][i] =
                        new Sample[] {new Sample(axes[n], far, shape.zStep), new Sample(axes[n], -far, shape.zStep)};
            }
        }
    }

    private static double[] axis(double azimuth, double z) {
        double flat = Math.sqrt(1 - z * z);
        return new double[] {flat * StrictMath.cos(azimuth), flat * StrictMath.sin(azimuth), z};
    }

    /** Between a direction and a vector, times the length of that. */
    public double cosine(int direction, double... vector) {
        return axes[direction][0] * vector[0] + axes[direction][1] * vector[1] + axes[direction][2] * vector[2];
    }

    /** The directions next to one, and itself. */
    public int[] around(int direction) {
        return IntStream.range(0, axes.length)
                .filter(other -> Math.abs(cosine(other, axes[direction])) > NEIGHBOURLY)
                .toArray();
    }

    /**
     * The least value on a segment, apart from its middle; or any value up to the floor, as soon as there is one. Holes
     * do not count. A segment may leave the image at one end: if it does at both, the answer is the floor.
     */
    public float least(Volume f, int x, int y, int z, int direction, float floor) {
        float least = Float.POSITIVE_INFINITY;
        for (Sample[] pair : arms[direction]) {
            float ahead = pair[0].of(f, x, y, z);
            if (ahead <= floor) return ahead;
            float behind = pair[1].of(f, x, y, z);
            if (behind <= floor || ahead + behind == Float.POSITIVE_INFINITY && ahead == behind) return floor;
            if (ahead < least) least = ahead;
            if (behind < least) least = behind;
        }
        return least < Float.POSITIVE_INFINITY ? least : floor;
    }

    /**
     * The farthest that a vector departs on a segment from its value in the middle; or the ceiling, as soon as that is
     * reached. Holes and the border count as in {@link #least}.
     */
    public float change(Volume[] components, int x, int y, int z, int direction, float ceiling) {
        float most = 0;
        for (Sample[] pair : arms[direction]) {
            int outside = 0;
            for (Sample sample : pair) {
                float squares = 0;
                for (Volume component : components) {
                    float difference = sample.of(component, x, y, z) - component.row(y, z)[x];
                    squares += difference * difference;
                }
                if (!(squares < Float.POSITIVE_INFINITY)) outside++;
                else most = Math.max(most, squares);
                if (outside == 2 || most >= ceiling * ceiling) return ceiling;
            }
        }
        return (float) Math.sqrt(most);
    }

    /** A place beside a pixel: whole columns, rows and slices, and the fractions beyond them. */
    private static final class Sample {
        private final int dx;
        private final int dy;
        private final int dz;
        private final float right;
        private final float down;
        private final float deep;

        Sample(double[] axis, double far, double zStep) {
            dx = (int) Math.floor(far * axis[0]);
            dy = (int) Math.floor(far * axis[1]);
            dz = (int) Math.floor(far * axis[2] / zStep);
            right = (float) (far * axis[0] - dx);
            down = (float) (far * axis[1] - dy);
            deep = (float) (far * axis[2] / zStep - dz);
        }

        /** Interpolated linearly; +∞ outside the image. */
        float of(Volume f, int x, int y, int z) {
            int left = x + dx;
            int top = y + dy;
            int front = z + dz;
            if ((left | top | front) < 0 || left + 1 >= f.width || top + 1 >= f.height) return Float.POSITIVE_INFINITY;
            if (!f.is3D()) return inSlice(f, left, top, 0);
            if (front + 1 >= f.depth) return Float.POSITIVE_INFINITY;
            float near = inSlice(f, left, top, front);
            return near + deep * (inSlice(f, left, top, front + 1) - near);
        }

        private float inSlice(Volume f, int x, int y, int z) {
            float[] upper = f.row(y, z);
            float[] lower = f.row(y + 1, z);
            float above = upper[x] + right * (upper[x + 1] - upper[x]);
            return above + down * (lower[x] + right * (lower[x + 1] - lower[x]) - above);
        }
    }
}
