package adaptivemorphology.spots;

import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.Volume;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The shape of the blurred image around a peak. It tells a spot from a bend in a rim, and from a part of a fibre. */
final class Shape {
    /** A bent edge curves along itself by its slope over its radius. This is the least radius, in σ. */
    private static final double TIGHTEST_BEND = 2;
    /** Beyond what such an edge explains, the weaker curvature must be this share of the least Laplacian. */
    private static final double ROUNDNESS = 0.08;
    /** A fibre leaves the peak if a ray has a crest at nearly every σ from 2 up to this far. */
    private static final int RAY = 8;
    /** Noise may hide so many of those crests. A volume has many more rays, among which noise would supply a fibre. */
    private static final int GAPS_IN_PLANE = 2;

    private static final int GAPS_IN_VOLUME = 1;
    /** A crest has this share of the peak's Laplacian. Each arm of a crossing has about half. */
    private static final double CREST = 0.15;
    /** A bent fibre soon leaves a straight ray. So the first few crests will do, if they are strong. */
    private static final int SHORT_RAY = 4;

    private static final double STRONG_CREST = 0.25;
    /** The angle between rays. */
    private static final double TURN = Math.PI / 20;

    /** The shoulder of an edge is no crest. Its Laplacian is about this many times its slope over σ. */
    private static final double SHOULDER = 0.7;

    private final Volume smooth;
    private final double sigma;
    /** For each ray and distance, the offset {dx, dy, dz}. */
    private final List<int[][]> rays = new ArrayList<>();

    /** The image has bright spots, and is blurred by their σ: {@code sigma} in pixels and {@code depth} in slices. */
    Shape(Volume smooth, double sigma, double depth) {
        this.smooth = smooth;
        this.sigma = sigma;
        int tilts = smooth.is3D() ? (int) Math.round(Math.PI / 2 / TURN) : 0;
        for (int tilt = -tilts; tilt <= tilts; tilt++) {
            double flat = Math.cos(tilt * TURN);
            int turns = (int) Math.max(1, Math.round(2 * Math.PI * flat / TURN));
            for (int turn = 0; turn < turns; turn++) {
                double angle = 2 * Math.PI * turn / turns;
                addRay(sigma * flat * Math.cos(angle), sigma * flat * Math.sin(angle), depth * Math.sin(tilt * TURN));
            }
        }
    }

    private void addRay(double... step) {
        rays.add(IntStream.rangeClosed(2, RAY)
                .mapToObj(distance -> Arrays.stream(step)
                        .mapToInt(along -> (int) Math.rint(distance * along))
                        .toArray())
                .toArray(int[][]::new));
    }

    static Reach reach(double sigma, double depth) {
        return Reach.of((int) Math.rint(RAY * sigma), (int) Math.rint(RAY * depth))
                .plus(Reach.steps(2));
    }

    /** {@code needed} is the least score, as a share of this peak's. */
    boolean isSpot(int x, int y, int z, double needed) {
        double laplacian = laplacian(x, y, z);
        double weaker = (laplacian - elongation(x, y, z)) / 2;
        return weaker - slope(x, y, z) / (TIGHTEST_BEND * sigma) > ROUNDNESS * needed * laplacian
                && rays.stream().noneMatch(ray -> isFibre(x, y, z, ray, laplacian));
    }

    private boolean isFibre(int x, int y, int z, int[][] ray, double laplacian) {
        int gapsLeft = smooth.is3D() ? GAPS_IN_VOLUME : GAPS_IN_PLANE;
        int strong = 0;
        for (int along = 0; along < ray.length; along++) {
            double crest = crest(x + ray[along][0], y + ray[along][1], z + ray[along][2]) / laplacian;
            if (along < SHORT_RAY && crest > STRONG_CREST && ++strong == SHORT_RAY) return true;
            if (!(crest > CREST) && gapsLeft-- == 0) return false;
        }
        return true;
    }

    /** The Laplacian, less what the shoulder of an edge with that slope would have. */
    private double crest(int x, int y, int z) {
        return inside(x, y, z) - SHOULDER * slope(x, y, z) / sigma;
    }

    /** The Laplacian, and 0 beyond the image. */
    private double inside(int x, int y, int z) {
        boolean beyond = x != within(x, smooth.width) || y != within(y, smooth.height) || z != within(z, smooth.depth);
        return beyond ? 0 : laplacian(x, y, z);
    }

    /** The distance at which the Laplacian changes sign, less what the blur has added to it. */
    double radius(int x, int y, int z) {
        double inner = laplacian(x, y, z);
        for (int r = 1; r <= RAY * sigma; r++) {
            double outer = (inside(x - r, y, z) + inside(x + r, y, z) + inside(x, y - r, z) + inside(x, y + r, z)) / 4;
            if (outer <= 0) return Math.sqrt(Math.max(0, Math.pow(r + outer / (inner - outer), 2) - 2 * sigma * sigma));
            inner = outer;
        }
        return RAY * sigma;
    }

    /** Where along an axis a parabola through the Laplacian has its top. It stays within the peak's pixel. */
    double offset(int x, int y, int z, int dx, int dy, int dz) {
        double before = laplacian(x - dx, y - dy, z - dz);
        double after = laplacian(x + dx, y + dy, z + dz);
        double bend = 2 * laplacian(x, y, z) - before - after;
        return bend > 0 ? Math.max(-0.499, Math.min(0.499, (after - before) / 2 / bend)) : 0;
    }

    /** In the plane, and positive on a peak. */
    double laplacian(int x, int y, int z) {
        return 4 * at(x, y, z) - at(x - 1, y, z) - at(x + 1, y, z) - at(x, y - 1, z) - at(x, y + 1, z);
    }

    /** The difference between the two principal curvatures in the plane. It is 0 at a round peak. */
    double elongation(int x, int y, int z) {
        double straight = at(x, y - 1, z) + at(x, y + 1, z) - at(x - 1, y, z) - at(x + 1, y, z);
        double slanted = (at(x + 1, y + 1, z) + at(x - 1, y - 1, z) - at(x + 1, y - 1, z) - at(x - 1, y + 1, z)) / 2;
        return Math.sqrt(straight * straight + slanted * slanted);
    }

    private double slope(int x, int y, int z) {
        double dx = at(x + 1, y, z) - at(x - 1, y, z);
        double dy = at(x, y + 1, z) - at(x, y - 1, z);
        return Math.sqrt(dx * dx + dy * dy) / 2;
    }

    /** Beyond the image, its border repeats. */
    double at(int x, int y, int z) {
        return smooth.row(within(y, smooth.height), within(z, smooth.depth))[within(x, smooth.width)];
    }

    private static int within(int position, int length) {
        return Math.max(0, Math.min(length - 1, position));
    }
}
