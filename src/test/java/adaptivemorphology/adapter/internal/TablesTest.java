package adaptivemorphology.adapter.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import ij.measure.ResultsTable;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TablesTest {
    @Test
    void aCellThatWasNotMeasuredIsNoZero() {
        ResultsTable table = new ResultsTable();
        table.setDefaultHeadings();
        Tables.append(List.of(Map.of("Image", "a", "Area", 5)), table);
        Tables.append(List.of(Map.of("Image", "b", "Length", 7, "Mean", 3, "Unit", "mm")), table);
        assertArrayEquals(new double[] {5, Double.NaN}, table.getColumn("Area"));
        assertArrayEquals(new double[] {Double.NaN, 7}, table.getColumn("Length"));
        assertArrayEquals(new double[] {Double.NaN, 3}, table.getColumn("Mean"));
        assertEquals(List.of("a", "mm"), List.of(table.getStringValue("Image", 0), table.getStringValue("Unit", 1)));
    }
}
