package adaptivemorphology.auto.internal;

import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.Samples;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.rows.PerPixel;
import adaptivemorphology.measure.internal.Impulses;
import adaptivemorphology.measure.internal.Noise;
import adaptivemorphology.measure.internal.Padding;
import adaptivemorphology.measure.internal.SaltAndPepper;
import adaptivemorphology.measure.internal.Tiles;
import adaptivemorphology.measure.internal.Values;
import adaptivemorphology.measure.internal.Views;
import adaptivemorphology.structural.Polarity;
import java.util.List;

/** What every recipe needs to know of an image: its noise and its padding, and how to see its objects as bright. */
public final class Scene {
    /** Of {@link #prepared}. */
    public static final Reach REACH = Reach.of(1 + Impulses.ROUNDS, 0);

    /** The side of the tiles on which noise and objects are measured, and how many the noise takes. */
    private static final int SIDE = 256;

    private static final int TILES = 16;
    /** A threshold needs the noise less exactly than a denoising does: this many times fewer pixels will do. */
    private static final int QUICK = 8;

    public final Noise noise;
    /** −1 if the objects are dark. */
    public final float sign;

    /** The σ of a pixel where there are no objects. It allows for the lopsided noise of very few grey levels. */
    public final double groundNoise;

    private final Raster shape;
    private List<Volume> rawViews;
    private Views views;
    private final boolean padded;
    private final SaltAndPepper saltAndPepper;

    /** For one plane or volume, with a quick look at its noise. */
    public Scene(Raster image, Polarity polarity) {
        this(Samples.of(image), polarity);
    }

    public Scene(Samples samples, Polarity polarity) {
        this(samples, polarity, 0, QUICK);
    }

    /** The noise is measured unless its σ is above 0. The thrift divides the work. */
    public Scene(Samples samples, Polarity polarity, double sigma, int thrift) {
        sign = polarity == Polarity.DARK ? -1 : 1;
        shape = samples.shape();
        rawViews = Views.read(samples);
        padded = Padding.isIn(rawViews);
        List<Volume> planes = Tiles.each(samples.tiles(SIDE, 1, TILES), this::seen);
        Values values = new Values(planes, Values.MOST / thrift);
        saltAndPepper = new SaltAndPepper(planes, values);
        noise = new Noise(Tiles.each(planes, saltAndPepper::removed), sigma, Noise.ALL_BLOCKS / thrift);
        double quiet = noise.sigmaAtRank(sign > 0 ? 0.25 : 0.75);
        double range = values.quantile(1) - values.quantile(0);
        groundNoise = quiet + Math.min(values.quantum(), Math.max(5 * quiet, range / 32)) / 2;
    }

    /** The image with holes for its padding. */
    public Volume seen(Volume f) {
        return padded ? Tiles.withHoles(f, f, 0) : f;
    }

    /** The same with bright objects, and without impulses. */
    public Volume prepared(Volume f) {
        Volume mended = saltAndPepper.removed(seen(f));
        Volume clean = noise.isZero() ? mended : Impulses.removed(mended, noise);
        return sign > 0 ? clean : PerPixel.map(clean, value -> -value);
    }

    /** A result with the holes of the input, and 0 in its padding. */
    public Volume restored(Volume result, Volume input) {
        return input.withValuesOf(padded ? result.withHolesAs(0) : result);
    }

    public Tracked restored(Tracked result, Tracked input) {
        return result.pointwise(f -> restored(f, input.pixels()), input);
    }

    /** Prepared planes from all slices and frames. */
    public Views views() {
        if (views == null) views = Views.of(rawViews, shape, this::prepared, groundNoise);
        rawViews = null;
        return views;
    }

    /** The σ of a pixel where the prepared image has that value. */
    public double noiseAt(float value) {
        return Math.max(groundNoise, noise.sigma(sign * value));
    }

    public Tracked prepared(Tracked f) {
        return f.then(shape -> REACH, this::prepared);
    }
}
