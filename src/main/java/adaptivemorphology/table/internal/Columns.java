package adaptivemorphology.table.internal;

import ij.measure.ResultsTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Numeric columns of ImageJ's tables, by the names that users type. */
public final class Columns {
    private static final Pattern SUMMARY = Pattern.compile("(?i)(grand )?totals?:?|sum|mean|average|max");

    private Columns() {}

    /** The heading with that name; letter case matters only where it tells two headings apart. */
    public static String find(String name, List<String> headings) {
        List<String> found = headings.stream().filter(name::equals).collect(Collectors.toList());
        if (found.isEmpty()) headings.stream().filter(name::equalsIgnoreCase).forEach(found::add);
        if (found.size() == 1) return found.get(0);
        throw new IllegalArgumentException("The table has " + (found.isEmpty() ? "no" : "more than one") + " column \""
                + name + "\". Its columns are: " + String.join(", ", headings) + ".");
    }

    /** A copy of the column, with NaN where a value is missing. Refuses text. */
    public static double[] numbers(ResultsTable table, String name) {
        String heading = find(name, Arrays.asList(table.getHeadings()));
        int column = table.getColumnIndex(heading);
        if (column == ResultsTable.COLUMN_NOT_FOUND) {
            throw new IllegalArgumentException("Column \"" + heading + "\" holds labels, not numbers.");
        }
        double[] values = table.getColumnAsDoubles(column);
        for (int row = 0; row < values.length; row++) {
            if (!Double.isNaN(values[row])) continue;
            String cell = Records.trim(table.getStringValue(column, row));
            if (!Notation.isMissing(cell) && !Notation.POINT.accepts(cell)) {
                throw new IllegalArgumentException("Row " + (row + 1) + " has \"" + cell + "\" in column \"" + heading
                        + "\", which is not a number.");
            }
            values[row] = Notation.POINT.value(cell);
        }
        return values;
    }

    /** Refuses a table that ends in a row of totals, or in those of Results > Summarize: they are not points. */
    public static void refuseSummary(ResultsTable table) {
        int last = table.size() - 1;
        List<String> cells = new ArrayList<>();
        if (table.getLabel(last) != null) cells.add(table.getLabel(last));
        for (int column = 0; column <= table.getLastColumn(); column++) {
            if (table.columnExists(column)) cells.add(table.getStringValue(column, last));
        }
        for (String cell : cells) {
            if (cell == null || !SUMMARY.matcher(cell).matches()) continue;
            throw new IllegalArgumentException("The last row, \"" + cell + "\", looks like a summary, not a point."
                    + " Delete the summary rows, or rename this one.");
        }
    }
}
