package adaptivemorphology.spots;

import adaptivemorphology.core.internal.image.Block;
import adaptivemorphology.core.internal.image.Box;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.rows.Gaussian;
import adaptivemorphology.core.internal.rows.Smooth;
import adaptivemorphology.core.internal.threads.Workers;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.LongStream;

/** Looks closely at each peak of the scores in a block: whether it is a spot, where it lies, and how bright it is. */
final class Inspector {
    /** In σ: the light is summed up to the first distance, and the ground is the median from there to the second. */
    private static final double APERTURE = 3;

    private static final double RING = 4.5;

    /** A peak is a hot pixel if that pixel alone explains this share of it. Of a sharp spot it explains half. */
    private static final double HOT = 0.7;

    /** The standard deviation of the Laplacian of blurred white noise, in that of the noise over σ³. */
    private static final double NOISE_GAIN = 0.4;

    private final Block block;
    private final DoubleUnaryOperator noise;
    private final Volume scores;
    private final Shape shape;
    private final Volume image;
    private final double sigma;
    private final double depth;
    private final float sign;
    /** The Laplacian that a lone pixel of height 1 has after the blur. */
    private final double gainOfPixel;
    /** The standard deviation that it has in noise of σ 1. */
    private final double gainOfNoise;

    /** The block holds the scores, the blurred image with bright spots, and the image. Noise is a σ by value. */
    Inspector(Block block, double sigma, double depth, float sign, DoubleUnaryOperator noise) {
        this.noise = noise;
        this.block = block;
        scores = block.image();
        shape = new Shape(block.get(1).stored(), sigma, depth);
        image = block.get(2).stored();
        this.sigma = sigma;
        this.depth = depth;
        this.sign = sign;
        float[] weights = Arrays.copyOf(Gaussian.weights(sigma), 2);
        gainOfPixel = 4 * weights[0] * (weights[0] - weights[1]) * (image.is3D() ? Gaussian.weights(depth)[0] : 1);
        gainOfNoise = NOISE_GAIN
                / Math.pow(sigma, 3)
                * (image.is3D()
                        ? Smooth.noiseLeft(sigma, image.withZStep(sigma / depth)) * 2 * Math.sqrt(Math.PI) * sigma
                        : 1);
    }

    static Reach reach(double sigma, double depth) {
        return Reach.of((int) (RING * sigma), (int) (RING * depth)).max(Shape.reach(sigma, depth));
    }

    /** The spots of the block's core, as {@link Spot#numbers}. None has its peak on the image's outermost pixels. */
    long[] spotsAbove(double leastScore) {
        int slices = scores.depth > 2 ? 1 : 0;
        Box inner = Box.between(1, 1, slices, scores.width - 1, scores.height - 1, scores.depth - slices);
        Box box = inner == null ? null : inner.within(block.core);
        if (box == null) return new long[0];
        long[][] ofRow = new long[box.height * box.depth][];
        Workers.forRanges(ofRow.length, (from, to) -> {
            for (int r = from; r < to; r++) {
                int y = box.y + r % box.height;
                int z = box.z + r / box.height;
                float[] row = scores.row(y, z);
                LongStream.Builder found = LongStream.builder();
                for (int x = box.x; x < box.endX(); x++) {
                    if (!(row[x] > leastScore && isPeak(x, y, z))) continue;
                    double score = Math.min(row[x], overNoise(x, y, z));
                    if (score > leastScore && !isHot(x, y, z) && shape.isSpot(x, y, z, leastScore / score)) {
                        spot(x, y, z, score).numbers().forEach(found);
                    }
                }
                ofRow[r] = found.build().toArray();
            }
        });
        return Arrays.stream(ofRow).flatMapToLong(Arrays::stream).toArray();
    }

    /** Of equal neighbours, the first in reading order is the peak. */
    private boolean isPeak(int x, int y, int z) {
        float own = scores.row(y, z)[x];
        for (int k = 0; k < 27; k++) {
            int slice = z + k / 9 - 1;
            if (slice < 0 || slice >= scores.depth) continue;
            float other = scores.row(y + k / 3 % 3 - 1, slice)[x + k % 3 - 1];
            if (other > own || other == own && k < 13) return false;
        }
        return true;
    }

    /** The score against the noise alone. It allows for a nucleus being noisier than the dark around it. */
    private double overNoise(int x, int y, int z) {
        double laplacian = shape.laplacian(x, y, z);
        // Photon noise is that of the brighter of the peak and its ground.
        double brighter = sign > 0 ? shape.at(x, y, z) : laplacian * sigma * sigma - shape.at(x, y, z);
        return (laplacian - shape.elongation(x, y, z) / 2) / (gainOfNoise * noise.applyAsDouble(brighter));
    }

    private boolean isHot(int x, int y, int z) {
        double around = 0;
        for (int k = 0; k < 9; k++) around += k == 4 ? 0 : image.row(y + k / 3 - 1, z)[x + k % 3 - 1] / 8.0;
        return sign * (image.row(y, z)[x] - around) * gainOfPixel > HOT * shape.laplacian(x, y, z);
    }

    private Spot spot(int x, int y, int z, double score) {
        float[] ring = values(x, y, z, APERTURE, RING);
        Arrays.sort(ring);
        double ground =
                ring.length == 0 ? Double.NaN : (ring[(ring.length - 1) / 2] + (double) ring[ring.length / 2]) / 2;
        double light = 0;
        for (float value : values(x, y, z, 0, APERTURE)) light += sign * (value - ground);
        return new Spot(
                block.window.x + x + shape.offset(x, y, z, 1, 0, 0),
                block.window.y + y + shape.offset(x, y, z, 0, 1, 0),
                block.window.z + z + (image.is3D() ? shape.offset(x, y, z, 0, 0, 1) : 0),
                light,
                ground,
                score,
                shape.radius(x, y, z));
    }

    /** The image's values from one distance, in σ, up to another. */
    private float[] values(int x, int y, int z, double from, double to) {
        Box box = new Box(x, y, z, 1, 1, 1)
                .grown((int) (to * sigma), (int) (to * depth))
                .within(image.bounds());
        float[] values = new float[(int) box.pixelCount()];
        int count = 0;
        for (int r = 0; r < box.height * box.depth; r++) {
            float[] row = image.row(box.rowIn(image.bounds(), r));
            double dy = (box.y + r % box.height - y) / sigma;
            double dz = (box.z + r / box.height - z) / depth;
            for (int column = box.x; column < box.endX(); column++) {
                double square = (column - x) * (column - x) / (sigma * sigma) + dy * dy + dz * dz;
                if (square >= from * from && square < to * to && !Float.isNaN(row[column]))
                    values[count++] = row[column];
            }
        }
        return Arrays.copyOf(values, count);
    }
}
