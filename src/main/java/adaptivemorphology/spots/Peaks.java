package adaptivemorphology.spots;

import adaptivemorphology.core.internal.element.Cuboid;
import adaptivemorphology.core.internal.image.Chain;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.rows.Curvature;
import adaptivemorphology.core.internal.rows.Gaussian;
import adaptivemorphology.core.internal.rows.PerPixel;
import adaptivemorphology.core.internal.rows.Smooth;
import adaptivemorphology.measure.internal.Impulses;
import adaptivemorphology.measure.internal.Noise;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Finds the spots of one size: round peaks of the Laplacian of a Gaussian that stand out from its local spread. */
final class Peaks {
    /** The local spread is taken over a Gaussian of this many pixels, times √σ. */
    private static final double WINDOW = 14;
    /** Values count for at most this many spreads, so that spots hardly raise the spread around them. */
    private static final float CLIP = 2f;

    private static final int ROUNDS = 2;
    /** The ground is what is left when all that is narrower than this radius, in σ, is taken away. */
    private static final double GROUND = 3;
    /** Raised ground that covers less than this share of the window has too few pixels for a spread. */
    private static final float FEW = 0.01f;
    /** With this, a score about counts standard deviations of the Laplacian if the noise is Gaussian. */
    private static final float SPREADS_PER_DEVIATION = 1.5f;
    /** Where the image is flat, the spread is 0. */
    private static final float TINY = 1e-20f;

    /** That of the spots, in pixels. */
    final double sigma;
    /** The same along z, in slices. */
    final double depth;

    private final float sign;
    private final Noise noise;
    private final double leastNoise;

    /** The sign is −1 for dark spots. The noise of a pixel counts as at least {@code leastNoise}. */
    Peaks(double sigma, double depth, float sign, Noise noise, double leastNoise) {
        this.noise = noise;
        this.sigma = sigma;
        this.depth = depth;
        this.sign = sign;
        this.leastNoise = leastNoise;
    }

    /** The spots whose score is above that, in the reading order of their peaks. */
    List<Spot> in(Raster image, double leastScore) {
        Raster smooth = Chain.result(Chain.of(image)
                        .then(
                                shape -> Reach.of(Impulses.ROUNDS, 0),
                                f -> PerPixel.map(Impulses.removed(f, noise), value -> sign * value))
                        .then(
                                this::blurReach,
                                f -> Gaussian.blur(f.withZStep(sigma / depth), sigma)
                                        .withZStep(f.zStep)))
                .kept();
        Raster scores = Chain.result(
                spread(smooth).then(shape -> Curvature.REACH, (spread, block) -> scores(block.image(), spread)));
        List<Spot> spots = new ArrayList<>();
        for (LongBuffer numbers : scores.gather(
                shape -> Inspector.reach(sigma, depth),
                Arrays.asList(smooth, image),
                block -> new Inspector(
                                block, sigma, depth, sign, value -> Math.max(leastNoise, Math.sqrt(noise.white(value))))
                        .spotsAbove(leastScore))) {
            while (numbers.hasRemaining()) spots.add(new Spot(numbers));
        }
        spots.sort(Spot.READING_ORDER);
        return spots;
    }

    private Reach blurReach(Raster shape) {
        return Reach.of(Gaussian.weights(sigma).length - 1, Gaussian.weights(depth).length - 1);
    }

    /**
     * The Laplacian in the plane, less half the difference between the two principal curvatures, over the local spread.
     * That difference is 0 at a round peak.
     */
    private Volume scores(Volume smooth, Volume spread) {
        Volume response = curvatures(smooth, (sum, difference) -> sum - difference / 2);
        return PerPixel.map(response, spread, (v, s) -> v / Math.max(TINY, SPREADS_PER_DEVIATION * s));
    }

    /** The local mean of the flatter curvature. Noise and texture raise it, but rims, fibres and spots hardly do. */
    private Chain<Volume> spread(Raster smooth) {
        double window = WINDOW * Math.sqrt(sigma);
        return Chain.of(smooth)
                .then(
                        shape -> Curvature.REACH,
                        f -> curvatures(f, (sum, difference) -> Math.abs(Math.abs(sum) - difference)))
                .then(
                        shape -> Smooth.reach(window, shape)
                                .times(ROUNDS + 2)
                                .plus(Cuboid.reach(GROUND * sigma, shape).times(2)),
                        (flatter, block) -> {
                            Volume spread = Smooth.blur(flatter, window);
                            for (int round = 0; round < ROUNDS; round++)
                                spread = Smooth.blur(clipped(flatter, spread), window);
                            // A nucleus is noisier than the dark around it, so raised ground also has a spread of its
                            // own.
                            Volume ground = Cuboid.open(block.image(), GROUND * sigma);
                            Volume raised = PerPixel.map(
                                    ground, Smooth.blur(ground, window), (own, mean) -> own > mean ? 1 : 0);
                            Volume onRaised = Smooth.mean(clipped(flatter, spread), raised, window, FEW);
                            return PerPixel.map(spread, onRaised, raised, (all, some, is) -> Math.max(all, is * some));
                        });
    }

    private static Volume clipped(Volume values, Volume spread) {
        return PerPixel.map(values, spread, (value, usual) -> Math.min(value, CLIP * usual));
    }

    /** A function of the sum of the two principal curvatures in the plane, and of their difference. */
    private static Volume curvatures(Volume smooth, PerPixel.OfTwo function) {
        return smooth.mapBands(0, () -> {
            Curvature curvature = new Curvature(smooth);
            return (r, out) -> {
                float[] upright = new float[out.length];
                float[] slanted = new float[out.length];
                curvature.add(r, 1, 0, 0, 1, out);
                curvature.add(r, 0, 1, 0, 1, upright);
                curvature.add(r, 1, 1, 0, 0.5f, slanted);
                curvature.add(r, 1, -1, 0, -0.5f, slanted);
                for (int x = 0; x < out.length; x++) {
                    double straight = out[x] - upright[x];
                    float difference = (float) Math.sqrt(straight * straight + (double) slanted[x] * slanted[x]);
                    // Next to a hole there is no curvature.
                    out[x] = Float.isNaN(difference) ? 0 : function.of(out[x] + upright[x], difference);
                }
            };
        });
    }
}
