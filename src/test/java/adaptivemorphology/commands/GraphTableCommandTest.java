package adaptivemorphology.commands;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import adaptivemorphology.testing.Commands;
import ij.measure.ResultsTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GraphTableCommandTest {
    private static final String LABEL = "Graph Morphology on Table";

    private ResultsTable results;

    @BeforeEach
    void measureFiveCellsInARow() {
        results = ResultsTable.getResultsTable();
        results.reset();
        results.setValues("X", new double[] {0, 10, 21, 33, 46});
        results.setValues("Y", new double[5]);
        results.setValues("Area", new double[] {0.1, 0.1, 9, 0.3, 0.123456789012});
    }

    @AfterEach
    void clearResults() {
        results.reset();
    }

    private static double[] column(String options, String heading) {
        return Commands.run(LABEL, options, null).table().getColumn(heading);
    }

    @Test
    void addsAColumnToACopyOfTheResults() {
        double[] opened = column("scheme=Flat time=1 k=1", "Area opening");
        assertArrayEquals(new double[] {0.1, 0.1, 0.12345679, 0.12345679, 0.123456789012}, opened);
        assertEquals(3, results.getHeadings().length);
    }

    @Test
    void rowsWithoutAValueAreNobodysNeighbours() {
        results.setValue("Area", 1, Double.NaN);
        double[] dilated = column("operation=Dilation scheme=Flat time=1 k=1 output=D", "D");
        assertArrayEquals(new double[] {9, Double.NaN, 9, 9, 0.3}, dilated);
    }

    @Test
    void weighsByThePilotColumnOfAFile(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("cells.csv"), "u;Size;Type\n0;0;0\n0,5;10;6\n2;20;6\n");
        String options = "file=[" + file + "] coordinates=U value=size pilot=Type unit=2 weight=Inverse graph=Radius"
                + " tau=1 norm=Infinity time=1 operation=Dilation";
        assertArrayEquals(new double[] {5, 10, 20}, column(options, "Size dilation"));
    }

    @Test
    void amoebasStopAtLargeDifferences() {
        results.setValues("Area", new double[] {1, 3, 6, 50, 52});
        String options = "scheme=Amoeba k=1 hops=2 radius=4 unit=1 output=A operation=";
        assertArrayEquals(new double[] {2, 3, 4.5, 51, 51}, column(options + "Median", "A"));
        assertArrayEquals(new double[] {3, 3, 3, 51, 51}, column(options + "Median path=Max", "A"));
        assertArrayEquals(new double[] {2, 2, 6, 51, 51}, column(options + "Mean lambda=2", "A"));
        assertArrayEquals(new double[] {3, 6, 6, 52, 52}, column(options + "Dilation", "A"));
    }

    @Test
    void namesWhatItRefuses() {
        assertRefused("no column \"Z\". Its columns are: X, Y, Area", "coordinates=X,Y,Z");
        assertRefused("would replace an input", "output=area");
        assertRefused("operation cannot be \"Edges\"", "operation=Edges");
        assertRefused("needs scheme=Amoeba", "operation=Mean");
        assertRefused("tau must be above 0", "graph=Radius tau=0");
        results.setValue("Area", 1, "big");
        assertRefused("Row 2 has \"big\" in column \"Area\"", "");
        results.setLabel("Max", 4);
        assertRefused("looks like a summary", "");
        results.reset();
        assertRefused("The Results table is empty", "");
    }

    private static void assertRefused(String cause, String options) {
        String message = Commands.refusal(LABEL, options, null);
        assertTrue(message.contains(cause), message);
    }
}
