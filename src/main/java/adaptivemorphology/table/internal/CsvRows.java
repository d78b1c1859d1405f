package adaptivemorphology.table.internal;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Reads a table that {@link CsvWriter} has written, a row at a time, so that it may have any length. Cells keep their
 * spelling, with quotes and apostrophes, and can be written again as they are.
 */
public final class CsvRows implements Closeable {
    /** Empty if the file is. */
    public final List<String> header;

    private final BufferedReader in;

    public CsvRows(Path file) throws IOException {
        in = new BufferedReader(new InputStreamReader(Files.newInputStream(file), StandardCharsets.UTF_8));
        List<String> first = next();
        header = first == null ? Collections.emptyList() : first;
    }

    /** Null at the end. */
    public List<String> next() throws IOException {
        String line = in.readLine();
        if (line == null) return null;
        List<String> cells = new ArrayList<>();
        int start = 0;
        boolean quoted = false;
        for (int i = 0; i < line.length(); i++) {
            quoted ^= line.charAt(i) == '"';
            if (!quoted && line.charAt(i) == ',') {
                cells.add(line.substring(start, i));
                start = i + 1;
            }
            String more = quoted && i + 1 == line.length() ? in.readLine() : null;
            if (more != null) line += "\n" + more;
        }
        cells.add(line.substring(start));
        return cells;
    }

    /** The text that a cell stands for. */
    public static String text(String cell) {
        boolean quoted = cell.length() > 1 && cell.startsWith("\"");
        return Formulas.unguarded(quoted ? cell.substring(1, cell.length() - 1).replace("\"\"", "\"") : cell);
    }

    /** NaN if the cell is null, empty or text. */
    public static double number(String cell) {
        return cell != null && Notation.POINT.isPlain(cell) ? Double.parseDouble(cell) : Double.NaN;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
