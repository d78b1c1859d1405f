package adaptivemorphology.table.internal;

import adaptivemorphology.core.internal.threads.Job;
import java.util.ArrayList;
import java.util.List;

/** Walks through the rows of CSV text, skipping blank ones. Cells are trimmed, and may be quoted as in RFC 4180. */
final class Records {
    final char separator;

    private final String text;
    private int position;
    private int currentLine = 1;
    private int firstLine;
    private int rowStart;

    Records(String text, char separator) {
        this.text = text;
        this.separator = separator;
    }

    /** Another walk from where this one is. */
    Records fork() {
        Records fork = new Records(text, separator);
        fork.position = position;
        fork.currentLine = currentLine;
        return fork;
    }

    /** The line on which the last row began, from 1. */
    int line() {
        return firstLine;
    }

    boolean beganWithQuote() {
        return text.startsWith("\"", rowStart);
    }

    /** Null at the end. */
    List<String> next() {
        while (position < text.length()) {
            Job.checkpoint();
            firstLine = currentLine;
            rowStart = position;
            List<String> cells = new ArrayList<>();
            do {
                cells.add(cell());
            } while (position < text.length() && take() == separator);
            if (text.startsWith("\r\n", position - 1)) take();
            for (String cell : cells) {
                if (!cell.isEmpty()) return cells;
            }
        }
        return null;
    }

    private String cell() {
        while (text.startsWith(" ", position)) position++;
        String quoted = text.startsWith("\"", position) ? quoted() : "";
        int start = position;
        while (position < text.length() && !endsCell(text.charAt(position))) position++;
        String rest = text.substring(start, position);
        return Formulas.unguarded(trim(quoted.isEmpty() ? rest : quoted + rest));
    }

    /** A quote that is never closed is left as text. */
    private String quoted() {
        int start = position + 1;
        int end = text.indexOf('"', start);
        while (end >= 0 && text.startsWith("\"\"", end)) end = text.indexOf('"', end + 2);
        if (end < 0) return "";
        while (position <= end) take();
        return text.substring(start, end).replace("\"\"", "\"");
    }

    private boolean endsCell(char c) {
        return c == separator || c == '\n' || c == '\r';
    }

    private char take() {
        char c = text.charAt(position++);
        if (c == '\n' || c == '\r' && !text.startsWith("\n", position)) currentLine++;
        return c;
    }

    /** Also drops no-break spaces. */
    static String trim(String cell) {
        int from = 0;
        int to = cell.length();
        while (from < to && isSpace(cell.charAt(from))) from++;
        while (from < to && isSpace(cell.charAt(to - 1))) to--;
        return cell.substring(from, to);
    }

    private static boolean isSpace(char c) {
        return c <= ' ' || Character.isSpaceChar(c);
    }
}
