package adaptivemorphology.table.internal;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import java.util.regex.Pattern;

/** What the cells of one CSV column show about how to read it. */
final class ColumnSurvey {
    /** Codes such as 007 or the well 1E3, and whole numbers too long for a double, would not survive as numbers. */
    private static final Pattern CODE = Pattern.compile("0\\d+|\\d+E\\d+|\\d{16,}");

    private final String heading;
    private final boolean needed;
    /** The notations that fit every cell so far. */
    private final Set<Notation> fitting = EnumSet.allOf(Notation.class);
    /** The notations whose decimal mark occurs. */
    private final Set<Notation> marks = EnumSet.noneOf(Notation.class);

    private String firstMarked;
    private boolean empty = true;

    /** A column that is needed must hold numbers; any other may turn out to be text. */
    ColumnSurvey(String heading, boolean needed, DecimalMark decimal) {
        this.heading = heading;
        this.needed = needed;
        if (decimal != DecimalMark.AUTO) fitting.retainAll(EnumSet.of(Notation.valueOf(decimal.name())));
    }

    void see(String cell, int line) {
        empty &= cell.isEmpty();
        if (fitting.isEmpty() || Notation.isMissing(cell)) return;
        fitting.removeIf(notation -> !notation.accepts(cell));
        if (!needed && isCode(cell)) fitting.clear();
        if (needed && fitting.isEmpty()) throw refusal(cell, line);
        for (Notation notation : Notation.values()) {
            if (cell.indexOf(notation.mark) >= 0) marks.add(notation);
        }
        if (firstMarked == null && !marks.isEmpty()) firstMarked = place(cell, line);
    }

    private IllegalArgumentException refusal(String cell, int line) {
        boolean otherNotation = Notation.POINT.accepts(cell) || Notation.COMMA.accepts(cell);
        return new IllegalArgumentException(place(cell, line)
                + (otherNotation ? ", whose decimal mark is not that of the column." : ", which is not a number."));
    }

    private static boolean isCode(String cell) {
        return (cell.charAt(0) == '0' || cell.length() > 15 || cell.indexOf('E') > 0)
                && CODE.matcher(cell).matches();
    }

    private String place(String cell, int line) {
        return "Line " + line + " has \"" + cell + "\" in column \"" + heading + "\"";
    }

    /** True if there is neither a heading nor a value, as after a separator at the end of each line. */
    boolean isBlank() {
        return empty && heading.isEmpty();
    }

    /** The only notation that fits, if there is just one; else nothing. */
    Set<Notation> evidence() {
        return fitting.size() == 1 ? fitting : Collections.emptySet();
    }

    /**
     * How to read the column; null for text. Where all cells are like 1.234 or 1,234, the mark is a decimal one if
     * the file expects that mark and no column shows the other.
     */
    Notation notation(Set<Notation> shown, Set<Notation> expected) {
        if (fitting.isEmpty()) return null;
        if (fitting.size() == 1 || marks.isEmpty()) return fitting.iterator().next();
        if (marks.size() == 1 && marks.containsAll(shown) && expected.containsAll(marks))
            return marks.iterator().next();
        if (!needed) return null;
        throw new IllegalArgumentException(firstMarked
                + ", where the mark may be a decimal one or part thousands. Give decimal=Point or decimal=Comma.");
    }
}
