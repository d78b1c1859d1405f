package adaptivemorphology.adapter.internal;

import ij.measure.ResultsTable;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
        for (Map<String, Object> row : rows) {
            table.incrementCounter();
            row.forEach((heading, value) -> {
                if (value instanceof Number) table.addValue(heading, ((Number) value).doubleValue());
                else table.addValue(heading, value.toString());
            });
        }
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
