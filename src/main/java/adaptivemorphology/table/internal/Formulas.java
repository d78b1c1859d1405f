package adaptivemorphology.table.internal;

/** Keeps spreadsheets from evaluating text, by the apostrophe that they use for it themselves. */
final class Formulas {
    private Formulas() {}

    static String guarded(String cell) {
        return looksLikeOne(cell) ? "'" + cell : cell;
    }

    static String unguarded(String cell) {
        return cell.startsWith("'") && looksLikeOne(cell.substring(1)) ? cell.substring(1) : cell;
    }

    private static boolean looksLikeOne(String cell) {
        String text = Records.trim(cell);
        return !text.isEmpty() && "=+-@".indexOf(text.charAt(0)) >= 0 && !Notation.POINT.isPlain(text);
    }
}
