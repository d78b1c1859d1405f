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
    private static final double ROUNDNESS = 0.05;
    /**
     * A fibre leaves the peak if, along one ray, there is a crest at every σ from 2 up to this far. A volume has many
     * more rays, so they must be longer, or noise would supply a fibre.
     */
    private static final int RAY = 4;

    private static final int RAY_IN_VOLUME = 7;
    /** A crest has this share of the peak's Laplacian. Each arm of a crossing has about half. */
    private static final double CREST = 0.2;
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
        rays.add(IntStream.rangeClosed(2, smooth.is3D() ? RAY_IN_VOLUME : RAY)
                .mapToObj(distance -> Arrays.stream(step)
                        .mapToInt(along -> (int) Math.rint(distance * along))
                        .toArray())
                .toArray(int[][]::new));
    }

    static Reach reach(double sigma, double depth) {
        return Reach.of((int) Math.rint(RAY_IN_VOLUME * sigma), (int) Math.rint(RAY_IN_VOLUME * depth))
                .plus(Reach.steps(2));
    }

    /** {@code needed} is the least score, as a share of this peak's. */
    boolean isSpot(int x, int y, int z, double needed) {
        double laplacian = laplacian(x, y, z);
        double straight = at(x, y - 1, z) + at(x, y + 1, z) - at(x - 1, y, z) - at(x + 1, y, z);
        double slanted = (at(x + 1, y + 1, z) + at(x - 1, y - 1, z) - at(x + 1, y - 1, z) - at(x - 1, y + 1, z)) / 2;
        double weaker = (laplacian - Math.hypot(straight, slanted)) / 2;
        if (!(weaker - slope(x, y, z) / (TIGHTEST_BEND * sigma) > ROUNDNESS * needed * laplacian)) return false;
        for (int[][] ray : rays) {
            int along = 0;
            while (along < ray.length
                    && crest(x + ray[along][0], y + ray[along][1], z + ray[along][2]) > CREST * laplacian) along++;
            if (along == ray.length) return false;
        }
        return true;
    }

    /** The Laplacian, less what the shoulder of an edge with that slope would have. */
    private double crest(int x, int y, int z) {
        return laplacian(x, y, z) - SHOULDER * slope(x, y, z) / sigma;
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

    private double slope(int x, int y, int z) {
        double dx = at(x + 1, y, z) - at(x - 1, y, z);
        double dy = at(x, y + 1, z) - at(x, y - 1, z);
        return Math.sqrt(dx * dx + dy * dy) / 2;
    }

    /** Beyond the image, its border repeats. */
    private double at(int x, int y, int z) {
        return smooth.row(within(y, smooth.height), within(z, smooth.depth))[within(x, smooth.width)];
    }

    private static int within(int position, int length) {
        return Math.max(0, Math.min(length - 1, position));
    }
}
