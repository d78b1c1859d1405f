package adaptivemorphology.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import adaptivemorphology.testing.Commands;
import ij.IJ;
import ij.ImagePlus;
import ij.io.FileSaver;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The launcher and ImageJ on an image that is too large for their heap. */
class LargeImagesIT {
    private static final int WIDTH = 3000;
    private static final int HEIGHT = 2500;

    @TempDir
    private Path folder;

    private ImagePlus image;

    @BeforeEach
    void saveTheImage() {
        Random random = new Random(1);
        image = IJ.createImage("large", WIDTH, HEIGHT, 1, 16);
        for (int p = 0; p < WIDTH * HEIGHT; p++) {
            image.getProcessor().set(p, (p % WIDTH / 90 + p / WIDTH / 70) % 3 * 400 + random.nextInt(200));
        }
        new FileSaver(image).saveAsTiff(folder.resolve("in.tif").toString());
    }

    @Test
    void blocksTakeOverWhereTheImageDoesNotFit() throws Exception {
        Launch.of(folder, Launch.command("48m", "levelling", "in.tif", "out.ome.tif", "marker=Gaussian"))
                .succeeded();
        assertResult("Levelling", "marker=Gaussian", "out.ome.tif");
        Launch.of(
                        folder,
                        Launch.command(
                                "48m", "levelling", "in.tif", "same.tif", "marker=Image", "marker_image=out.ome.tif"))
                .succeeded();
        assertResult("Levelling", "marker=Gaussian", "same.tif");
        Launch.of(folder, Launch.command("48m", "toggle-segment", "in.tif", "labels.tif"))
                .failedWith("Toggle Simplify");
        assertEquals(
                Set.of("in.tif", "out.ome.tif", "same.tif"),
                Set.of(folder.toFile().list()));
    }

    @Test
    void inImageJOnlyTheInputAndTheResultHaveToFit() throws Exception {
        Files.writeString(
                folder.resolve("run.ijm"),
                "open('in.tif'); run('Levelling...', 'marker=Gaussian'); save(getArgument());");
        List<String> command = Launch.command(
                "100m", "macro", "run.ijm", folder.resolve("out.tif").toString());
        command.add(1, "-Djava.io.tmpdir=" + folder);
        Launch.of(folder, command).succeeded();
        assertResult("Levelling", "marker=Gaussian", "out.tif");
        assertEquals(
                Set.of("in.tif", "run.ijm", "out.tif"), Set.of(folder.toFile().list()));
    }

    @Test
    void aKilledRunLeavesNoOutputAndGoesOnFromItsBlocks() throws Exception {
        List<String> command =
                Launch.command("200m", "amoeba-filter", "in.tif", "out.zarr", "radius=2", "--block", "300");
        Process first = new ProcessBuilder(command).directory(folder.toFile()).start();
        while (blocks().size() < 10 && first.isAlive()) Thread.sleep(5);
        first.destroyForcibly().waitFor();
        assertFalse(Files.exists(folder.resolve("out.zarr")));
        // A second name for a finished block tells whether it is written again.
        Path finished = blocks().get(0);
        Path witness = Files.createLink(folder.resolve("witness"), finished);
        int before = blocks().size();

        Process second = new ProcessBuilder(command).directory(folder.toFile()).start();
        while (blocks().size() < before + 10 && second.isAlive()) Thread.sleep(5);
        assertTrue(Files.isSameFile(witness, finished));
        assertEquals(0, second.waitFor());
        assertResult("Amoeba Filter", "radius=2", "out.zarr");
        assertEquals(
                Set.of("in.tif", "witness", "out.zarr"), Set.of(folder.toFile().list()));
    }

    private List<Path> blocks() {
        File[] steps = folder.resolve(".out.zarr.blocks").toFile().listFiles(File::isDirectory);
        return Stream.of(steps == null ? new File[0] : steps)
                .flatMap(step -> Stream.ofNullable(step.listFiles()).flatMap(Stream::of))
                .filter(file -> file.getName().matches("\\d+"))
                .map(File::toPath)
                .toList();
    }

    /** With gains of 1, the launcher gives any format back as a TIFF that ImageJ reads. */
    private void assertResult(String label, String options, String name) throws Exception {
        Launch.in(folder, "scale-equalizer", name, "copy.tif", "first=1", "last=1", "type=Standard")
                .succeeded();
        assertArrayEquals(
                (short[]) Commands.result(label, options, image).getProcessor().getPixels(),
                (short[]) IJ.openImage(folder.resolve("copy.tif").toString())
                        .getProcessor()
                        .getPixels());
        Files.delete(folder.resolve("copy.tif"));
    }
}
