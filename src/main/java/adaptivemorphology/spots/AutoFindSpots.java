package adaptivemorphology.spots;

import adaptivemorphology.auto.AutoSegmentNuclei;
import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Samples;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.image.VolumeImg;
import adaptivemorphology.core.internal.settings.Limits;
import adaptivemorphology.measure.internal.Busiest;
import adaptivemorphology.measure.internal.Noise;
import adaptivemorphology.measure.internal.Tiles;
import adaptivemorphology.measure.internal.Values;
import adaptivemorphology.structural.Polarity;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;

/**
 * Finds small spots on any ground. It measures their size, and judges each against the noise and texture around it.
 * Setters change the finder and return it.
 *
 * <pre>new AutoFindSpots().apply(image).list()</pre>
 */
public final class AutoFindSpots {
    /** The stated limit on the radius, in pixels. Larger objects are for {@link AutoSegmentNuclei}. */
    public static final int WIDEST = 50;
    /** The radii that are tried, in pixels. */
    private static final double[] RADII = {1.4, 2, 2.8, 4, 5.6};
    /** A spot's radius, in σ. There its Laplacian changes sign. */
    private static final double RADIUS = Math.sqrt(2);
    /** The least σ: pixels cannot show the shape of anything sharper. */
    private static final double SHARPEST = 0.7;
    /** How much deeper than wide a spot may be: a lens draws a point out along z. */
    private static final double[] ELONGATIONS = {1, 2.5};
    /** The least σ along z, in slices. With less, a fibre that climbs through the slices would pass for spots. */
    private static final double THINNEST = 0.7;
    /** The radius is tried again if the spots turn out to be this many pixels larger. */
    private static final double TOO_SMALL = 0.7;
    /** In comparing radii, no spot counts for more than this score. So the smallest that finds them clearly wins. */
    private static final double CLEAR = 10;
    /** The least score of a spot, at which noise alone makes about as many spots per pixel as the next line says. */
    private static final double SCORE = 4.8;

    private static final double CHANCE = 4e-6;
    /** If the sample has only a few spots beyond this many times chance, they need a score that noise never has. */
    private static final double BEYOND_CHANCE = 5;

    private static final int FEW = 3;
    private static final double SAFE_SCORE = 6.5;
    /** Noise counts as at least this share of a grey level or photon, and of the range of values. */
    private static final double OF_QUANTUM = 0.75;

    private static final double OF_RANGE = 1e-3;

    private double radius;
    private Polarity polarity = Polarity.BRIGHT;
    private double sensitivity = 1;

    /** About 1.4 times the σ of a spot, in pixels. At 0, the default, it is measured. */
    public AutoFindSpots radius(double pixels) {
        radius = Limits.inRange("radius", pixels, 0, WIDEST);
        return this;
    }

    /** That of the spots; Bright by default. */
    public AutoFindSpots polarity(Polarity value) {
        polarity = Objects.requireNonNull(value, "polarity");
        return this;
    }

    /** At 2, spots need stand out only half as far as at 1, the default. */
    public AutoFindSpots sensitivity(double value) {
        sensitivity = Limits.inRange("sensitivity", value, 1.0 / AutoSegmentNuclei.KEENEST, AutoSegmentNuclei.KEENEST);
        return this;
    }

    /** Measures the image, and finds its spots. */
    public Spots apply(RandomAccessibleInterval<? extends RealType<?>> image) {
        GreyImage once = VolumeImg.wrap(VolumeImg.raster(image), image);
        return fit(once).apply(once);
    }

    /** Measures the image. The fit treats this image and any other alike. */
    public Fit fit(RandomAccessibleInterval<? extends RealType<?>> image) {
        return fit(Samples.of(VolumeImg.raster(image)));
    }

    /** For the commands, which sample whole series. */
    public Fit fit(Samples samples) {
        Raster shape = samples.shape();
        List<Volume> tiles = shape.is3D() ? Busiest.tiles(samples, 128, 20, 2) : Busiest.tiles(samples, 384, 1, 4);
        Values values = new Values(tiles);
        Noise noise = new Noise(samples.tiles(256, 1, 4), 0);
        double leastNoise =
                Math.max(OF_QUANTUM * values.quantum(), OF_RANGE * (values.quantile(1) - values.quantile(0)));
        DoubleFunction<Fit> ofRadius = size -> {
            double sigma = Math.max(SHARPEST, size / RADIUS);
            float sign = polarity == Polarity.DARK ? -1 : 1;
            return best(Arrays.stream(depths(sigma, shape))
                    .mapToObj(depth ->
                            new Fit(size, new Peaks(sigma, depth, sign, noise, leastNoise), tiles, sensitivity)));
        };
        if (radius > 0) return ofRadius.apply(radius);
        Fit best = best(Arrays.stream(RADII).mapToObj(ofRadius));
        // Bright spots score as high at too small a radius, but their intensity would be cut short.
        return best.seenRadius > best.radius + TOO_SMALL ? ofRadius.apply(Math.rint(10 * best.seenRadius) / 10) : best;
    }

    private static Fit best(Stream<Fit> fits) {
        return fits.max(Comparator.comparingDouble(fit -> fit.evidence)).get();
    }

    private static double[] depths(double sigma, Raster shape) {
        if (!shape.is3D()) return new double[] {sigma};
        return Arrays.stream(ELONGATIONS)
                .map(e -> Math.max(THINNEST, e * sigma / shape.zStep))
                .distinct()
                .toArray();
    }

    /** A finder with its values measured. It never changes, and any number of threads may apply it. */
    public static final class Fit {
        private final double radius;
        private final Peaks peaks;
        private final double leastScore;
        /** The sum of the scores over √σ. Scores are highest at a blur wider than the spots, which joins close ones. */
        private final double evidence;
        /** The median of the spots in the sample. */
        private final double seenRadius;

        private Fit(double radius, Peaks peaks, List<Volume> tiles, double sensitivity) {
            this.radius = radius;
            this.peaks = peaks;
            List<Spot> spots = Tiles.each(tiles, tile -> peaks.in(tile, SCORE)).stream()
                    .flatMap(List::stream)
                    .collect(Collectors.toList());
            evidence = spots.stream()
                            .mapToDouble(spot -> Math.min(CLEAR, spot.score))
                            .sum()
                    / Math.sqrt(peaks.sigma);
            seenRadius = Values.median(
                    spots.stream().mapToDouble(spot -> spot.radius).toArray(), 0);
            double byChance =
                    CHANCE * tiles.stream().mapToDouble(Volume::pixelCount).sum() / Math.pow(peaks.sigma, 2);
            leastScore = (spots.size() > FEW + BEYOND_CHANCE * byChance ? SCORE : SAFE_SCORE) / sensitivity;
        }

        /** In pixels, whether it was measured or given. */
        public double radius() {
            return radius;
        }

        public Spots apply(RandomAccessibleInterval<? extends RealType<?>> image) {
            Raster raster = VolumeImg.raster(image).kept();
            return new Spots(peaks.in(raster, leastScore), peaks, leastScore, raster, image);
        }
    }
}
