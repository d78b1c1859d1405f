package adaptivemorphology.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertTrue;

import adaptivemorphology.batch.internal.report.Row;
import adaptivemorphology.testing.Commands;
import adaptivemorphology.testing.Folders;
import ij.IJ;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code morph each}. */
class EachIT {
    @TempDir
    private Path folder;

    private Launch each(String code, String... flags) throws IOException, InterruptedException {
        Files.writeString(folder.resolve("steps.ijm"), code);
        return Launch.in(
                folder,
                Stream.concat(Stream.of("each", "steps.ijm", "in", "out"), Stream.of(flags))
                        .toArray(String[]::new));
    }

    private List<String> column(String heading) throws IOException {
        return Row.read(folder.resolve("out/report/images.csv")).stream()
                .map(row -> row.get(heading))
                .toList();
    }

    @Test
    void aRecordedMacroRunsOnEachImageAndResumes() throws IOException, InterruptedException {
        for (int i = 0; i < 3; i++) Folders.save(Folders.nuclei(2 * i, i), folder.resolve("in/" + i + ".tif"));
        String recorded = """
            open("C:/plate 1/B03.tif");
            run("Fixed Element Filter...", "radius=1");
            selectImage("B03.tif");
            run("Auto Segment Nuclei...", "measure=Yes rois=Yes");
            """;
        each(recorded, "--report").succeeded();
        assertEquals(List.of("0", "2", "4"), column("Count"));
        assertTrue(Files.readAllLines(folder.resolve("out/2.csv")).get(1).startsWith("2.tif,1,"));
        assertEquals(Set.of("1.zip", "2.zip"), Folders.names(folder.resolve("out/rois")));
        Commands.pixels(Commands.result("Auto Segment Nuclei", "", Folders.nuclei(4, 2)))
                .assertMatches(
                        Commands.pixels(IJ.openImage(folder.resolve("out/2.tif").toString())), 0);
        assertEquals(3, each(recorded).succeeded().split("done before").length - 1);
        assertFalse(each(recorded.replace("radius=1", "radius=2")).succeeded().contains("done before"));
    }

    @Test
    void aFailureNamesItsLineAndNothingLeaksIntoTheNextImage() throws IOException, InterruptedException {
        for (int i = 0; i < 6; i++) Folders.save(Folders.nuclei(2, i), folder.resolve("in/" + i + ".tif"));
        Launch launch = each("""
            if (nImages + nResults + roiManager("count") != 1 || isOpen("Summary")) exit("leak");
            n = parseInt(File.getNameWithoutExtension(getArgument())); run("Duplicate...", " ");
            setThreshold(100, 255); run("Analyze Particles...", "display summarize add");
            if (n == 0) exit("My own reason");
            if (n == 1) selectImage("missing");
            if (n == 2) run("Levelling...", "sise=3");
            if (n == 3) waitForUser("exit");
            if (n == 4) exit;
            run("Measure");
            """, "--report");
        assertEquals(1, launch.status());
        assertFalse(launch.out().contains("\t"), "Rows are not printed.");
        assertLinesMatch(
                List.of(
                        "The macro: My own reason",
                        "The macro, line 5: \"missing\" not found",
                        "The macro, line 6: .* no option \"sise\".*",
                        "The macro, line 7: This needs a window.*",
                        "",
                        ""),
                column("Failure"));
        assertEquals(List.of("", "", "", "", "2", "3"), column("Count"));
    }

    @Test
    void memoryStaysFlat() throws IOException, InterruptedException {
        for (int i = 0; i < 40; i++) Folders.save(Folders.nuclei(1, i), folder.resolve("in/" + i + ".tif"));
        // Each run leaves 9 MB open.
        Files.writeString(
                folder.resolve("steps.ijm"),
                "id = getImageID(); newImage('big', '8-bit', 3000, 3000, 1); selectImage(id);");
        Launch.of(folder, Launch.command("64m", "each", "steps.ijm", "in", "out"))
                .succeeded();
    }
}
