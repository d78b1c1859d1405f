package adaptivemorphology.filaments;

import adaptivemorphology.core.internal.image.FloatOrder;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Survey;
import java.util.Arrays;
import java.util.List;

/** From an enhanced image to the strands that are filaments. */
final class Tracer {
    /** Most pixels are on no line, so the median of the enhanced image is its ground. Lines are this much higher. */
    private static final double ABOVE_GROUND = 2.2;
    /** In an image without noise the ground is 0. The enhanced image's mean is about 1. */
    private static final double LOWEST_LEVEL = 0.5;
    /** A line is followed while it keeps this share of that level. */
    private static final double FOLLOWED = 0.8;
    /** A line curves down this many times more sharply across itself than along itself. A grain does not. */
    private static final double ABOVE_ROUGHNESS = 3;
    /** The share of a crest's own roughness in that comparison. The rest is the typical one of the image. */
    private static final double OWN_ROUGHNESS = 0.5;
    /** The evidence that a fragment needs to be linked, and that a filament needs to be kept. */
    private static final double FRAGMENT_EVIDENCE = 1;

    private static final double FILAMENT_EVIDENCE = 4;
    /** A filament ends where its contrast falls to this share of that over its last so many widths. */
    private static final double FADED = 0.5;

    private static final double LAST_STRETCH = 6;
    private static final int BINS = 1024;
    private static final int BINS_PER_UNIT = 256;

    final List<Strand> strands;
    private final Scale scale;
    private final double level;
    private final double roughness;
    private final double keenness;

    Tracer(Raster enhanced, Raster image, Scale scale, double shortest, double sensitivity) {
        this.scale = scale;
        keenness = Math.sqrt(sensitivity);
        level = Math.max(LOWEST_LEVEL, ABOVE_GROUND * median(enhanced)) / keenness;
        List<Crest> crests = Crests.of(enhanced, image, scale, (float) (FOLLOWED * level));
        roughness = new Strand(crests).median(crest -> crest.roughness);
        List<Strand> fragments = Fragments.of(crests, scale);
        fragments.removeIf(strand -> evidence(strand) < FRAGMENT_EVIDENCE);
        strands = new Links(crests, scale).join(Fragments.cutAtJunctions(fragments, scale));
        strands.removeIf(strand -> evidence(strand) < FILAMENT_EVIDENCE);
        strands.replaceAll(strand -> trimmed(trimmed(strand).reversed()));
        strands.removeIf(strand -> strand.length() < shortest);
    }

    private static double median(Raster enhanced) {
        long[] counts = Survey.counts(enhanced, BINS, key ->
                (int) Math.max(0, Math.min(BINS - 1, FloatOrder.value(key) * BINS_PER_UNIT)));
        long half = Arrays.stream(counts).sum() / 2;
        int bin = 0;
        for (long below = counts[0]; below < half; bin++) below += counts[bin + 1];
        return (bin + 0.5) / BINS_PER_UNIT;
    }

    /** A faint line needs length to be believed. Each width of it adds at most 2. */
    private double evidence(Strand strand) {
        return strand.integral(this::evidence, scale.width) / scale.width;
    }

    private double evidence(Crest crest) {
        double rough = roughness + OWN_ROUGHNESS * (crest.roughness - roughness);
        return vote(crest.strength / level) + vote(keenness * crest.contrast / (ABOVE_ROUGHNESS * rough));
    }

    /** From −1 to 1, so that one bright grain cannot carry a whole strand. */
    private static double vote(double ratio) {
        return ratio > 1 / Math.E ? Math.min(1, Math.log(ratio)) : -1;
    }

    /** The enhancement carries a line beyond its end, which is where the image's own contrast fades. */
    private Strand trimmed(Strand strand) {
        if (strand.isRing()) return strand;
        double faded = FADED * strand.tail(LAST_STRETCH * scale.width).median(crest -> crest.contrast);
        int end = strand.crests.size();
        while (end > 2 && strand.crests.get(end - 1).contrast < faded) end--;
        return new Strand(strand.crests.subList(0, end));
    }
}
