package adaptivemorphology.batch.internal.report;

import adaptivemorphology.core.internal.settings.Names;
import adaptivemorphology.table.internal.CsvRows;
import adaptivemorphology.table.internal.CsvWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the report knows of one image or frame: its row of images.csv, and under headings that start with # what the
 * report needs besides.
 */
public final class Row {
    public static final String IMAGE = "Image";
    public static final String SERIES = "Series";
    public static final String FAILURE = "Failure";
    public static final String UNIT = "Unit";
    /** The path of the image's own table, from the output folder. */
    public static final String TABLE = "#Table";

    public static final String PICTURE = "#Picture";
    /** The fingerprint of the options and the version. */
    public static final String RUN = "#Run";
    /** The fingerprint of the results that the row was made from. */
    public static final String RESULTS = "#Results";

    static final String FRAME = "Frame";
    static final String COUNT = "Count";
    static final String DOUBT = "Doubt";
    static final String NOTE = "Note";
    /** The columns that tell an object's size. The first that a table has is the one that is plotted. */
    static final List<String> SIZES = Arrays.asList("Length", "Volume", "Area");

    final Map<String, String> cells = new LinkedHashMap<>();

    public Row put(String heading, String text) {
        cells.put(heading, text);
        return this;
    }

    /** Sums are rounded to ten digits, which hides the noise of their last bits. */
    Row put(String heading, double number) {
        return put(
                heading,
                Double.isFinite(number) ? Names.of(new BigDecimal(number, new MathContext(10)).doubleValue()) : "");
    }

    /** Empty if there is no such cell. */
    public String get(String heading) {
        return cells.getOrDefault(heading, "");
    }

    double number(String heading) {
        return CsvRows.number(get(heading));
    }

    Row copy() {
        Row copy = new Row();
        copy.cells.putAll(cells);
        return copy;
    }

    /** Those of all the rows, each after the one that it follows in its own row. */
    static List<String> headings(Stream<? extends Collection<String>> rows) {
        List<String> all = new ArrayList<>();
        rows.forEachOrdered(headings -> {
            int at = 0;
            for (String heading : headings) {
                if (!all.contains(heading)) all.add(at, heading);
                at = all.indexOf(heading) + 1;
            }
        });
        return all;
    }

    public static void write(List<Row> rows, Path file) throws IOException {
        write(rows, headings(rows.stream().map(row -> row.cells.keySet())), file);
    }

    static void write(List<Row> rows, List<String> headings, Path file) throws IOException {
        try (BufferedWriter out = Files.newBufferedWriter(file)) {
            out.write(line(headings.stream()));
            for (Row row : rows) out.write(line(headings.stream().map(row::get)));
        }
    }

    private static String line(Stream<String> texts) {
        return texts.map(CsvWriter::text).collect(Collectors.joining(",", "", "\n"));
    }

    public static List<Row> read(Path file) throws IOException {
        List<Row> rows = new ArrayList<>();
        try (CsvRows table = new CsvRows(file)) {
            for (List<String> cells; (cells = table.next()) != null; ) {
                Row row = new Row();
                for (int i = 0; i < Math.min(cells.size(), table.header.size()); i++)
                    row.put(CsvRows.text(table.header.get(i)), CsvRows.text(cells.get(i)));
                rows.add(row);
            }
        }
        return rows;
    }

    /** For a report of more images than memory holds pictures. */
    public Row withoutPicture() {
        cells.remove(PICTURE);
        return this;
    }
}
