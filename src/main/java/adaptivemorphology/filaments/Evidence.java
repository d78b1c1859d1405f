package adaptivemorphology.filaments;

import adaptivemorphology.core.internal.image.FloatOrder;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Survey;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/**
 * How much each crest speaks for a filament. It has two votes: whether the enhanced image stands above its ground,
 * and whether the image curves down much more across the line than along it, as noise and grains do not.
 */
final class Evidence {
    /** Most pixels are on no line, so the median of the enhanced image is its ground. Lines are this much higher. */
    private static final double ABOVE_GROUND = 2.2;
    /** In an image without noise the ground is 0. The enhanced image's mean is about 1. */
    private static final double LOWEST_LEVEL = 0.5;
    /** A line is followed while it keeps this share of that level. */
    private static final double FOLLOWED = 0.8;
    /** The ratio of contrast to roughness at which the second vote is 0. */
    private static final double ABOVE_ROUGHNESS = 3;
    /** The side, in widths, of the patches that have a roughness of their own, as a bright cell body has. */
    private static final double PATCH = 12;
    /** A patch may have a higher ground, as tissue has beside glass. It is sampled this many widths around. */
    private static final int AROUND = 10;
    /** In noise, the median is this much above the lower quartile, which lines disturb less. */
    private static final double OVER_QUARTILE = 1.2;
    /** Flat pixels are padding, unless more than this share is flat: then the image has no noise. */
    private static final double MOST_PADDING = 0.6;
    /** With this many crests, a patch is trusted as much as the whole image. */
    private static final double TRUSTED = 20;
    /** Votes are limited, so that one bright grain cannot carry a whole strand. */
    private static final double MOST_FOR = 1.5;

    private static final double MOST_AGAINST = 1;
    private static final int BINS = 1024;
    private static final int BINS_PER_UNIT = 256;

    private final Raster enhanced;
    private final double keenness;
    private final double ground;

    Evidence(Raster enhanced, double sensitivity) {
        this.enhanced = enhanced;
        keenness = Math.sqrt(sensitivity);
        ground = median(enhanced);
    }

    private double level(double localGround) {
        return Math.max(LOWEST_LEVEL, ABOVE_GROUND * Math.max(ground, localGround)) / keenness;
    }

    private static double median(Raster enhanced) {
        long[] counts = Survey.counts(enhanced, BINS, key ->
                (int) Math.max(0, Math.min(BINS - 1, FloatOrder.value(key) * BINS_PER_UNIT)));
        long half = Arrays.stream(counts).sum() / 2;
        int bin = 0;
        for (long below = counts[0]; below < half; bin++) below += counts[bin + 1];
        return (bin + 0.5) / BINS_PER_UNIT;
    }

    /** Where the enhanced image is lower, no crests are sought. */
    float floor() {
        return (float) (FOLLOWED * level(0));
    }

    /** Sets the evidence of all the crests of an image, and removes those that are too low for their patch. */
    void weigh(List<Crest> crests, Scale scale) {
        double side = PATCH * scale.width;
        List<List<Crest>> patches = new ArrayList<>(crests.stream()
                .collect(Collectors.groupingBy(
                        at -> scale.order((int) (at.x / side), (int) (at.y / side), (int) (at.z / side))))
                .values());
        List<Point> centres =
                scale.inPixels(patches.stream().map(Evidence::centre).collect(Collectors.toList()));
        float[][] grounds = Probe.read(enhanced, centres, AROUND * scale.width, (probe, i) ->
                new float[] {groundAround(centres.get(i), probe, scale.width)});
        double everywhere = roughness(crests);
        for (int i = 0; i < patches.size(); i++) {
            List<Crest> patch = patches.get(i);
            double level = level(grounds[i][0]);
            double around =
                    everywhere + Math.max(0, roughness(patch) - everywhere) * patch.size() / (patch.size() + TRUSTED);
            for (Crest crest : patch) {
                double rough = (around + crest.roughness) / 2;
                crest.evidence = crest.strength < FOLLOWED * level
                        ? Double.NaN
                        : vote(crest.strength / level) + vote(keenness * crest.contrast / (ABOVE_ROUGHNESS * rough));
            }
        }
        crests.removeIf(crest -> Double.isNaN(crest.evidence));
    }

    private static Point centre(List<Crest> patch) {
        Point sum = Point.ZERO;
        for (Crest crest : patch) sum = sum.plus(crest);
        return sum.times(1.0 / patch.size());
    }

    private static float groundAround(Point centre, Probe probe, double width) {
        float[] values = new float[(AROUND + 1) * (AROUND + 1)];
        int count = 0;
        for (int y = -AROUND; y <= AROUND; y += 2) {
            for (int x = -AROUND; x <= AROUND; x += 2) {
                float value = probe.nearest(centre.plus(width, new Point(x, y, 0)));
                if (value * BINS_PER_UNIT >= 1) values[count++] = value;
            }
        }
        Arrays.sort(values, 0, count);
        return count < (1 - MOST_PADDING) * values.length ? 0 : (float) (OVER_QUARTILE * values[count / 4]);
    }

    private static double roughness(List<Crest> crests) {
        return new Strand(crests).median(crest -> crest.roughness);
    }

    private static double vote(double ratio) {
        return ratio > 0 ? Math.max(-MOST_AGAINST, Math.min(MOST_FOR, Math.log(ratio))) : -MOST_AGAINST;
    }

    /** The sum along a strand, for each width of its length. So a faint line needs length to be believed. */
    static double of(Strand strand, Scale scale) {
        double sum = 0;
        for (int i = 1; i < strand.crests.size(); i++) {
            Crest crest = strand.crests.get(i);
            sum += crest.evidence * Math.min(1, crest.distance(strand.crests.get(i - 1)) / scale.width);
        }
        return sum;
    }
}
