package adaptivemorphology.table.internal;

import adaptivemorphology.adapter.internal.Tables;
import adaptivemorphology.core.internal.settings.Names;
import adaptivemorphology.core.internal.threads.Job;
import ij.measure.ResultsTable;
import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Writes UTF-8, commas and decimal points, with all digits: ImageJ's own writer rounds. */
public final class CsvWriter {
    private CsvWriter() {}

    public static void write(ResultsTable table, Path file) throws IOException {
        write(
                Arrays.asList(table.getHeadings()),
                Tables.rows(table),
                table instanceof CsvTable ? (CsvTable) table : null,
                file);
    }

    /** A cell that a row lacks stays empty. */
    public static void write(List<String> headings, List<Map<String, Object>> rows, Path file) throws IOException {
        write(headings, rows, null, file);
    }

    private static void write(List<String> headings, List<Map<String, Object>> rows, CsvTable origin, Path file)
            throws IOException {
        Records originalRows = origin == null ? null : origin.body.fork();
        try (BufferedWriter out = Files.newBufferedWriter(file)) {
            StringJoiner line = newLine();
            for (String heading : headings) line.add(text(heading));
            out.write(line.toString());
            for (Map<String, Object> row : rows) {
                Job.checkpoint();
                List<String> original = origin == null ? null : originalRows.next();
                line = newLine();
                for (String heading : headings) {
                    Object cell = row.getOrDefault(heading, "");
                    line.add(
                            cell instanceof Number
                                    ? number(((Number) cell).doubleValue(), origin, original, heading)
                                    : text(String.valueOf(cell)));
                }
                out.write(line.toString());
            }
        }
    }

    private static StringJoiner newLine() {
        return new StringJoiner(",", "", "\n");
    }

    private static String number(double value, CsvTable origin, List<String> original, String heading) {
        String spelled = origin == null ? null : origin.spelling(original, heading, value);
        return spelled == null ? Names.of(value) : spelled;
    }

    /** The text as a cell. */
    public static String text(String cell) {
        String safe = Formulas.guarded(cell);
        boolean plain = safe.chars().noneMatch(c -> ",;\t\"\n\r".indexOf(c) >= 0);
        return plain ? safe : '"' + safe.replace("\"", "\"\"") + '"';
    }
}
