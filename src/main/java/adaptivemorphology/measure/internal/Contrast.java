package adaptivemorphology.measure.internal;

import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.rows.PerPixel;
import java.util.List;

/** How far bright objects stand out from a flat ground, as in a top-hat. */
public final class Contrast {
    /** The share of a Gaussian that lies more than σ under its mean. */
    private static final double ONE_SIGMA = 0.1587;

    /** Above this {@link Values#separation}, objects and ground are two classes beyond doubt. */
    private static final double DISTINCT = 0.74;

    /** The level of the ground. */
    public final float ground;
    /** The σ of the ground, from its lower side, which objects do not reach. */
    public final float spread;
    /** The height above the ground that best tells objects from it. */
    public final float threshold;

    /** The spread is taken to be no less than the noise. */
    public Contrast(List<Volume> tiles, double noise) {
        this(tiles, noise, true);
    }

    /** A top-hat wide enough to hold a dome of light looks like a crowd of objects, and must not be taken for one. */
    Contrast(List<Volume> tiles, double noise, boolean mayBeCrowded) {
        Values values = new Values(tiles);
        float limit = values.split(values.quantile(0.995));
        Values low = values.upTo(limit);
        boolean distinct = mayBeCrowded && values.separation(limit) > DISTINCT;
        // Where objects are few or faint, Otsu's threshold cuts the ground itself in two.
        for (int round = 0; round < 4 && !distinct; round++) {
            low = values.upTo(Math.max(limit, low.quantile(0.5) + 3 * spreadOf(low, noise)));
        }
        ground = low.quantile(0.5);
        // In a crowd, the ground is mostly the objects' flanks.
        spread = Math.min(
                spreadOf(low, noise), distinct ? (float) Math.max(noise, (limit - ground) / 5) : Float.MAX_VALUE);
        Values clear = values.above(ground + 5 * spread);
        boolean few = limit < ground + 2 * spread && clear.quantile(0) > ground;
        threshold = few ? (clear.quantile(0.75) - ground) / 2 : Math.max(limit - ground, 0);
    }

    private static float spreadOf(Values ground, double noise) {
        return (float) Math.max(noise, ground.quantile(0.5) - ground.quantile(ONE_SIGMA));
    }

    /** 1 above the threshold, or above that many spreads if this is higher; else 0. */
    public Volume mask(Volume f, double spreads) {
        float level = (float) (ground + Math.max(threshold, spreads * spread));
        return PerPixel.map(f, value -> value > level ? 1 : 0);
    }
}
