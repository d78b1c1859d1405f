package adaptivemorphology.table.internal;

import ij.measure.ResultsTable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads a table as spreadsheets save it. What could be read in two ways is refused, with its line. */
public final class CsvReader {
    private static final int MOST_ROWS_ABOVE_HEADER = 100;
    private static final int MOST_FURTHER_HEADERS = 3;

    private final List<String> needed;
    private final DecimalMark decimal;
    private List<String> headings;
    /** Stands just after the header. */
    private Records body;

    private CsvReader(List<String> needed, DecimalMark decimal) {
        this.needed = needed;
        this.decimal = decimal;
    }

    /** The needed columns must hold numbers. Their names also tell which row is the header. */
    public static ResultsTable read(Path file, List<String> needed, String encoding, DecimalMark decimal) {
        try {
            CsvReader reader = new CsvReader(needed, decimal);
            reader.findHeader(TextFiles.read(file, encoding));
            reader.skipFurtherHeaders();
            if (reader.hasRowNames()) reader.headings.add(0, "Row");
            return reader.fill(reader.survey());
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(file + ": " + e.getMessage(), e);
        }
    }

    /** Under any separator, the first row that names the most needed columns, and then has the most cells. */
    private void findHeader(String text) {
        long bestScore = -1;
        for (char separator : ",;\t ".toCharArray()) {
            Records records = new Records(text, separator);
            List<String> cells = records.next();
            for (int row = 0; row <= MOST_ROWS_ABOVE_HEADER && cells != null; row++, cells = records.next()) {
                long named = cells.stream().filter(this::isNeeded).distinct().count();
                // Headings may hold spaces, so a space must name more columns than any other separator.
                long score = named << 32 | (separator == ' ' ? 0 : cells.size());
                if (score <= bestScore) continue;
                bestScore = score;
                headings = cells;
                body = records.fork();
            }
        }
        if (headings == null) throw new IllegalArgumentException("The file is empty.");
    }

    /** TrackMate follows its header with rows of long names, short names and units in brackets. */
    private void skipFurtherHeaders() {
        Records records = body.fork();
        for (int row = 0; row < MOST_FURTHER_HEADERS; row++) {
            List<String> cells = records.next();
            if (cells == null || cells.stream().anyMatch(Notation.POINT::accepts)) return;
            if (cells.stream().allMatch(cell -> cell.matches("|\\(.*\\)"))) body = records.fork();
        }
    }

    /** R's write.table starts each row with a name of its own, and gives that column no heading. */
    private boolean hasRowNames() {
        Set<String> names = new HashSet<>();
        Records records = body.fork();
        for (List<String> cells = records.next(); cells != null; cells = records.next()) {
            if (filledWidth(cells) != headings.size() + 1 || !names.add(cells.get(0))) return false;
            // Between commas, a bare number could be the first half of one with a decimal comma.
            if (body.separator == ',' && !records.beganWithQuote() && Notation.POINT.accepts(cells.get(0)))
                return false;
        }
        return !names.isEmpty();
    }

    private boolean isNeeded(String heading) {
        return needed.stream().anyMatch(heading::equalsIgnoreCase);
    }

    private List<ColumnSurvey> survey() {
        Set<String> numeric =
                needed.stream().map(name -> Columns.find(name, headings)).collect(Collectors.toSet());
        List<ColumnSurvey> columns = new ArrayList<>();
        for (String heading : headings) columns.add(new ColumnSurvey(heading, numeric.contains(heading), decimal));
        Records records = body.fork();
        for (List<String> cells = records.next(); cells != null; cells = records.next()) {
            checkWidth(cells, records.line());
            for (int c = 0; c < Math.min(cells.size(), columns.size()); c++)
                columns.get(c).see(cells.get(c), records.line());
        }
        return columns;
    }

    private void checkWidth(List<String> cells, int line) {
        if (cells.size() >= filledWidth(headings) && filledWidth(cells) <= headings.size()) return;
        throw new IllegalArgumentException("Line " + line + " has " + cells.size() + " cells, but the header has "
                + headings.size() + ". Remove notes, and put cells that hold the separator in quotes.");
    }

    private static int filledWidth(List<String> cells) {
        int width = cells.size();
        while (cells.get(width - 1).isEmpty()) width--;
        return width;
    }

    private Notation[] notations(List<ColumnSurvey> columns) {
        Set<Notation> shown = EnumSet.noneOf(Notation.class);
        for (ColumnSurvey column : columns) shown.addAll(column.evidence());
        Set<Notation> expected = EnumSet.of(Notation.POINT);
        if (body.separator == ';' || shown.contains(Notation.COMMA)) expected.add(Notation.COMMA);
        return columns.stream().map(column -> column.notation(shown, expected)).toArray(Notation[]::new);
    }

    private ResultsTable fill(List<ColumnSurvey> columns) {
        Notation[] notations = notations(columns);
        CsvTable table = new CsvTable(body);
        int[] indices = new int[columns.size()];
        for (int c = 0; c < indices.length; c++) {
            indices[c] = columns.get(c).isBlank() ? -1 : table.getFreeColumn(freeHeading(table, c));
            if (indices[c] >= 0) table.places.put(table.getColumnHeading(indices[c]), c);
        }
        int row = 0;
        for (List<String> cells = body.next(); cells != null; cells = body.next(), row++) {
            for (int c = 0; c < indices.length; c++) {
                if (indices[c] < 0) continue;
                String cell = c < cells.size() ? cells.get(c) : "";
                double value = notations[c] == null ? Double.NaN : notations[c].value(cell);
                if (Double.isNaN(value)) table.setValue(indices[c], row, cell);
                else table.setValue(indices[c], row, value);
            }
        }
        if (row == 0) throw new IllegalArgumentException("There are no rows below the header.");
        return table;
    }

    /** ImageJ's tables need a heading for each column, and no two alike. */
    private String freeHeading(ResultsTable table, int column) {
        String wanted = headings.get(column).isEmpty() ? "C" + (column + 1) : headings.get(column);
        String heading = wanted;
        for (int n = 2; table.columnExists(heading); n++) heading = wanted + " (" + n + ")";
        return heading;
    }
}
