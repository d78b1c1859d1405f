package adaptivemorphology.batch.internal.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportPageTest {
    @TempDir
    private Path folder;

    private final List<Row> rows = new ArrayList<>();

    private void add(String name, String table, String... facts) throws IOException {
        Path file = Files.writeString(folder.resolve(name), table);
        Row start = new Row().put(Row.IMAGE, name).put(Row.TABLE, name);
        rows.addAll(Totals.of(start, IJ.createImage("", 1, 1, 1, 8), file, List.of(facts)));
    }

    private String page(JoinedTables tables) throws IOException {
        tables.writeObjects(folder.resolve("objects.csv"));
        tables.writeImages(folder.resolve("images.csv"));
        new ReportPage(tables, row -> "").write("plate", "run();", "", folder.resolve("index.html"));
        return Files.readString(folder.resolve("index.html"));
    }

    @Test
    void filamentsGiveTheirTotalLengthAndDirections() throws IOException {
        add(
                "a",
                "Length,Angle\n10,5\n20,95\n4,-85\n",
                "Summary: Slice = 1; Ends = 2; Directions = 10" + " 0".repeat(17),
                "Summary: Slice = 2; Ends = 4; Directions = 0 24" + " 0".repeat(16));
        add("b", "Length,Width,Angle\n7,2,180\n", "Summary: Directions = 7" + " 0".repeat(17));
        JoinedTables tables = new JoinedTables(rows, folder);
        String page = page(tables);
        assertTrue(page.contains("total length 41 pixel") && page.contains("Length by direction"));
        assertEquals("34", rows.get(0).get("Total Length"));
        assertEquals("6", rows.get(0).get("Ends"));
        // The rose of all, then those of the two images.
        assertEquals(
                List.of("17", "10", "7"),
                Pattern.compile("(\\d+) from 0° on")
                        .matcher(page)
                        .results()
                        .map(found -> found.group(1))
                        .toList());
        assertEquals(
                List.of("Image,Length,Width,Angle,Unit", "a,10,,5,pixel"),
                Files.readAllLines(folder.resolve("objects.csv")).subList(0, 2));
    }

    @Test
    void theDoubtfulAndTheOutliersComeFirst() throws IOException {
        for (int i = 0; i < 6; i++) add("usual" + i, "Area\n" + "50\n".repeat(20 + i));
        add("w-crowded", "Area\n" + "50\n".repeat(90));
        add("x-large", "Area\n" + "200\n".repeat(21));
        add(
                "y-doubt",
                "Area\n" + "50\n".repeat(21),
                "Summary: Slice = 1; Total gaps = 1; Doubt = Blurred; a = 1.",
                "Summary: Slice = 2; Total gaps = 2",
                "Note: Unsure: Blurred; a = 1.");
        String page = page(new JoinedTables(rows, folder));
        List<String> order = Pattern.compile("<figcaption><b>(.*?)<")
                .matcher(page)
                .results()
                .map(found -> found.group(1))
                .toList();
        assertEquals(List.of("y-doubt", "w-crowded", "x-large", "usual0"), order.subList(0, 4));
        assertEquals(
                "y-doubt,21,1050,50,pixel,3,\"Blurred; a = 1.\",,",
                Files.readAllLines(folder.resolve("images.csv")).get(9));
    }
}
