package adaptivemorphology.table.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.measure.ResultsTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CsvReaderTest {
    private static final String PLAIN = "Name,X,Area\nä,1.5,1200.25\nb,-2,30\n";

    @TempDir
    Path folder;

    private ResultsTable read(byte[] bytes, String encoding, DecimalMark decimal) throws IOException {
        return CsvReader.read(Files.write(folder.resolve("t.csv"), bytes), List.of("X", "Area"), encoding, decimal);
    }

    private ResultsTable read(String text) throws IOException {
        return read(text.getBytes(UTF_8), "UTF-8", DecimalMark.AUTO);
    }

    private static void assertPlain(ResultsTable table) {
        assertEquals(3, table.getHeadings().length);
        assertEquals("ä", table.getStringValue(0, 0));
        assertArrayEquals(new double[] {1.5, -2}, Columns.numbers(table, "X"));
        assertArrayEquals(new double[] {1200.25, 30}, Columns.numbers(table, "Area"));
    }

    @Test
    void readsWhatSpreadsheetsWrite() throws IOException {
        for (String text : List.of(
                PLAIN,
                "\ufeff" + PLAIN.replace("\n", "\r\n"),
                PLAIN.replace("\n", "\r").trim(),
                PLAIN.replace(',', '\t'),
                "sep=;\n" + PLAIN.replace(',', ';').replace('.', ','),
                "Cells, day 3\n\n" + PLAIN.replace("\n", ",\n \n,,\n"),
                PLAIN.replace("X,Area", " x , \"AREA\"").replace("1200.25", "\"1,200.25\""),
                "Name;X;Area\nä;1,5;1.200,25\nb;-2E0;30",
                "Name;X;Area\nä;1,500;1\u00a0200,250\nb;-2,000;+30")) {
            assertPlain(read(text));
        }
        assertPlain(read(PLAIN.getBytes(UTF_16), "UTF-8", DecimalMark.AUTO));
        assertPlain(read(PLAIN.getBytes(UTF_16LE), "UTF-8", DecimalMark.AUTO));
        assertPlain(read(PLAIN.getBytes(ISO_8859_1), "windows-1252", DecimalMark.AUTO));
    }

    @Test
    void readsWhatTrackMateAndRWrite() throws IOException {
        assertPlain(
                read(PLAIN.replace("Area\n", "Area\nName,Position X,Spot area\nName,X,Area\n,(micron),(micron^2)\n")));
        for (String separator : List.of(" ", "\t", ",")) {
            ResultsTable table = read("\"X\" \"Area\"\n\"1\" 1.5 NA\n\"2\" -2 30\n".replace(" ", separator));
            assertArrayEquals(new String[] {"Row", "X", "Area"}, table.getHeadings());
            assertArrayEquals(new double[] {1.5, -2}, Columns.numbers(table, "X"));
        }
        assertRefused("Line 2 has 3 cells", "X,Area\n1,5,2\n2,5,3");
    }

    @Test
    void keepsOtherColumnsAsTheyAre() throws IOException {
        ResultsTable table = read(" ,Well,X,Area,Note,Note\n1,007,1,,\"a, \"\"b\"\"\",2.5\n2,8,NA,4,c,3\n");
        assertArrayEquals(new String[] {"C1", "Well", "X", "Area", "Note", "Note (2)"}, table.getHeadings());
        assertEquals("007", table.getStringValue("Well", 0));
        assertEquals("a, \"b\"", table.getStringValue("Note", 0));
        assertEquals(2.5, table.getValue("Note (2)", 0));
        assertArrayEquals(new double[] {Double.NaN, 4}, Columns.numbers(table, "Area"));
    }

    @Test
    void asksWhereAMarkCouldMeanTwoThings() throws IOException {
        assertEquals(1.234, read("X,Area\n1,1.234").getValue("Area", 0));
        assertEquals(1.234, read("X;Area\n1;1,234").getValue("Area", 0));
        assertRefused("Line 2 has \"1.234\" in column \"Area\", where the mark", "X;Area\n0,5;1.234");
        String text = "X,Area\n1,\"1,234\"";
        assertRefused("Give decimal=Point or decimal=Comma", text);
        assertEquals(
                1234, read(text.getBytes(UTF_8), "UTF-8", DecimalMark.POINT).getValue("Area", 0));
        assertEquals(
                1.234, read(text.getBytes(UTF_8), "UTF-8", DecimalMark.COMMA).getValue("Area", 0));
    }

    @Test
    void namesWhatItRefuses() {
        assertRefused("t.csv: The file is empty", "");
        assertRefused("no rows below the header", "X,Area\n");
        assertRefused("no column \"Area\". Its columns are: X, Size.", "X;Size\n1;2");
        assertRefused("more than one column \"X\"", "X,X,Area\n1,2,3");
        assertRefused(
                "Line 4 has \"12d\" in column \"X\", which is not a number", "X,Area,N\r\n1,2,\"a\nb\"\r\n12d,3,c");
        assertRefused("Line 3 has \"2,5\" in column \"X\", whose decimal mark", "X;Area\n1.5;2\n2,5;3");
        assertRefused("Line 2 has 4 cells, but the header has 2", "X,Area\n1,5,2,5");
        assertRefused("Line 3 has 1 cells", "X,Area\n1,2\n3");
        assertRefused("workbook", "PK\3\4");
        byte[] legacy = PLAIN.getBytes(ISO_8859_1);
        String message = assertThrows(IllegalArgumentException.class, () -> read(legacy, "UTF-8", DecimalMark.AUTO))
                .getMessage();
        assertTrue(message.contains("Line 2 is not UTF-8"), message);
    }

    private void assertRefused(String cause, String text) {
        String message =
                assertThrows(IllegalArgumentException.class, () -> read(text)).getMessage();
        assertTrue(message.contains(cause), message);
    }
}
