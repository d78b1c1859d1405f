package adaptivemorphology.measure.internal;

import adaptivemorphology.core.internal.element.Cuboid;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.rows.Gaussian;
import adaptivemorphology.core.internal.rows.PerPixel;
import adaptivemorphology.core.internal.rows.Pointwise;

/**
 * The width of bright lines. At each size, an opening takes away the bright detail and a closing the dark. The excess
 * of the bright votes for that size. Noise has as much of one as of the other. Edges and slopes, such as the rim of a
 * field, have neither.
 */
public final class LineWidth {
    /** The side of the patches that are measured. */
    private static final int PATCH = 320;
    /** The σ of the blur before the opening, as a share of the side of its square. It evens out noise, not lines. */
    private static final double BLUR = 0.2;
    /** The lines that vote most for a square are this share of its side wide. */
    private static final double OF_SIDE = 0.64;
    /** This share of the pixels is cut down to the brightness of the rest, so that a speck cannot outvote the lines. */
    private static final double SPECKS = 0.1;
    /** Where nothing votes, a common width. */
    private static final double USUAL = 4;
    /** Noise alone gives up to this many times as much bright detail as dark. */
    private static final double CHANCE = 1.15;

    /** Votes are divided by this power of the size. So a line votes by its length, and a wide blot counts little. */
    private static final double BY_LENGTH = 1.2;

    private final Ballot bright = new Ballot();
    private final Ballot dark = new Ballot();
    private boolean standsOut;

    public LineWidth(Views views) {
        Values values = new Values(views.planes, Values.QUICK);
        float range = (float)
                (values.quantile(1 - SPECKS) - values.quantile(SPECKS) + Noise.CLEAR * Noise.CLEAR * views.noise);
        float ceiling = values.quantile(1 - SPECKS) + range / 2;
        for (Views octave : views.busiest(PATCH).octaves()) {
            for (int radius = octave.scale == 1 ? 1 : 2; radius <= 3; radius++) {
                double side = (2 * radius + 1) * octave.scale;
                double[] energies = energies(octave, radius, ceiling);
                double weight = octave.scale * octave.scale / Math.pow(side, BY_LENGTH) / range / range;
                bright.add(OF_SIDE * side, weight * (energies[0] - energies[1]));
                dark.add(OF_SIDE * side, weight * (energies[1] - energies[0]));
                standsOut |= energies[0]
                                > (CHANCE + side / Math.sqrt(energies[2] * octave.scale * octave.scale) * Noise.CLEAR)
                                        * energies[1]
                        && radius > 1;
            }
        }
    }

    public double pixels() {
        return bright.size() > 0 ? bright.size() : USUAL;
    }

    /** One sentence about the option that sets the width; empty if it is clear. */
    public String doubt(String option, String ofPolarity) {
        if (dark.support() > bright.support() || !standsOut) return ofPolarity;
        return bright.doubt(option);
    }

    /** The summed squares of the bright detail and of the dark, and the number of pixels. */
    private static double[] energies(Views patches, int radius, float ceiling) {
        double[] sums = new double[3];
        for (double[] ofPatch : Tiles.each(patches.planes, patch -> {
            Volume f = Gaussian.blur(PerPixel.map(patch, value -> Math.min(value, ceiling)), BLUR * (2 * radius + 1));
            return new double[] {energy(f, radius), energy(PerPixel.map(f, value -> -value), radius), f.pixelCount()};
        })) {
            for (int i = 0; i < sums.length; i++) sums[i] += ofPatch[i];
        }
        return sums;
    }

    private static double energy(Volume f, int radius) {
        Volume detail =
                Pointwise.difference(f, Cuboid.openOverCorners(f, radius)).withHolesAs(0);
        double sum = 0;
        for (int y = 0; y < detail.height; y++) {
            for (double height : detail.row(y)) sum += height * height;
        }
        return sum;
    }
}
