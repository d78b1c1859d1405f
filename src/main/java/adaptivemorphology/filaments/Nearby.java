package adaptivemorphology.filaments;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;

/** Finds the points of a list that are within a fixed radius of a place. */
final class Nearby {
    private final List<? extends Point> points;
    private final double radius;
    private final boolean plane;
    /** Points are hashed by their cube, whose side is twice the radius. Each bucket is a list: first, next, next… */
    private final int[] first;

    private final int[] next;

    Nearby(List<? extends Point> points, double radius) {
        this.points = points;
        this.radius = radius;
        plane = points.stream().allMatch(point -> point.z == 0);
        first = new int[Integer.highestOneBit(2 * points.size() + 64)];
        next = new int[points.size()];
        Arrays.fill(first, -1);
        for (int i = next.length - 1; i >= 0; i--) {
            Point point = points.get(i);
            int bucket = bucket(cube(point.x), cube(point.y), cube(point.z));
            next[i] = first[bucket];
            first[bucket] = i;
        }
    }

    private int cube(double position) {
        return (int) Math.floor(position / (2 * radius));
    }

    /** The eight cubes around a corner differ in the lowest three bits, and so never share a bucket. */
    private int bucket(int x, int y, int z) {
        int pair = (x >> 1) + 7919 * (y >> 1) + 1299709 * (z >> 1);
        return (pair << 3 | (x & 1) | (y & 1) << 1 | (z & 1) << 2) & first.length - 1;
    }

    /** Hands over their indices. */
    void forEach(Point place, IntConsumer visitor) {
        int x = cube(place.x - radius);
        int y = cube(place.y - radius);
        int z = plane ? 0 : cube(place.z - radius);
        for (int corner = 0; corner < (plane ? 4 : 8); corner++) {
            int i = first[bucket(x + (corner & 1), y + (corner >> 1 & 1), z + (corner >> 2))];
            for (; i >= 0; i = next[i]) {
                Point way = points.get(i).minus(place);
                if (way.dot(way) <= radius * radius) visitor.accept(i);
            }
        }
    }

    boolean any(Point place, IntPredicate test) {
        return nearest(place, test) >= 0;
    }

    /** The index of the nearest that passes the test; −1 if none does. */
    int nearest(Point place, IntPredicate test) {
        int[] best = {-1};
        forEach(place, i -> {
            if (!test.test(i)) return;
            if (best[0] < 0
                    || points.get(i).distance(place) < points.get(best[0]).distance(place)) best[0] = i;
        });
        return best[0];
    }
}
