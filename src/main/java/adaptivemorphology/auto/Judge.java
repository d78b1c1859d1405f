package adaptivemorphology.auto;

import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.rows.Slope;
import adaptivemorphology.measure.internal.Moments;
import adaptivemorphology.measure.internal.Values;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * Decides which candidates are nuclei. One that is oval, sharp and well above the noise convinces by itself, even among
 * much brighter ones. Any other must be about as bright as those that convince.
 */
final class Judge {
    /** In radii. What is longer is a fibre, a scratch or a sheet of cells. */
    static final double LONGEST = 12;
    /** In areas of a disk of the radius. What is smaller is debris. */
    private static final double SMALLEST = 0.2;
    /** What the border cuts may be half as large, if that is still this many pixels. */
    private static final double SLIVER = 25;
    /** If an outline reaches this many times the height within, it is cytoplasm on the flank of a nucleus. */
    private static final double FLANK = 1.7;
    /** In σ of the noise: the least height, which noise itself hardly reaches. Thrice as much convinces. */
    private static final double OVER_NOISE = 4;
    /** The {@link Moments#ovalness} that convinces. Patches of haze and cytoplasm are more ragged. */
    private static final double OVAL = 0.96;
    /** In heights for each radius: how steeply an outline falls that convinces. */
    private static final double SHARP = 1;
    /** The same for any nucleus. Haze falls more slowly. */
    private static final double SOFT = 0.55;
    /** The least height, as a share of the median of those that convince. */
    private static final double FAINTEST = 0.25;
    /** The same for those that convince. Dimmer still are the ghosts of nuclei in other planes. */
    private static final double FAINTEST_OVAL = 0.03;
    /** With less than this share of their area in ovals, the objects are hardly nuclei. */
    private static final double FEW_OVALS = 0.4;

    private final List<Candidate> sample;
    private final double radius;
    private final int side;
    private final double sensitivity;
    private final double typicalHeight;
    private final double faintestOval;

    /** The radius is in the candidates' cells, which have that side. The grain is the σ of the ground as it is seen. */
    Judge(List<Candidate> sample, double radius, int side, double sensitivity, double grain) {
        this.sample = sample;
        this.radius = radius;
        this.side = side;
        this.sensitivity = sensitivity;
        double convincing = median(this::convinces, c -> c.height);
        typicalHeight = convincing > 0 ? convincing : median(this::standsOut, c -> c.height);
        // A denoised ground has no noise to measure, but it still has blotches, some of which are oval.
        faintestOval =
                Math.max(FAINTEST_OVAL * typicalHeight, Math.min(FAINTEST * typicalHeight, 2 * OVER_NOISE * grain));
    }

    /** A block that holds a pixel of a candidate sees all of it, or sees that it is too long. */
    Reach reach(Raster shape) {
        return Reach.distance(LONGEST * radius, shape).plus(Slope.REACH);
    }

    boolean accepts(Candidate c) {
        if (convinces(c)) return c.height * sensitivity > faintestOval;
        return standsOut(c) && c.height * sensitivity > FAINTEST * typicalHeight && c.rim < FLANK * c.height;
    }

    private boolean standsOut(Candidate c) {
        return c.length <= LONGEST * radius
                && (size(c) > SMALLEST || c.cut && size(c) > SMALLEST / 2 && c.area * side * side > SLIVER)
                && c.sharpness * radius * sensitivity > SOFT
                && c.height * Math.sqrt(Math.min(1, size(c)) * sensitivity) > OVER_NOISE * c.noise;
    }

    private boolean convinces(Candidate c) {
        return standsOut(c)
                && size(c) > 2 * SMALLEST
                && c.sharpness * radius > SHARP
                && c.height > 3 * OVER_NOISE * c.noise
                && c.shape.ovalness() > OVAL;
    }

    private double size(Candidate c) {
        return c.area / (Math.PI * radius * radius);
    }

    /** One sentence; empty if the sample looks like nuclei. */
    String doubt() {
        if (median(this::accepts, c -> c.height / c.noise) < 2 * OVER_NOISE) {
            return "Little stands out from the noise: check polarity, or raise sensitivity.";
        }
        Predicate<Candidate> whole = c -> !c.cut && accepts(c);
        double ovals = area(whole.and(c -> c.shape.ovalness() > OVAL));
        double all = area(whole.or(c -> c.length > LONGEST * radius && c.height > FAINTEST * typicalHeight));
        return ovals < FEW_OVALS * all ? "Many objects are not shaped like nuclei: check polarity, or set radius." : "";
    }

    private double area(Predicate<Candidate> which) {
        return sample.stream().filter(which).mapToDouble(c -> c.area).sum();
    }

    /** 0 if there are none. */
    private double median(Predicate<Candidate> which, ToDoubleFunction<Candidate> value) {
        return Values.median(sample.stream().filter(which).mapToDouble(value).toArray(), 0);
    }
}
