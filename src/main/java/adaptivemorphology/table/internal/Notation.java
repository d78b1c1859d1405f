package adaptivemorphology.table.internal;

import java.util.Locale;
import java.util.regex.Pattern;

/** One way to write numbers, with or without marks between the thousands. */
enum Notation {
    POINT('.', ','),
    COMMA(',', '.');

    private static final Pattern MISSING = Pattern.compile("(?i)|nan|na|#?n/a|[+-]?inf(inity)?");

    final char mark;
    private final Pattern grouped;
    private final Pattern groupMark;

    Notation(char mark, char thousands) {
        this.mark = mark;
        groupMark = Pattern.compile("[" + thousands + "'\u2019 \u00a0\u202f]");
        grouped = Pattern.compile("[+-]?[1-9]\\d{0,2}(" + groupMark + "\\d{3})+([" + mark + "]\\d*)?");
    }

    /** Whether the cell says that there is no value. An infinite one counts as none. */
    static boolean isMissing(String cell) {
        boolean endsInDigit = !cell.isEmpty() && isDigit(cell.charAt(cell.length() - 1));
        return !endsInDigit && MISSING.matcher(cell).matches();
    }

    boolean accepts(String cell) {
        return isPlain(cell) || grouped.matcher(cell).matches();
    }

    /** The value of a cell that is accepted or missing. */
    double value(String cell) {
        if (isMissing(cell)) return missingValue(cell);
        String plain = isPlain(cell) ? cell : groupMark.matcher(cell).replaceAll("");
        return Double.parseDouble(plain.replace(mark, '.'));
    }

    private static double missingValue(String cell) {
        if (!cell.toLowerCase(Locale.ROOT).contains("inf")) return Double.NaN;
        return cell.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }

    /** Sign, digits, decimal mark, digits, exponent. Scanned by hand, since nearly all cells pass through here. */
    boolean isPlain(String cell) {
        int start = afterSign(cell, 0);
        int end = afterDigits(cell, start);
        int digits = end - start;
        if (end < cell.length() && cell.charAt(end) == mark) {
            end = afterDigits(cell, end + 1);
            digits = end - start - 1;
        }
        if (digits == 0 || end == cell.length()) return digits > 0;
        int exponent = afterSign(cell, end + 1);
        return "eE".indexOf(cell.charAt(end)) >= 0
                && exponent < cell.length()
                && afterDigits(cell, exponent) == cell.length();
    }

    private static int afterSign(String cell, int from) {
        return cell.startsWith("-", from) || cell.startsWith("+", from) ? from + 1 : from;
    }

    private static int afterDigits(String cell, int from) {
        int end = from;
        while (end < cell.length() && isDigit(cell.charAt(end))) end++;
        return end;
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
