package adaptivemorphology.adapter.internal;

import ij.measure.ResultsTable;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;

/** Converts between ImageJ's tables and rows that map headings to numbers and texts. */
public final class Tables {
    private static final String LABEL = "Label";

    private Tables() {}

    public static void append(List<Map<String, Object>> rows, ResultsTable table) {
        // Measure empties a Results table that lacks ImageJ's own, hidden headings.
        if (table.size() == 0 && table == ResultsTable.getResultsTable()) {
            table.reset();
            table.setDefaultHeadings();
        }
        int first = table.size();
        Set<String> before = headingsOf(table);
        Set<String> given = new HashSet<>();
        for (Map<String, Object> row : rows) {
            table.incrementCounter();
            given.addAll(row.keySet());
            row.forEach((heading, value) -> {
                if (value instanceof Number) table.addValue(heading, ((Number) value).doubleValue());
                else table.addValue(heading, value.toString());
            });
        }
        // ImageJ would fill the cells that nobody has measured with 0.
        for (String heading : headingsOf(table)) {
            if (!before.contains(heading)) blank(table, heading, 0, first);
            if (!given.contains(heading)) blank(table, heading, first, table.size());
        }
    }

    private static Set<String> headingsOf(ResultsTable table) {
        return new HashSet<>(Arrays.asList(table.getHeadings()));
    }

    private static void blank(ResultsTable table, String heading, int from, int to) {
        int column = table.getColumnIndex(heading);
        if (column == ResultsTable.COLUMN_NOT_FOUND) return;
        for (int row = from; row < to; row++) table.setValue(column, row, Double.NaN);
    }

    /** A view that makes each row when it is asked for: a table may have millions. */
    public static List<Map<String, Object>> rows(ResultsTable table) {
        return rows(
                table.size(),
                Collections.emptyMap(),
                Arrays.asList(table.getHeadings()),
                (index, heading) -> cell(table, heading, index));
    }

    /** The same for rows that all start with the same cells. */
    static List<Map<String, Object>> rows(
            int count, Map<String, Object> start, List<String> headings, BiFunction<Integer, String, Object> cell) {
        return new AbstractList<Map<String, Object>>() {
            @Override
            public Map<String, Object> get(int index) {
                Map<String, Object> row = new LinkedHashMap<>(start);
                for (String heading : headings) row.put(heading, cell.apply(index, heading));
                return row;
            }

            @Override
            public int size() {
                return count;
            }
        };
    }

    private static Object cell(ResultsTable table, String heading, int row) {
        int column = table.getColumnIndex(heading);
        if (column == ResultsTable.COLUMN_NOT_FOUND && heading.equals(LABEL)) {
            return table.getLabel(row) == null ? "" : table.getLabel(row);
        }
        double number = table.getValueAsDouble(column, row);
        return Double.isNaN(number) ? table.getStringValue(column, row) : (Object) number;
    }
}
