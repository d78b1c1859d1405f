package adaptivemorphology.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import adaptivemorphology.core.GreyImage;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.RealType;
import net.imglib2.view.Views;

/** A small image for literal references. Pixels are numbered x first, then y, then z. */
public record Pixels(int width, int height, int depth, double[] values) {
    public static Pixels of(RandomAccessibleInterval<? extends RealType<?>> image) {
        long[] size = Arrays.copyOf(image.dimensionsAsLongArray(), 3);
        double[] values = new double[(int) image.size()];
        int p = 0;
        for (RealType<?> pixel : Views.flatIterable(image)) values[p++] = pixel.getRealDouble();
        return new Pixels((int) size[0], (int) Math.max(1, size[1]), (int) Math.max(1, size[2]), values);
    }

    /** A plane from its values, row by row. */
    public static Pixels plane(int width, double... values) {
        return new Pixels(width, values.length / width, 1, values);
    }

    /** Whole grey values: blocks of three pixels a side, plus noise of a random strength. */
    public static Pixels random(Random random, int width, int height, int depth) {
        int[] blocks = random.ints(97, 0, 200).toArray();
        int noise = 1 + random.nextInt(56);
        Pixels shape = new Pixels(width, height, depth, new double[width * height * depth]);
        return shape.generate(p ->
                blocks[(shape.x(p) / 3 + 11 * (shape.y(p) / 3) + 41 * (shape.z(p) / 3)) % 97] + random.nextInt(noise));
    }

    /** A plane of 1 to {@code largest} pixels a side. */
    public static Pixels randomPlane(Random random, int largest) {
        return random(random, 1 + random.nextInt(largest), 1 + random.nextInt(largest), 1);
    }

    /** A volume of up to {@code largest} pixels a side, with at least two planes. */
    public static Pixels randomVolume(Random random, int largest) {
        return random(
                random, 1 + random.nextInt(largest), 1 + random.nextInt(largest), 2 + random.nextInt(largest - 1));
    }

    /** Half of the time, a copy in which about one pixel in eight is NaN or infinite. */
    public Pixels perhapsWithHoles(Random random) {
        double[] holes = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
        return random.nextBoolean() ? this : generate(p -> random.nextInt(8) == 0 ? holes[p % 3] : values[p]);
    }

    /** As an image with a grey unit of 1. */
    public GreyImage image() {
        long[] size = depth > 1 ? new long[] {width, height, depth} : new long[] {width, height};
        return GreyImage.of(ArrayImgs.doubles(values, size)).withUnit(1);
    }

    public int x(int p) {
        return p % width;
    }

    public int y(int p) {
        return p / width % height;
    }

    public int z(int p) {
        return p / width / height;
    }

    public double get(int p) {
        return values[p];
    }

    /** The pixels that count: the finite ones. */
    public IntStream inside() {
        return IntStream.range(0, values.length).filter(p -> Double.isFinite(values[p]));
    }

    public Pixels generate(IntToDoubleFunction valueAt) {
        double[] result = new double[values.length];
        Arrays.setAll(result, valueAt);
        return new Pixels(width, height, depth, result);
    }

    /** New values at the finite pixels; the others are copied. */
    public Pixels filter(IntToDoubleFunction valueAt) {
        return generate(p -> Double.isFinite(values[p]) ? valueAt.applyAsDouble(p) : values[p]);
    }

    public Pixels map(DoubleUnaryOperator function) {
        return filter(p -> function.applyAsDouble(values[p]));
    }

    public Pixels combine(Pixels other, DoubleBinaryOperator function) {
        return filter(p -> function.applyAsDouble(values[p], other.values[p]));
    }

    /** Minus the finite pixels, for duality. */
    public Pixels negated() {
        return map(value -> -value);
    }

    public boolean isBelow(Pixels other, double tolerance) {
        return inside().allMatch(p -> values[p] <= other.values[p] + tolerance);
    }

    /** Asserts that the image has these values. */
    public void assertMatches(RandomAccessibleInterval<? extends RealType<?>> actual, double tolerance) {
        assertMatches(of(actual), tolerance);
    }

    public void assertMatches(Pixels actual, double tolerance) {
        assertEquals(toString(), actual.toString());
        for (int p = 0; p < values.length; p++) {
            if (Double.compare(values[p], actual.get(p)) == 0 || Math.abs(values[p] - actual.get(p)) <= tolerance) {
                continue;
            }
            fail("At (" + x(p) + ", " + y(p) + ", " + z(p) + ") of " + this + ": expected " + values[p] + " but was "
                    + actual.get(p));
        }
    }

    @Override
    public String toString() {
        return width + "x" + height + "x" + depth;
    }
}
