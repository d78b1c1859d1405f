package adaptivemorphology.batch.internal.report;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** One image on the page, with the reason to look at it, if there is one. */
final class Card {
    /** Fewer images do not tell what is usual. */
    private static final int FEWEST_TO_COMPARE = 5;
    /** In robust standard deviations: the limit of Iglewicz and Hoaglin (1993). */
    private static final double FAR = 3.5;

    private static final double DEVIATIONS_IN_A_MAD = 1.4826;
    /** Images that are nearly all alike must not make a small difference look large. */
    private static final double LEAST_SPREAD = 0.1;

    /** That of its first frame. */
    final Row row;

    final List<Row> rows;
    final int frames;
    /** For each frame; NaN if there is none. */
    final double count;

    final Set<String> reasons = new LinkedHashSet<>();
    Concern concern = Concern.NONE;

    private Card(List<Row> rows) {
        this.rows = rows;
        row = rows.get(0);
        frames = rows.size();
        count = rows.stream().mapToDouble(each -> each.number(Row.COUNT)).sum() / frames;
        for (Row each : rows) {
            flag(Concern.FAILED, each.get(Row.FAILURE));
            flag(Concern.DOUBTFUL, each.get(Row.DOUBT));
        }
    }

    /** In the order of the rows. The size is the column whose medians are compared; it may be null. */
    static List<Card> of(List<Row> rows, String size) {
        List<Card> cards = rows.stream()
                .collect(Collectors.groupingBy(Card::nameOf, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(Card::new)
                .collect(Collectors.toList());
        compare(cards, card -> card.count, true, "count");
        for (List<Card> alike : cards.stream()
                .collect(Collectors.groupingBy(card -> card.row.get(Row.UNIT)))
                .values()) {
            compare(alike, card -> card.row.number("Median " + size), false, "size");
        }
        for (Card card : cards) {
            if (card.count == 0 && card.concern == Concern.NONE) card.flag(Concern.UNUSUAL, "Nothing was found.");
        }
        return cards;
    }

    static String nameOf(Row row) {
        return row.get(Row.IMAGE) + (row.get(Row.SERIES).isEmpty() ? "" : ", series " + row.get(Row.SERIES));
    }

    /** Counts scatter by their square root, even where nothing differs. */
    private static void compare(List<Card> cards, ToDoubleFunction<Card> measure, boolean counts, String name) {
        double[] values = cards.stream()
                .mapToDouble(measure)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        if (values.length < FEWEST_TO_COMPARE) return;
        double median = Totals.median(values);
        double mad = Totals.median(DoubleStream.of(values)
                .map(value -> Math.abs(value - median))
                .sorted()
                .toArray());
        double spread = Math.max(DEVIATIONS_IN_A_MAD * mad, counts ? Math.sqrt(median + 1) : LEAST_SPREAD * median);
        for (Card card : cards) {
            double offset = measure.applyAsDouble(card) - median;
            if (!(Math.abs(offset) > FAR * spread)) continue;
            card.flag(
                    Concern.UNUSUAL,
                    "The " + name + " is far " + (offset > 0 ? "above" : "below") + " the usual " + Plots.number(median)
                            + ".");
        }
    }

    private void flag(Concern kind, String reason) {
        if (reason.isEmpty()) return;
        reasons.add(reason);
        if (kind.compareTo(concern) < 0) concern = kind;
    }

    /** In the order of the page. */
    enum Concern {
        FAILED,
        DOUBTFUL,
        UNUSUAL,
        NONE;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
