package adaptivemorphology.graph;

import adaptivemorphology.core.internal.threads.Job;
import adaptivemorphology.core.internal.threads.Workers;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * A k-d tree of the points whose coordinates are all finite. Unlike ImgLib2's, it breaks ties by the points' order,
 * stays fast when many points coincide, and can be cancelled while it is built.
 *
 * <p>It is implicit: the node of a range of places is at its middle, and its subtrees are the two halves.
 */
final class PointTree {
    private static final int LEAF_SIZE = 12;
    private static final int POINTS_PER_TASK = 256;
    /** Absorbs rounding, so that points 0.1 apart are within 0.1 of each other. */
    private static final double SLACK = 1 + 1e-9;

    private final int vertexCount;
    private final int[] vertexAt;
    /** By axis, then by place. */
    private final double[][] coordinates;

    private final int[] splitAxis;
    private final int[] firstVertexUnder;

    PointTree(double[][] columns) {
        vertexCount = columns[0].length;
        vertexAt = IntStream.range(0, vertexCount)
                .filter(v -> isFinite(columns, v))
                .toArray();
        coordinates = new double[columns.length][];
        Arrays.setAll(
                coordinates,
                axis -> Arrays.stream(vertexAt)
                        .mapToDouble(v -> columns[axis][v])
                        .toArray());
        splitAxis = new int[vertexAt.length];
        firstVertexUnder = new int[vertexAt.length];
        build(0, vertexAt.length, new Random(0));
    }

    private static boolean isFinite(double[][] columns, int vertex) {
        for (double[] column : columns) {
            if (!Double.isFinite(column[vertex])) return false;
        }
        return true;
    }

    /** Arcs from each point to the k nearest others. */
    Arcs nearest(int k) {
        int each = Math.max(1, Math.min(k, vertexAt.length - 1));
        Arcs arcs = Arcs.loops(vertexCount, each, false, "Lower k.");
        forPlaces(place -> search(new Nearest(place, arcs), 0, vertexAt.length, 0));
        return arcs;
    }

    /** Arcs between all points that are no further apart than the radius. */
    Arcs within(double radius) {
        int[] counts = new int[vertexCount + 1];
        AtomicLong total = new AtomicLong();
        Job.Steps steps = Job.steps(2);
        steps.run(() -> forPlaces(place -> {
            int slot = vertexAt[place] + 1;
            search(new Near(place, radius, other -> counts[slot]++), 0, vertexAt.length, 0);
            Arcs.requireRoom(total.addAndGet(counts[slot]), "Lower tau.");
        }));
        Arcs arcs = Arcs.ofCounts(counts, false);
        int[] free = counts.clone();
        steps.run(() -> forPlaces(place -> {
            int vertex = vertexAt[place];
            search(new Near(place, radius, other -> arcs.targets.set(free[vertex]++, other)), 0, vertexAt.length, 0);
        }));
        return arcs;
    }

    /** In the order of the tree, so that one search leaves in the cache what the next needs. */
    private void forPlaces(IntConsumer search) {
        Workers.forEach((vertexAt.length + POINTS_PER_TASK - 1) / POINTS_PER_TASK, task -> {
            int end = Math.min(vertexAt.length, (task + 1) * POINTS_PER_TASK);
            for (int place = task * POINTS_PER_TASK; place < end; place++) {
                Job.checkpoint();
                search.accept(place);
            }
        });
    }

    private void build(int from, int to, Random pivots) {
        if (from == to) return;
        int middle = (from + to) >>> 1;
        int first = Integer.MAX_VALUE;
        for (int place = from; place < to; place++) first = Math.min(first, vertexAt[place]);
        firstVertexUnder[middle] = first;
        if (to - from <= LEAF_SIZE) return;
        splitAxis[middle] = widestAxis(from, to);
        selectMiddle(coordinates[splitAxis[middle]], from, to, pivots);
        build(from, middle, pivots);
        build(middle + 1, to, pivots);
    }

    private int widestAxis(int from, int to) {
        int widest = 0;
        double widestExtent = 0;
        for (int axis = 0; axis < coordinates.length; axis++) {
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (int place = from; place < to; place++) {
                low = Math.min(low, coordinates[axis][place]);
                high = Math.max(high, coordinates[axis][place]);
            }
            if (high - low > widestExtent) {
                widest = axis;
                widestExtent = high - low;
            }
        }
        return widest;
    }

