package adaptivemorphology.filaments;

import adaptivemorphology.measure.internal.Values;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Crests in a row, which may have gaps. What concerns one end is asked of the last; reverse it for the other. */
final class Strand {
    /** A median is taken of at most this many crests. */
    private static final int ENOUGH = 4000;

    final List<Crest> crests;

    Strand(List<Crest> crests) {
        this.crests = crests;
    }

    Strand reversed() {
        List<Crest> back = new ArrayList<>(crests);
        Collections.reverse(back);
        return new Strand(back);
    }

    Crest tip() {
        return crests.get(crests.size() - 1);
    }

    boolean isRing() {
        return crests.get(0) == tip();
    }

    double length() {
        return Curve.length(crests);
    }

    /** The last crests, which span that length if there are enough. */
    Strand tail(double length) {
        int from = crests.size() - 1;
        while (from > 0 && crests.get(from).distance(tip()) < length) from--;
        return new Strand(crests.subList(from, crests.size()));
    }

    /** The direction of the line that fits the crests, as a unit vector towards the tip. */
    Point heading() {
        Point sum = Point.ZERO;
        for (int i = 0; i < crests.size(); i++) sum = sum.plus(i - (crests.size() - 1) / 2.0, crests.get(i));
        return sum.unit();
    }

    double median(ToDoubleFunction<Crest> value) {
        int stride = crests.size() / ENOUGH + 1;
        double[] values = new double[crests.size() / stride];
        for (int i = 0; i < values.length; i++) values[i] = value.applyAsDouble(crests.get(stride * i));
        return Values.median(values, 0);
    }

    /** Both ends of each strand, as the strands that have them for tips: 2i is the first end of strand i. */
    static List<Strand> ends(List<Strand> strands) {
        List<Strand> ends = new ArrayList<>();
        for (Strand strand : strands) Collections.addAll(ends, strand.reversed(), strand);
        return ends;
    }
}
