package adaptivemorphology.measure.internal;

import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.rows.Gaussian;
import adaptivemorphology.core.internal.settings.Limits;
import adaptivemorphology.core.internal.settings.Names;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Votes for the size of an image's objects, in pixels. The winner is where the votes lie densest. */
public final class Ballot {
    /** The spread of a vote, in the logarithm of the size. Objects of one kind differ by about as much. */
    private static final double SPREAD = 0.25;
    /** The width of a bin, which rounds sizes by under a percent. */
    private static final double BIN = 1 / 64.0;
    /** A second size with this share of the winner's votes is a rival. */
    private static final double RIVAL = 0.5;
    /** Recipes cope with objects up to this many times their size, but not with much smaller ones. */
    private static final double TOLERATED = 3;

    private final float[] bins = new float[(int) (Math.log(Limits.RADIUS) / BIN)];

    /** The size is above 1. Weights that are not above 0 do not count. */
    void add(double size, double weight) {
        if (weight > 0) bins[(int) Math.min(bins.length - 2, Math.round(Math.log(size) / BIN))] += (float) weight;
    }

    /** The smallest strong size that also serves the winner; 0 if there were no votes. */
    public double size() {
        float[] density = density();
        int best = 0;
        for (int bin = 0; bin < bins.length; bin++) best = density[bin] > density[best] ? bin : best;
        double winner = Math.exp(best * BIN);
        return strongSizes().filter(size -> size * TOLERATED > winner).min().orElse(0);
    }

    /** One sentence if a size that the result does not serve fits about as well; else empty. */
    public String doubt(String option) {
        double chosen = size();
        double rival = strongSizes()
                .filter(size -> size < chosen || size > TOLERATED * chosen)
                .max()
                .orElse(0);
        if (rival == 0) return "";
        return "A " + option + " of " + Names.of(rival) + " fits about as well as " + Names.of(chosen) + ": set "
                + option + ".";
    }

    /** The votes for the winner. */
    float support() {
        float most = 0;
        for (float votes : density()) most = Math.max(most, votes);
        return most;
    }

    /** To three digits, so that the value that is shown gives the same result when it is typed in. */
    public static double rounded(double size) {
        return new BigDecimal(size).round(new MathContext(3)).doubleValue();
    }

    private DoubleStream strongSizes() {
        float[] density = density();
        double least = RIVAL * support();
        return IntStream.range(1, bins.length - 1)
                .filter(i -> density[i] >= least && density[i] > density[i - 1] && density[i] >= density[i + 1])
                .mapToDouble(i -> rounded(Math.exp(i * BIN)));
    }

    private float[] density() {
        return Gaussian.blur(Volume.read(bins.length, 1, 1, true, r -> bins), SPREAD / BIN)
                .row(0);
    }
}
