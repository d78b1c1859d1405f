package adaptivemorphology.objects.internal;

import adaptivemorphology.core.internal.image.Box;
import java.util.function.LongConsumer;

/** Whole numbers that tell the size, place and form of one object, or of a piece of it. Positions are pixel indices. */
public final class Shape {
    private static final int LABEL = 0;
    private static final int PIXELS = 1;
    /** Then, for each axis: the negated lowest position, the highest, the sum, and the sums of products. */
    private static final int FIRST_AXIS = 2;

    private static final int LOW = 0;
    private static final int HIGH = 1;
    private static final int SUM = 2;
    private static final int PRODUCTS = 3;
    /** Where the numbers of x, y and z start. The intercepts follow those of the last axis. */
    private static final int[] AXIS = {FIRST_AXIS, FIRST_AXIS + 4, FIRST_AXIS + 9, FIRST_AXIS + 15};

    private final long[] numbers;
    private final int start;
    private final int axes;
    private int neighbours;

    /** A view of the numbers from that index on. */
    Shape(long[] numbers, int start, int axes) {
        this.numbers = numbers;
        this.start = start;
        this.axes = axes;
    }

    static int length(int axes) {
        return AXIS[axes] + Crofton.directions(axes).length;
    }

    static Shape empty(float label, int axes) {
        Shape shape = new Shape(new long[length(axes)], 0, axes);
        shape.numbers[LABEL] = Float.floatToRawIntBits(label);
        for (int axis = 0; axis < axes; axis++) shape.numbers[AXIS[axis] + LOW] = Long.MIN_VALUE;
        return shape;
    }

    void write(LongConsumer out) {
        for (long number : numbers) out.accept(number);
    }

    /** Adds n pixels along x, from that position on. */
    void addRun(long[] at, long n) {
        long steps = n * (n - 1) / 2;
        numbers[start + PIXELS] += n;
        for (int axis = 0; axis < axes; axis++) {
            int base = start + AXIS[axis];
            long sum = n * at[axis] + (axis == 0 ? steps : 0);
            numbers[base + LOW] = Math.max(numbers[base + LOW], -at[axis]);
            numbers[base + HIGH] = Math.max(numbers[base + HIGH], at[axis] + (axis == 0 ? n - 1 : 0));
            numbers[base + SUM] += sum;
            for (int other = 0; other <= axis; other++) numbers[base + PRODUCTS + other] += sum * at[other];
            numbers[base + PRODUCTS] += steps * at[axis] + (axis == 0 ? steps * (2 * n - 1) / 3 : 0);
        }
    }

    void addIntercepts(int direction, long count) {
        numbers[start + AXIS[axes] + direction] += count;
    }

    void addNeighbour() {
        neighbours++;
    }

    /** Takes in another piece of the same object. */
    void add(Shape piece) {
        for (int i = PIXELS, axis = 0; i < length(axes); i++) {
            if (i == AXIS[axis + 1] && axis + 1 < axes) axis++;
            boolean extreme = i == AXIS[axis] + LOW || i == AXIS[axis] + HIGH;
            numbers[start + i] = extreme ? Math.max(get(i), piece.get(i)) : get(i) + piece.get(i);
        }
    }

    public float label() {
        return Float.intBitsToFloat((int) get(LABEL));
    }

    public long pixels() {
        return get(PIXELS);
    }

    /** The mean position along x (0), y (1) or z (2). */
    public double centre(int axis) {
        return axis < axes ? (double) get(AXIS[axis] + SUM) / pixels() : 0;
    }

    public Box bounds() {
        return Box.between(low(0), low(1), low(2), high(0) + 1, high(1) + 1, high(2) + 1);
    }

    /** How many other objects share a side of a pixel with it. */
    public int neighbours() {
        return neighbours;
    }

    /** How many times the lines along that one of {@link Crofton#directions} leave it. */
    long intercepts(int direction) {
        return get(AXIS[axes] + direction);
    }

    /** Of the positions along two axes; NaN for an object so vast that its sums have overflowed. */
    double covariance(int one, int other) {
        long n = pixels();
        if ((double) n * (high(one) - low(one)) * (high(other) - low(other)) > Long.MAX_VALUE) return Double.NaN;
        // Counted from the object's corner, the sums are small again, and exact even if they have wrapped around.
        long a = get(AXIS[one] + SUM) - n * low(one);
        long b = get(AXIS[other] + SUM) - n * low(other);
        long products = get(AXIS[Math.max(one, other)] + PRODUCTS + Math.min(one, other));
        products -= a * low(other) + b * low(one) + n * low(one) * low(other);
        return (products - (double) a * b / n) / n;
    }

    private int low(int axis) {
        return axis < axes ? (int) -get(AXIS[axis] + LOW) : 0;
    }

    private int high(int axis) {
        return axis < axes ? (int) get(AXIS[axis] + HIGH) : 0;
    }

    private long get(int index) {
        return numbers[start + index];
    }
}
