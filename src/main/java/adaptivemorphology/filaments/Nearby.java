package adaptivemorphology.filaments;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;

/** Finds the points of a list that are within a fixed radius of a place. */
final class Nearby {
    private final double radius;
    private final boolean plane;
    /** Points are hashed by their cube, whose side is twice the radius. Each bucket starts where this says. */
    private final int[] starts;
    /** Bucket after bucket: the points' indices, and their x, y and z. */
    private final int[] indices;

    private final double[] places;

    Nearby(List<? extends Point> points, double radius) {
        this.radius = radius;
        starts = new int[Integer.highestOneBit(2 * points.size() + 64) + 1];
        indices = new int[points.size()];
        places = new double[3 * indices.length];
        int[] buckets = new int[indices.length];
        boolean flat = true;
        for (int i = 0; i < buckets.length; i++) {
            Point point = points.get(i);
            buckets[i] = bucket(cube(point.x), cube(point.y), cube(point.z));
            starts[buckets[i]]++;
            flat &= point.z == 0;
        }
        plane = flat;
        for (int bucket = 1; bucket < starts.length; bucket++) starts[bucket] += starts[bucket - 1];
        for (int i = buckets.length - 1; i >= 0; i--) {
            Point point = points.get(i);
            int slot = --starts[buckets[i]];
            indices[slot] = i;
            places[3 * slot] = point.x;
            places[3 * slot + 1] = point.y;
            places[3 * slot + 2] = point.z;
        }
    }

    private int cube(double position) {
        return (int) Math.floor(position / (2 * radius));
    }

    /** The eight cubes around a corner differ in the lowest three bits, and so never share a bucket. */
    private int bucket(int x, int y, int z) {
        int pair = (x >> 1) + 7919 * (y >> 1) + 1299709 * (z >> 1);
        return (pair << 3 | (x & 1) | (y & 1) << 1 | (z & 1) << 2) & starts.length - 2;
    }

    /** Hands over their indices. */
    void forEach(Point place, IntConsumer visitor) {
        search(place, (index, squared) -> {
            visitor.accept(index);
            return false;
        });
    }

    boolean any(Point place, IntPredicate test) {
        return search(place, (index, squared) -> test.test(index));
    }

    /** The index of the nearest that passes the test; −1 if none does. */
    int nearest(Point place, IntPredicate test) {
        int[] best = {-1};
        double[] least = {Double.POSITIVE_INFINITY};
        search(place, (index, squared) -> {
            if (squared >= least[0] || !test.test(index)) return false;
            best[0] = index;
            least[0] = squared;
            return false;
        });
        return best[0];
    }

    private boolean search(Point place, Goal goal) {
        int x = cube(place.x - radius);
        int y = cube(place.y - radius);
        int z = plane ? 0 : cube(place.z - radius);
        for (int corner = 0; corner < (plane ? 4 : 8); corner++) {
            int bucket = bucket(x + (corner & 1), y + (corner >> 1 & 1), z + (corner >> 2));
            for (int slot = starts[bucket]; slot < starts[bucket + 1]; slot++) {
                double dx = places[3 * slot] - place.x;
                double dy = places[3 * slot + 1] - place.y;
                double dz = places[3 * slot + 2] - place.z;
                double squared = dx * dx + dy * dy + dz * dz;
                if (squared <= radius * radius && goal.isMet(indices[slot], squared)) return true;
            }
        }
        return false;
    }

    /** Is told each point's index and squared distance, until it ends the search. */
    private interface Goal {
        boolean isMet(int index, double squaredDistance);
    }
}
