package adaptivemorphology.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertTrue;

import adaptivemorphology.files.internal.ImageFiles;
import adaptivemorphology.launcher.Judges;
import adaptivemorphology.testing.Commands;
import adaptivemorphology.testing.Pixels;
import ij.IJ;
import ij.ImagePlus;
import ij.io.FileSaver;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LauncherIT {
    @TempDir
    private Path folder;

    private ImagePlus spots;

    @BeforeEach
    void makeInputs() throws IOException {
        spots = Commands.sample("Spots");
        save(spots, "in.tif");
        save(Commands.sample("Text"), "other.tif");
        Files.writeString(folder.resolve("broken.tif"), "II*\0 but no more");
    }

    private void save(ImagePlus image, String name) {
        new FileSaver(image).saveAsTiff(folder.resolve(name).toString());
    }

    private Pixels read(String name) {
        return Commands.pixels(ImageFiles.open(folder.resolve(name), Long.MAX_VALUE));
    }

    private Launch macro(String code) throws IOException, InterruptedException {
        Files.writeString(folder.resolve("test.ijm"), code);
        return Launch.in(folder, "macro", "test.ijm", folder + "/");
    }

    @Test
    void aSampleIsSavedAndATableNeedsNoMeasureOption() throws IOException, InterruptedException {
        Launch.in(folder, "sample", "Simulated nuclei", "in.tif").failedWith("in.tif exists");
        Launch.in(folder, "sample", "Simulated nuclei", "nuclei.tif").succeeded();
        assertArrayEquals(
                Commands.pixels(Commands.sample("Simulated nuclei")).values(),
                read("nuclei.tif").values());
        Launch.in(folder, "auto-segment-nuclei", "nuclei.tif", "nuclei.csv").succeeded();
        assertEquals(1 + 73, Files.readAllLines(folder.resolve("nuclei.csv")).size());
    }

    @Test
    void filtersAFileWithOptionsAsAShellPassesThem() throws IOException, InterruptedException {
        Pixels expected =
                Commands.pixels(Commands.result("Fixed Element Filter", "operation=[White top-hat] radius=6", spots));
        Launch.in(folder, "fixed-element-filter", "in.tif", "new/a.tif", "operation=White top-hat", "radius=6")
                .succeeded();
        Launch.in(folder, "fixed-element-filter", "in.tif", "b.png", "operation=[White", "top-hat]", "radius=6")
                .succeeded();
        expected.assertMatches(read("new/a.tif"), 0);
        expected.assertMatches(read("b.png"), 0);
    }

    @Test
    void seriesSetsAndZarrFoldersEachGetTheirOutputs() throws IOException, InterruptedException {
        Path samples = Files.createDirectory(folder.resolve("samples"));
        Path in = Files.createDirectory(folder.resolve("in"));
        Judges.run("write_samples.py", samples);
        for (String name : List.of("two.ome.tif", "set0.ome.tif", "set1.ome.tif", "ome.zarr"))
            Files.move(samples.resolve(name), in.resolve(name));
        String filter = "fixed-element-filter";
        assertTrue(Launch.in(folder, filter, "in", "out").succeeded().contains("set1.ome.tif: belongs to the set"));
        assertEquals(
                Set.of("two-1.ome.tif", "two-2.ome.tif", "set0.ome.tif", "ome.zarr"),
                Set.of(folder.resolve("out").toFile().list()));
        assertEquals(3, Launch.in(folder, filter, "in", "out").succeeded().split("done before").length - 1);
        Launch.in(folder, filter, "in/two.ome.tif", "second.zarr", "--series", "2", "--axes=TYX")
                .succeeded();
        assertTrue(Launch.in(folder, "info", "second.zarr").succeeded().contains("T=2 Y=20 X=20"));
        Launch.in(folder, filter, "in/set0.ome.tif", "in/set1.ome.tif").failedWith("will not be overwritten");
        Launch.in(folder, filter, "in/ome.zarr", "in/ome.zarr/a.tif").failedWith("inside an input");
    }

    @Test
    void aPlaneThatIsTooLargeIsNamedAndTheFolderGoesOn() throws IOException, InterruptedException {
        Files.createDirectory(folder.resolve("in"));
        ImageIO.write(
                new BufferedImage(6000, 6000, BufferedImage.TYPE_BYTE_BINARY),
                "png",
                folder.resolve("in/a.png").toFile());
        ImagePlus rgb48 = IJ.createImage("b", "16-bit composite-mode", 1500, 1500, 3, 1, 1);
        rgb48.getStack().setSliceLabel("Red", 1);
        save(rgb48, "in/b.tif");
        Launch launch = Launch.of(folder, Launch.command("64m", "fixed-element-filter", "in", "out"));
        assertLinesMatch(
                List.of(
                        ".*a.png: its planes have 6000x6000 pixels. This needs about .* MB.*",
                        "morph: 1 of 2 files failed."),
                launch.errors());
        assertEquals(
                3, ImageFiles.open(folder.resolve("out/b.tif"), Long.MAX_VALUE).getNChannels());
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void theScriptWorksThroughALinkInALocaleThatIsNotInstalled() throws IOException, InterruptedException {
        Files.createSymbolicLink(folder.resolve("tools"), Path.of("bin").toAbsolutePath());
        String script = "name=$(printf 'caf\\303\\251.tif'); cp in.tif $name; trap 'rm $name' EXIT; unset LC_ALL;"
                + " LANG=xx_YY.UTF-8 LC_CTYPE=UTF-8 CDPATH=. tools/morph levelling $name out.tif";
        Launch.of(folder, List.of("sh", "-c", script)).succeeded();
        assertTrue(Files.exists(folder.resolve("out.tif")));
    }

    @Test
    void helpListsCommandsAndOptions() throws IOException, InterruptedException {
        assertTrue(Launch.in(folder, "help").succeeded().contains("  structurally-adaptive-filter  "));
        assertTrue(Launch.in(folder, "help", "toggle-binarize").succeeded().contains("  sigma=0.25\n"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            levelling in.tif out.tif size=big                             | size must be a number
            levelling in.tif out.tif marker=Image marker_image=other.tif  | is 448x172, but the image is 192x192
            levelling broken.tif out.tif                                  | Cannot read broken.tif
            levelling missing.tif out.tif                                 | there is no such file
            levelling in.tif in.tif                                       | will not be overwritten
            levelling in.tif size=3                                       | Give an input and an output
            levelling in.tif in.tif/out.tif                               | Cannot write
            level in.tif out.tif                                          | There is no command "level"
            levelling in.tif out.tif --series 2                           | There is no series 2
            levelling in.tif out.tif --axis ZYX                           | There is no flag --axis
            macro missing.ijm                                             | Cannot read the macro
            """)
    void aFailureIsOneLineAndLeavesNoFile(String arguments, String message) throws IOException, InterruptedException {
        Launch.in(folder, arguments.split(" ")).failedWith(message);
        assertEquals(
                Set.of("in.tif", "other.tif", "broken.tif"),
                Set.of(folder.toFile().list()));
    }

    @Test
    void aHeadlessMacroGoesOnWithTheResultWithAndWithoutBatchMode() throws IOException, InterruptedException {
        macro("""
                for (batch = 0; batch < 2; batch++) {
                    if (batch) setBatchMode(true);
                    open(getArgument() + "in.tif");
                    run("Levelling...", "type=Viscous size=6");
                    run("Levelling...");
                    saveAs("Tiff", getArgument() + batch + ".tif");
                }""").succeeded();
        Pixels expected = Commands.pixels(
                Commands.result("Levelling", "", Commands.result("Levelling", "type=Viscous size=6", spots)));
        expected.assertMatches(read("0.tif"), 0);
        expected.assertMatches(read("1.tif"), 0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            run('Levelling...');                                   | line 1: Levelling: No image is open
            run('Open Sample...'); run('Levelling...', 'sise=3');  | There is no option "sise"
            open('missing.tif');                                   | missing.tif
            exit('My own reason');                                 | My own reason
            """)
    void anErrorStopsTheMacro(String code, String message) throws IOException, InterruptedException {
        Launch launch = macro(code + "print('went on');");
        launch.failedWith(message);
        assertEquals("", launch.out());
    }

    @Test
    void aSeriesLargerThanTheHeapIsStreamed() throws IOException, InterruptedException {
        ImagePlus series = IJ.createImage("series", "16-bit ramp", 512, 512, 200);
        for (int n = 1; n <= 200; n++) series.getStack().getProcessor(n).set(n, n, 65535);
        series.setDimensions(2, 1, 100);
        series.getCalibration().frameInterval = 2.5;
        save(series, "series.tif");
        Launch.of(folder, Launch.command("48m", "fixed-element-filter", "series.tif", "out.tif", "operation=Dilation"))
                .succeeded();
        ImagePlus streamed = ImageFiles.open(folder.resolve("out.tif"), Long.MAX_VALUE);
        ImagePlus expected = Commands.result("Fixed Element Filter", "operation=Dilation", series);
        assertArrayEquals(series.getDimensions(), streamed.getDimensions());
        assertEquals(2.5, streamed.getCalibration().frameInterval);
        for (int n = 1; n <= 200; n++) {
            assertArrayEquals((short[]) expected.getStack().getPixels(n), (short[])
                    streamed.getStack().getPixels(n));
        }
    }

    @Test
    void aKilledBatchThatIsRunAgainGivesTheSameFiles() throws IOException, InterruptedException {
        Files.createDirectory(folder.resolve("in"));
        for (int i = 0; i < 8; i++)
            save(Commands.imagePlus(Pixels.random(new Random(i), 400, 400, 2), 16), "in/" + i + ".tif");
        Launch.in(folder, "structural-decomposition", "in", "whole").succeeded();

        Process doomed = new ProcessBuilder(Launch.command("1g", "structural-decomposition", "in", "killed"))
                .directory(folder.toFile())
                .start();
        assertEquals("[1/8] 0.tif: done", doomed.inputReader().readLine());
        doomed.destroyForcibly().waitFor();
        assertTrue(Launch.in(folder, "structural-decomposition", "in", "killed")
                .succeeded()
                .contains("0.tif: done before"));

        String[] names = folder.resolve("whole").toFile().list();
        assertEquals(Set.of(names), Set.of(folder.resolve("killed").toFile().list()));
        for (String name : names)
            assertEquals(-1, Files.mismatch(folder.resolve("whole/" + name), folder.resolve("killed/" + name)));
    }
}
