package adaptivemorphology.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import adaptivemorphology.base.internal.Catalog;
import adaptivemorphology.base.internal.MorphologyCommand;
import adaptivemorphology.batch.internal.FileRun;
import adaptivemorphology.batch.internal.RunSettings;
import adaptivemorphology.files.internal.Formats;
import adaptivemorphology.files.internal.tiff.Page;
import adaptivemorphology.files.internal.tiff.TiffFile;
import ij.IJ;
import ij.ImagePlus;
import ij.measure.Calibration;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a file says is kept, and what it does not say stays unknown. */
class MetadataTest {
    private static final Formats LAUNCHER = new FullFormats();

    @TempDir
    static Path folder;

    @BeforeAll
    static void writeSamples() throws IOException, InterruptedException {
        Judges.run("write_metadata.py", folder);
    }

    private static ImagePlus header(Formats formats, String name) {
        return formats.open(folder.resolve(name)).series(1).open().header();
    }

    /** Returns the notes. */
    private static String run(Formats formats, String label, String input, String output, String options) {
        List<String> notes = new ArrayList<>();
        RunSettings settings = new RunSettings();
        settings.formats = formats;
        settings.problems = notes::add;
        MorphologyCommand command = Catalog.find(label);
        command.options().set(options);
        new FileRun(command, settings).run(folder.resolve(input), folder.resolve(output));
        return notes.toString();
    }

    private static void filter(String input, String output) {
        run(LAUNCHER, "Fixed Element Filter", input, output, "");
    }

    private static String omeXml(String name) throws IOException {
        return new TiffFile(folder.resolve(name)).description();
    }

    @Test
    void aResolutionKeepsItsUnitAndZeroIsNone() {
        for (Formats formats : List.of(LAUNCHER, new Formats())) {
            Calibration exported = header(formats, "bio-formats.tif").getCalibration();
            assertEquals("0.25 0.25 µm", exported.pixelWidth + " " + exported.pixelHeight + " " + exported.getUnit());
            assertFalse(header(formats, "zero.tif").getCalibration().scaled());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "per-cm.tif, true",
        "per-cm.tif, false",
        "dpi.tif, true",
        "dpi.tif, false",
        "no-depth.ome.tif, true",
        "no-unit.zarr, true"
    })
    void anUnknownDepthMeansCubesAndStaysUnknown(String name, boolean launcher) throws IOException {
        String ball = "operation=Dilation radius=20 dimensions=3D";
        String notes = run(launcher ? LAUNCHER : new Formats(), "Fixed Element Filter", name, "ball.tif", ball);
        assertTrue(notes.contains("no distance between its slices"), notes);
        assertEquals(
                200,
                IJ.openImage(folder.resolve("ball.tif").toString()).getStack().getVoxel(25, 25, 0));
        filter("ball.tif", "ball.zarr");
        filter("ball.zarr", "ball.ome.tif");
        assertTrue(omeXml("ball.ome.tif").contains("PhysicalSizeX"));
        assertFalse(omeXml("ball.ome.tif").contains("PhysicalSizeZ"));
    }

    @Test
    void whiteAtZeroStaysWhite() throws IOException {
        filter("white.tif", "white.zarr");
        filter("white.zarr", "white.ome.tif");
        assertEquals(
                Page.WHITE_IS_ZERO,
                new Page(new TiffFile(folder.resolve("white.ome.tif"))
                                .directories()
                                .get(0))
                        .photometric);
        filter("white.ome.tif", "white.png");
        assertTrue(header(LAUNCHER, "white.png").isInvertedLut());
    }

    @Test
    void planesKeepTheirTimesAndPositions() throws IOException {
        filter("timed.ome.tif", "timed.tif");
        filter("timed.tif", "filtered.ome.tif");
        String last = "<Plane TheC='1' TheZ='0' TheT='1' DeltaT='10.5' DeltaTUnit='min' PositionX='7.5'/>";
        assertTrue(omeXml("filtered.ome.tif").replace('"', '\'').contains(last), omeXml("filtered.ome.tif"));
        run(LAUNCHER, "Flat Zones", "timed.ome.tif", "second.ome.tif", "channels=2");
        assertTrue(omeXml("second.ome.tif").contains("TheT=\"1\" PositionX=\"7.5\"/>"));
    }

    @Test
    void labelsInAZarrAreIntegersAndAreListed() throws IOException, InterruptedException {
        run(LAUNCHER, "Flat Zones", "white.tif", "zones.zarr", "");
        assertTrue(Judges.run("read_results.py", folder.resolve("zones.zarr"))
                .get(0)
                .contains("\"uint32\""));
        assertEquals(2, Judges.floats(folder.resolve("zones.zarr.0"))[25 * 50 + 25]);
        assertEquals(
                List.of("labels" + File.separator + "cells"),
                LAUNCHER.open(folder.resolve("no-unit.zarr")).series(1).labelImages());
    }
}
