package adaptivemorphology.auto;

import adaptivemorphology.core.internal.element.Cuboid;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.Samples;
import adaptivemorphology.core.internal.image.Survey;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.rows.Coarse;
import adaptivemorphology.core.internal.rows.PerPixel;
import adaptivemorphology.core.internal.rows.Pointwise;
import adaptivemorphology.measure.internal.Glare;
import adaptivemorphology.measure.internal.Impulses;
import adaptivemorphology.measure.internal.Noise;
import adaptivemorphology.measure.internal.ObjectRadius;
import adaptivemorphology.measure.internal.Padding;
import adaptivemorphology.measure.internal.SaltAndPepper;
import adaptivemorphology.measure.internal.Tiles;
import adaptivemorphology.measure.internal.Values;
import adaptivemorphology.structural.Polarity;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What every recipe needs to know of an image: its noise and its padding, and how to see its objects as bright. */
final class Scene {
    /** Of {@link #prepared}. */
    static final Reach REACH = Reach.of(1 + Impulses.ROUNDS, 0);

    private static final int NOISE_SIDE = 256;
    private static final int NOISE_TILES = 16;
    private static final int SIDE = 512;
    private static final int FEWEST_TILES = 4;
    private static final int MOST_TILES = 32;
    private static final double PIXELS = 1.5e6;

    final Noise noise;
    /** −1 if the objects are dark. */
    final float sign;

    /** The σ of a pixel where there are no objects. It allows for the lopsided noise of very few grey levels. */
    final double groundNoise;

    private final boolean padded;
    private final SaltAndPepper saltAndPepper;

    /** The noise is measured unless its σ is above 0. */
    Scene(Samples samples, Polarity polarity, double sigma) {
        sign = polarity == Polarity.DARK ? -1 : 1;
        List<Volume> raw = samples.tiles(NOISE_SIDE, 1, NOISE_TILES);
        padded = Padding.isIn(raw);
        List<Volume> planes = Tiles.each(raw, this::seen);
        saltAndPepper = new SaltAndPepper(planes);
        noise = new Noise(Tiles.each(planes, saltAndPepper::removed), sigma);
        double quiet = noise.sigmaAtRank(sign > 0 ? 0.25 : 0.75);
        Values values = new Values(planes);
        double range = values.quantile(1) - values.quantile(0);
        groundNoise = quiet + Math.min(values.quantum(), Math.max(5 * quiet, range / 32)) / 2;
    }

    /** The image with holes for its padding. */
    Volume seen(Volume f) {
        return padded ? Tiles.withHoles(f, f, 0) : f;
    }

    /** The same with bright objects, and without impulses. */
    Volume prepared(Volume f) {
        Volume mended = saltAndPepper.removed(seen(f));
        Volume clean = noise.isZero() ? mended : Impulses.removed(mended, noise);
        return sign > 0 ? clean : PerPixel.map(clean, value -> -value);
    }

    /** A result with the holes of the input, and 0 in its padding. */
    Volume restored(Volume result, Volume input) {
        return input.withValuesOf(padded ? result.withHolesAs(0) : result);
    }

    /** Prepared planes without glare, from all slices. */
    List<Volume> planes(Samples samples) {
        return Glare.hidden(tiles(samples, SIDE, 1));
    }

    /** The same for tiles that hold objects of that size with their surroundings; in 3-D, with depth. */
    List<Volume> tiles(Samples samples, double size) {
        Raster shape = samples.shape();
        int side = (int) Math.max(shape.is3D() ? SIDE / 3 : SIDE, 6 * size);
        return Glare.hidden(tiles(samples, side, shape.is3D() ? (int) Math.max(12, 4 * size / shape.zStep) : 1));
    }

    private List<Volume> tiles(Samples samples, int side, int depth) {
        Raster shape = samples.shape();
        double pixels =
                (double) Math.min(side, shape.width) * Math.min(side, shape.height) * Math.min(depth, shape.depth);
        int count = (int) Math.max(FEWEST_TILES, Math.min(MOST_TILES, PIXELS / pixels));
        return Tiles.each(samples.tiles(side, depth, count), this::prepared);
    }

    /** That of the objects; 0 if there are none. */
    double radius(Samples samples) {
        List<Volume> all = tiles(samples, SIDE, 1);
        List<Volume> planes = Glare.hidden(all);
        double radius = ObjectRadius.of(planes, groundNoise);
        if (radius == 0 && !planes.equals(all)) radius = ObjectRadius.of(all, groundNoise);
        if (radius == 0) radius = ObjectRadius.of(mostPromising(samples), groundNoise);
        Raster shape = samples.shape();
        if (radius < SIDE / 10.0 || Math.max(shape.width, shape.height) < 1.5 * SIDE) return radius;
        // The tiles have cut most objects of this size.
        List<Volume> wider = Tiles.each(samples.tiles(4 * SIDE, 1, 2), f -> new Coarse(4, f).shrink(prepared(f)));
        return Math.max(radius, 4 * ObjectRadius.of(wider, groundNoise / 4));
    }

    /**
     * For objects that are far apart: of many tiles, the few in which something stands highest above its surroundings.
     */
    List<Volume> mostPromising(Samples samples) {
        List<Volume> tiles = Tiles.each(samples.tiles(SIDE, 1, MOST_TILES), this::prepared);
        Map<Volume, Float> heights = new HashMap<>();
        for (Volume tile : tiles) {
            Volume cells = new Coarse(4, tile).shrink(tile);
            heights.put(tile, Survey.range(Pointwise.difference(cells, Cuboid.openOverCorners(cells, 16)))[1]);
        }
        return tiles.stream()
                .sorted(Comparator.comparing(tile -> -heights.get(tile)))
                .limit(FEWEST_TILES)
                .collect(Collectors.toList());
    }

    /** To three digits, so that the value that is shown gives the same result when it is typed in. */
    static double rounded(double size) {
        return new BigDecimal(size).round(new MathContext(3)).doubleValue();
    }
}
