package adaptivemorphology.filaments;

import adaptivemorphology.core.internal.image.Raster;
import java.util.ArrayList;
import java.util.List;

/** From an enhanced image to the strands that are filaments. */
final class Tracer {
    /** The {@link Evidence} that a fragment needs to be linked, and to make a junction with another. */
    private static final double TO_LINK = 1;

    private static final double TO_MEET = 3;
    /** That which a filament needs on its own, and if it starts within so many widths of one that has that much. */
    private static final double ALONE = 7;

    private static final double ATTACHED = 3.5;
    private static final double NEXT_TO = 2.5;
    /**
     * The enhancement carries a line beyond its end, in any direction. So a fragment is cut back to where its contrast
     * is gone, and a filament to where it has faded, against that over the last so many widths.
     */
    private static final double GONE = 0.3;

    private static final double FADED = 0.45;
    private static final double LAST_STRETCH = 12;

    private Tracer() {}

    static List<Strand> trace(Raster enhanced, Raster image, Scale scale, double shortest, double sensitivity) {
        Evidence evidence = new Evidence(enhanced, sensitivity);
        List<Crest> crests = Crests.of(enhanced, image, scale, evidence.floor());
        evidence.weigh(crests, scale);
        List<Strand> firm = new ArrayList<>();
        List<Strand> pieces = new ArrayList<>();
        for (Strand fragment : Fragments.of(crests, scale)) {
            double weight = Evidence.of(fragment, scale);
            if (weight >= TO_LINK) (weight >= TO_MEET ? firm : pieces).add(trimmed(fragment, GONE, scale));
        }
        pieces.addAll(Fragments.cutAtJunctions(firm, scale));
        List<Strand> strands = new Links(crests, scale).join(pieces);
        keepBelieved(strands, scale);
        strands.replaceAll(strand -> trimmed(strand, FADED, scale));
        strands.removeIf(strand -> strand.length() < shortest);
        return strands;
    }

    private static void keepBelieved(List<Strand> strands, Scale scale) {
        strands.removeIf(strand -> Evidence.of(strand, scale) < ATTACHED);
        List<Crest> sure = new ArrayList<>();
        for (Strand strand : strands) {
            if (Evidence.of(strand, scale) >= ALONE) sure.addAll(strand.crests);
        }
        Nearby nearby = new Nearby(sure, NEXT_TO * scale.width);
        strands.removeIf(
                strand -> !nearby.any(strand.tip(), i -> true) && !nearby.any(strand.crests.get(0), i -> true));
    }

    /** Without the crests at either end whose contrast is under that share of the contrast before them. */
    private static Strand trimmed(Strand strand, double share, Scale scale) {
        for (int side = 0; side < 2 && !strand.isRing(); side++) {
            double least = share * strand.tail(LAST_STRETCH * scale.width).median(crest -> crest.contrast);
            int end = strand.crests.size();
            while (end > 2 && strand.crests.get(end - 1).contrast < least) end--;
            strand = new Strand(strand.crests.subList(0, end)).reversed();
        }
        return strand;
    }
}
