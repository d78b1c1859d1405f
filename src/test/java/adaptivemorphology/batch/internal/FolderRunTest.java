package adaptivemorphology.batch.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import adaptivemorphology.base.internal.Catalog;
import adaptivemorphology.base.internal.MorphologyCommand;
import adaptivemorphology.files.internal.ImageFiles;
import adaptivemorphology.testing.Commands;
import adaptivemorphology.testing.Pixels;
import ij.ImagePlus;
import ij.io.FileSaver;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderRunTest {
    @TempDir
    private Path root;

    private Path in;
    private Path out;
    private final RunSettings settings = new RunSettings();
    private final List<String> lines = new ArrayList<>();

    @BeforeEach
    void makeInputs() throws IOException {
        in = Files.createDirectory(root.resolve("in"));
        out = root.resolve("out");
        for (String name : List.of("a.tif", "b.tif", "c.tif"))
            new FileSaver(image(name)).saveAsTiff(in.resolve(name).toString());
        new FileSaver(image("a.png")).saveAsPng(in.resolve("a.png").toString());
        Files.writeString(in.resolve("notes.txt"), "not an image");
    }

    private static ImagePlus image(String name) {
        return Commands.imagePlus(Pixels.random(new Random(name.hashCode()), 40, 30, 1), 8);
    }

    private void run(String label, String options, String shard) {
        MorphologyCommand command = Catalog.find(label);
        command.options().set(options);
        lines.clear();
        settings.shard = shard;
        settings.progress = lines::add;
        settings.problems = lines::add;
        new FolderRun(command, in, out, settings).run();
    }

    private List<String> outputs() throws IOException {
        try (Stream<Path> files = Files.walk(out)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> out.relativize(file).toString())
                    .sorted()
                    .toList();
        }
    }

    private long skipped() {
        return lines.stream().filter(line -> line.endsWith("done before")).count();
    }

    @Test
    void theMenusCommandGivesEachInputItsOwnOutput() throws IOException {
        Commands.run(
                "Batch Process Folder",
                "input=[" + in + "] output=[" + out + "] command=Levelling options=[size=2 type=Viscous]",
                null);
        assertEquals(List.of("a.png.tif", "a.tif", "b.tif", "c.tif"), outputs());
        Commands.pixels(Commands.result("Levelling", "size=2 type=Viscous", image("a.png")))
                .assertMatches(Commands.pixels(ImageFiles.open(out.resolve("a.png.tif"), Long.MAX_VALUE)), 0);
    }

    @Test
    void aRerunSkipsOnlyWhatIsDoneWithTheSameOptionsAndInput() throws IOException {
        run("Levelling", "size=2", "1/1");
        Files.move(out.resolve("b.tif"), out.resolve(".b.tif.part"));
        new FileSaver(image("another")).saveAsTiff(in.resolve("c.tif").toString());
        run("Levelling", "size=2.0", "1/1");
        assertEquals(2, skipped());
        assertEquals(List.of("a.png.tif", "a.tif", "b.tif", "c.tif"), outputs());
        run("Levelling", "size=3", "1/1");
        assertEquals(0, skipped());
    }

    @Test
    void aFolderOfTheFirstVersionIsFinishedUnlessItsInputWasMisread() throws IOException {
        ImagePlus selected = image("c.tif");
        selected.setRoi(1, 1, 5, 5);
        new FileSaver(selected).saveAsTiff(in.resolve("c.tif").toString());
        Files.createDirectory(out);
        Map.of("a.tif", 2, "b.tif", 3, "c.tif", 2).forEach((name, size) -> {
            ImagePlus result = image(name);
            result.setProperty(
                    "Info",
                    "Adaptive Morphology 1.0.0\nrun(\"Levelling...\", \"type=Standard marker=AASF size=" + size
                            + " result=[Same type] dimensions=2D unit=0\");\n");
            new FileSaver(result).saveAsTiff(out.resolve(name).toString());
        });
        run("Levelling", "size=2", "1/1");
        assertLinesMatch(
                List.of(
                        "[1/4] a.png: done",
                        "[2/4] a.tif: done before",
                        "[3/4] b.tif: done",
                        "Note on c.tif: Its stored selection is ignored.*",
                        "[4/4] c.tif: done",
                        "The results.*"),
                lines);
        run("Levelling", "size=2 channels=1", "1/1");
        assertEquals(0, skipped());
    }

    @Test
    void aStoredSelectionIsObeyedOnlyIfAsked() {
        ImagePlus selected = image("a.tif");
        selected.setRoi(1, 1, 5, 5);
        new FileSaver(selected).saveAsTiff(in.resolve("a.tif").toString());
        for (ImagePlus expected : List.of(image("a.tif"), selected)) {
            settings.useSelection = expected == selected;
            run("Levelling", "", "1/1");
            Commands.pixels(Commands.result("Levelling", "", expected))
                    .assertMatches(Commands.pixels(ImageFiles.open(out.resolve("a.tif"), Long.MAX_VALUE)), 0);
        }
    }

    @Test
    void aPastedLineChoosesTheCommandAndSubfoldersAreMirrored() throws IOException {
        Files.move(
                in.resolve("b.tif"),
                Files.createDirectories(in.resolve("day 1/x")).resolve("b.tif"));
        Files.createSymbolicLink(in.resolve("day 1/loop"), in);
        out = in.resolve("results");
        String options = "operation=[White top-hat] radius=2";
        for (String line : List.of("run(\"%s...\", \"%s\");", "IJ.run(imp, \"%s...\", \"%s\");")) {
            String pasted = line.formatted("Fixed Element Filter", options);
            Commands.run(
                    "Batch Process Folder",
                    "input=[" + in + "] output=[" + out + "] recursive options=[" + pasted + "]",
                    null);
            assertEquals(
                    List.of(
                            "a.png.tif",
                            "a.tif",
                            "c.tif",
                            Path.of("day 1/x/b.tif").toString()),
                    outputs());
        }
        Commands.pixels(Commands.result("Fixed Element Filter", options, image("b.tif")))
                .assertMatches(Commands.pixels(ImageFiles.open(out.resolve("day 1/x/b.tif"), Long.MAX_VALUE)), 0);
    }

    @Test
    void shardsSplitTheFolder() throws IOException {
        run("Granulometry", "last=1", "2/3");
        assertEquals(List.of("a.csv", "a.tif", "plot" + File.separator + "a.tif"), outputs());
        run("Granulometry", "last=1", "1/3");
        run("Granulometry", "last=1", "3/3");
        assertEquals(12, outputs().size());
        assertThrows(IllegalArgumentException.class, () -> run("Granulometry", "", "0/3"));
    }

    @Test
    void badFilesAreNamedAndSkipped() throws IOException {
        for (String name : List.of("b.tif", "a.png")) {
            Files.write(in.resolve(name), Arrays.copyOf(Files.readAllBytes(in.resolve(name)), 500));
        }
        Files.writeString(in.resolve("d.czi"), "ZISRAWFILE");
        Files.copy(in.resolve("a.tif"), in.resolve("a.png.tif"));
        Exception failure = assertThrows(IllegalArgumentException.class, () -> run("Levelling", "", "1/1"));
        assertEquals("4 of 6 files failed.", failure.getMessage());
        assertLinesMatch(
                List.of(
                        ".1/6. a.png: skipped. Cannot read .*",
                        "[2/6] a.png.tif: skipped. Its output would be that of a.png. Rename one.",
                        "[3/6] a.tif: done",
                        ".4/6. b.tif: skipped. Cannot read .*: it is cut short.",
                        "[5/6] c.tif: done",
                        ".6/6. d.czi: skipped. .* in headless Fiji.*"),
                lines);
        assertEquals(List.of("a.tif", "c.tif"), outputs());
    }

    @Test
    void noInputIsOverwrittenEvenThroughALink() throws IOException {
        Files.createSymbolicLink(out, in);
        assertEquals(
                "The output folder must not be the input folder.",
                assertThrows(IllegalArgumentException.class, () -> run("Levelling", "", "1/1"))
                        .getMessage());
        byte[] before = Files.readAllBytes(in.resolve("a.tif"));
        FileRun single = new FileRun(Catalog.find("Levelling"), settings);
        assertThrows(IllegalArgumentException.class, () -> single.run(in.resolve("a.tif"), out.resolve("a.tif")));
        MorphologyCommand marked = Catalog.find("Levelling");
        marked.options().set("marker=Image marker_image=[" + in.resolve("a.tif") + "]");
        assertThrows(
                IllegalArgumentException.class,
                () -> new FileRun(marked, settings).run(in.resolve("b.tif"), in.resolve("a.tif")));
        assertArrayEquals(before, Files.readAllBytes(in.resolve("a.tif")));
    }

    @Test
    void aFailedWriteLeavesNothing() throws IOException {
        FileRun run = new FileRun(Catalog.find("Levelling Pyramid"), settings);
        Exception failure = assertThrows(
                IllegalArgumentException.class, () -> run.run(in.resolve("a.tif"), out.resolve("stack.png")));
        assertTrue(failure.getMessage().startsWith("PNG cannot hold a stack"));
        assertEquals(List.of(), outputs());
    }
}
