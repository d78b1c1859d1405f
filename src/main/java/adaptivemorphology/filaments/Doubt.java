package adaptivemorphology.filaments;

import adaptivemorphology.core.internal.image.Raster;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** The signs that a tracing may be wrong. */
final class Doubt {
    /** A filament is faint if it has less {@link Evidence} than this for each width of its length. */
    private static final double FAINT = 0.7;

    private static final double FAINT_SHARE = 0.25;
    /** With fewer widths than this from one junction to the next, ends are often paired wrongly. */
    private static final double CROWDED = 14;
    /** So few junctions are no crowd, however short the filaments are. */
    private static final int FEW_JUNCTIONS = 10;
    /** The longest so many filaments may be this much wider or narrower than those that were sought. */
    private static final int LONGEST = 20;

    private static final double OTHER_WIDTH = 2.5;

    private Doubt() {}

    /** A sentence on the gravest; empty if there is none. */
    static String about(List<Strand> strands, Junctions network, Raster image, Scale scale) {
        if (strands.isEmpty()) return "";
        double width = widthOfLongest(network, image, scale);
        if (Math.max(width / scale.width, scale.width / width) > OTHER_WIDTH) {
            return "The filaments are far " + (width > scale.width ? "wider" : "thinner")
                    + " than those that were sought. Set width.";
        }
        double length = strands.stream().mapToDouble(Strand::length).sum();
        double faint = strands.stream()
                .filter(strand -> Evidence.of(strand, scale) < FAINT * strand.length() / scale.width)
                .mapToDouble(Strand::length)
                .sum();
        if (faint > FAINT_SHARE * length) {
            return "Many filaments hardly stand out from the noise, the texture or each other."
                    + " Some may be missed, and the total length depends on sensitivity.";
        }
        int junctions = network.branchPoints.size() + network.crossings.size();
        if (junctions <= FEW_JUNCTIONS || length > CROWDED * scale.width * junctions) return "";
        return "The filaments are too crowded to follow each one, and the total length may be too low."
                + " Trust their directions more than their number, or lower width.";
    }

    private static double widthOfLongest(Junctions network, Raster image, Scale scale) {
        List<List<Point>> longest = network.lines.stream()
                .sorted(Comparator.comparingInt(line -> -line.size()))
                .limit(LONGEST)
                .map(scale::inPixels)
                .collect(Collectors.toList());
        return Widths.median(Widths.of(longest, image, scale).stream().flatMapToDouble(Arrays::stream));
    }
}
