package adaptivemorphology.table.internal;

import ij.measure.ResultsTable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A table that remembers its file's text, so that numbers can be written back as they were spelled. */
final class CsvTable extends ResultsTable {
    /** Stands just after the header. */
    final Records body;
    /** By heading, the place of a column's cells in the file's rows. */
    final Map<String, Integer> places = new HashMap<>();

    CsvTable(Records body) {
        this.body = body.fork();
    }

    /** The row's cell in that column if it is a plain spelling of the value; else null. */
    String spelling(List<String> row, String heading, double value) {
        Integer place = places.get(heading);
        if (row == null || place == null || place >= row.size()) return null;
        String cell = row.get(place);
        boolean readable = Notation.isMissing(cell) || Notation.POINT.isPlain(cell);
        return readable && Notation.POINT.value(cell) == value ? cell : null;
    }
}
