package adaptivemorphology.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** With no display, tables and the ROI Manager give the figures that they give in ImageJ's windows. */
class HeadlessTablesIT {
    private static final String THREE_SQUARES = """
            newImage("squares", "8-bit black", 64, 64, 1);
            setColor(255); fillRect(2, 2, 5, 5); fillRect(20, 20, 10, 10); fillRect(40, 5, 3, 3);
            setThreshold(128, 255);
            run("Set Measurements...", "area redirect=None decimal=0");
            function tell(value) { print("=" + value); }
            """;

    @TempDir
    Path folder;

    private Launch launch(String code) throws IOException, InterruptedException {
        Files.writeString(folder.resolve("test.ijm"), THREE_SQUARES + code);
        return Launch.in(folder, "macro", "test.ijm", folder + "/");
    }

    private String told(String code) throws IOException, InterruptedException {
        return launch(code)
                .succeeded()
                .lines()
                .filter(line -> line.startsWith("="))
                .map(line -> line.substring(1))
                .collect(Collectors.joining(" "));
    }

    @Test
    void measurementsAddUp() throws IOException, InterruptedException {
        assertEquals("3 5 8 9 9 3 0 2", told("""
                run("Measure"); run("Measure"); run("Measure"); tell(nResults);
                makeLine(1, 1, 9, 9); run("Measure"); makePoint(3, 3); run("Measure"); tell(nResults);
                run("Select None"); run("Analyze Particles...", "display"); tell(nResults);
                run("Measure"); tell(nResults);
                run("Analyze Particles...", "summarize"); tell(nResults);
                run("Analyze Particles...", "display clear"); tell(nResults);
                close("Results"); tell(nResults);
                for (i = 0; i < 2; i++) run("Find Maxima...", "prominence=10 output=Count");
                tell(nResults);
                """));
    }

    @Test
    void measureKeepsTheRowsOfOurCommands() throws IOException, InterruptedException {
        assertEquals("3 4 4096", told("""
                for (i = 0; i < 2; i++) { selectImage("squares"); run("Flat Zones..."); }
                run("Measure"); tell(nResults); tell(getResult("Flat zones", 1)); tell(getResult("Area", 2));
                """));
    }

    @Test
    void tablesHaveNames() throws IOException, InterruptedException {
        assertEquals("0 1 0 6 6", told("""
                for (i = 0; i < 2; i++) run("Analyze Particles...", "display summarize");
                selectWindow("Summary"); saveAs("Results", getArgument() + "summary.csv"); run("Close");
                tell(isOpen("Summary")); tell(nImages);
                Table.rename("Results", "Old"); tell(nResults); tell(Table.size("Old"));
                Table.create("Mine"); Table.set("a", 0, 6); tell(Table.get("a", 0, "Mine"));
                """));
        assertLinesMatch(
                List.of("Slice,Count,.*", "squares,3,134,.*", "squares,3,134,.*"),
                Files.readAllLines(folder.resolve("summary.csv")));
    }

    @Test
    void theRoiManagerWorks() throws IOException, InterruptedException {
        assertEquals("3 9 64 4 two 34 0", told("""
                run("Analyze Particles...", "add"); tell(roiManager("count"));
                makeRectangle(0, 0, 8, 8); roiManager("add");
                roiManager("select", 1); tell(getValue("Area")); roiManager("rename", "two");
                run("Clear Results"); roiManager("deselect"); roiManager("measure"); tell(getResult("Area", 3));
                roiManager("save", getArgument() + "r.zip"); roiManager("reset");
                roiManager("open", getArgument() + "r.zip");
                tell(roiManager("count")); print("=" + RoiManager.getName(1));
                roiManager("select", newArray(0, 1)); roiManager("combine"); tell(getValue("Area"));
                run("ROI Manager..."); close("ROI Manager"); tell(roiManager("count"));
                """));
    }

    @Test
    void whatNeedsAWindowSaysSo() throws IOException, InterruptedException {
        launch("waitForUser('Look');").failedWith("line 6: This needs a window");
    }
}
