package adaptivemorphology.table.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import ij.measure.ResultsTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CsvWriterTest {
    @TempDir
    Path folder;

    private ResultsTable read(String text) throws IOException {
        return CsvReader.read(
                Files.writeString(folder.resolve("in.csv"), text), List.of("X"), "UTF-8", DecimalMark.AUTO);
    }

    private String written(ResultsTable table) throws IOException {
        CsvWriter.write(table, folder.resolve("out.csv"));
        return Files.readString(folder.resolve("out.csv"));
    }

    @Test
    void columnsPassThroughAsTheyWereSpelled() throws IOException {
        String text = "Well,X,Empty,Dose,Gap\n1E3,-1.50,,1.10,NA\n2E10,2,,1e-3,\n3E1,,,+4,-inf\n";
        assertEquals(text, written(read(text)));
        assertEquals(1.1, read(text).getValue("Dose", 0));
        assertEquals("1E3", read(text).getStringValue("Well", 0));
    }

    @Test
    void newValuesAndOtherNotationsGetDecimalPoints() throws IOException {
        ResultsTable table = read("X;A;B\n1,5;1.200;7\n2;3,5;NA\n");
        table.setValues("B", new double[] {-8, 9});
        assertEquals("X,A,B\n1.5,1200,-8\n2,3.5,9\n", written(table));
    }

    @Test
    void textIsNeverAFormulaAndNumbersStayNumbers() throws IOException {
        String guarded = "'@Name,X\n'=1+1,-1\n'-ctrl,2\n'+a,3\n-5,4\n\"a;=b\",5\n";
        assertEquals(guarded, written(read(guarded.replace("'", ""))));
        assertEquals(guarded, written(read(guarded)));
        assertEquals("-ctrl", read(guarded).getStringValue("@Name", 1));
    }
}