    /** Quickselect by the key, then by the vertex. */
    private void selectMiddle(double[] key, int from, int to, Random pivots) {
        int middle = (from + to) >>> 1;
        int low = from;
        int high = to - 1;
        while (low < high) {
            Job.checkpoint();
            swap(low + pivots.nextInt(high - low + 1), high);
            int split = low;
            for (int place = low; place < high; place++) {
                if (precedes(key[place], vertexAt[place], key[high], vertexAt[high])) swap(place, split++);
            }
            swap(split, high);
            if (split <= middle) low = split + 1;
            if (split >= middle) high = split - 1;
        }
    }

    private static boolean precedes(double key, int vertex, double otherKey, int otherVertex) {
        return key < otherKey || key == otherKey && vertex < otherVertex;
    }

    private void swap(int a, int b) {
        int vertex = vertexAt[a];
        vertexAt[a] = vertexAt[b];
        vertexAt[b] = vertex;
        for (double[] axis : coordinates) {
            double value = axis[a];
            axis[a] = axis[b];
            axis[b] = value;
        }
    }

    /** No point of the range is nearer to the query than the root of {@code squaredGap}. */
    private void search(Query query, int from, int to, double squaredGap) {
        int middle = (from + to) >>> 1;
        if (from == to || !query.wants(squaredGap, firstVertexUnder[middle])) return;
        if (to - from <= LEAF_SIZE) {
            for (int place = from; place < to; place++) query.visit(place);
            return;
        }
        double[] axis = coordinates[splitAxis[middle]];
        double beyond = axis[query.place] - axis[middle];
        double acrossSplit = Math.max(squaredGap, beyond * beyond);
        if (beyond <= 0) search(query, from, middle, squaredGap);
        else search(query, middle + 1, to, squaredGap);
        query.visit(middle);
        if (beyond <= 0) search(query, middle + 1, to, acrossSplit);
        else search(query, from, middle, acrossSplit);
    }

    /** A search around one point for those that precede a limit: a squared distance, then a vertex. */
    private abstract class Query {
        final int place;
        double squaredLimit = Double.POSITIVE_INFINITY;
        int vertexLimit = Integer.MAX_VALUE;

        Query(int place) {
            this.place = place;
        }

        final boolean wants(double squaredDistance, int vertex) {
            return precedes(squaredDistance, vertex, squaredLimit, vertexLimit);
        }

        final void visit(int other) {
            double squared = 0;
            for (double[] axis : coordinates) squared += (axis[other] - axis[place]) * (axis[other] - axis[place]);
            if (other != place && wants(squared, vertexAt[other])) take(squared, vertexAt[other]);
        }

        abstract void take(double squaredDistance, int vertex);
    }

    private final class Near extends Query {
        private final IntConsumer receiver;

        Near(int place, double radius, IntConsumer receiver) {
            super(place);
            this.receiver = receiver;
            squaredLimit = radius * radius * SLACK;
        }

        @Override
        void take(double squaredDistance, int vertex) {
            receiver.accept(vertex);
        }
    }

    /** Keeps the point's arcs sorted, the nearest first. */
    private final class Nearest extends Query {
        private final Targets targets;
        private final int firstArc;
        private final double[] squares;
        private int found;

        Nearest(int place, Arcs arcs) {
            super(place);
            targets = arcs.targets;
            firstArc = arcs.start(vertexAt[place]);
            squares = new double[arcs.each];
        }

        @Override
        void take(double squaredDistance, int vertex) {
            found = Math.min(found + 1, squares.length);
            int slot = found - 1;
            for (;
                    slot > 0
                            && precedes(
                                    squaredDistance,
                                    vertex,
                                    squares[slot - 1],
                                    targets.of(vertexAt[place], firstArc + slot - 1));
                    slot--) {
                squares[slot] = squares[slot - 1];
                targets.set(firstArc + slot, targets.of(vertexAt[place], firstArc + slot - 1));
            }
            squares[slot] = squaredDistance;
            targets.set(firstArc + slot, vertex);
            if (found < squares.length) return;
            squaredLimit = squares[found - 1];
            vertexLimit = targets.of(vertexAt[place], firstArc + found - 1);
        }
    }
}
