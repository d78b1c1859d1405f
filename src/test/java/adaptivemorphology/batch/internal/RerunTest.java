package adaptivemorphology.batch.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import adaptivemorphology.files.internal.ImageFiles;
import adaptivemorphology.testing.Commands;
import adaptivemorphology.testing.Folders;
import ij.IJ;
import ij.ImagePlus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A rerun over a folder skips just what is done. */
class RerunTest extends Runs {
    @Test
    void anInputIsKnownByItsContent() throws IOException {
        for (String name : List.of("in/a.tif", "in/b.tif", "in/c.tif", "in/d.tif", "plate2/a.tif")) save(3, name);
        run(FILTER, "in/a.tif", "in/e.zarr", "");
        run(FILTER, "in/b.tif", "other.zarr", "");
        run("Flat Zones", "in", "out", "");
        Files.setLastModifiedTime(at("in/a.tif"), FileTime.fromMillis(System.currentTimeMillis() + 60_000));
        Files.setLastModifiedTime(save(4, "in/b.tif"), FileTime.fromMillis(0));
        Files.delete(at("out/c.csv"));
        Files.write(at("in/e.zarr/0/0/0"), Files.readAllBytes(at("other.zarr/0/0/0")));
        run("Flat Zones", "in", "out", "");
        assertEquals(List.of("a.tif", "d.tif"), doneBefore());
        run("Flat Zones", "plate2", "out", "");
        assertEquals(List.of(), doneBefore());
    }

    @Test
    void aLargeInputThatChangesUnderItsOldSizeAndTimeIsNoticed() throws IOException {
        Path file = Files.write(at("large"), new byte[3 << 20]);
        String recorded = new Fingerprint(List.of(file)).text();
        assertTrue(new Fingerprint(List.of(Files.copy(file, at("copy")))).matches(recorded));
        FileTime time = Files.getLastModifiedTime(file);
        // The clock of a file system ticks every few milliseconds.
        LockSupport.parkNanos(20_000_000);
        Files.write(file, new byte[] {1}, StandardOpenOption.WRITE);
        Files.setLastModifiedTime(file, time);
        assertFalse(new Fingerprint(List.of(file)).matches(recorded));
    }

    @Test
    void aMarkerIsKnownByItsContentAndMayBeAZarr() {
        save(3, "in/a.tif");
        String options = "marker=Image marker_image=[" + at("marker.zarr") + "]";
        List<Integer> skipped = new ArrayList<>();
        for (int radius : new int[] {1, 1, 2}) {
            run(FILTER, "in/a.tif", "marker.zarr", "radius=" + radius);
            run("Levelling", "in", "out", options);
            skipped.add(doneBefore().size());
        }
        assertEquals(List.of(0, 1, 0), skipped);
    }

    @Test
    void anOmeTiffKeepsItsFormatWhateverItsEnding() {
        save(3, "a.tif");
        run(FILTER, "a.tif", "in/a.ome.tiff", "");
        run(FILTER, "in", "out", "");
        assertEquals(Set.of("a.ome.tiff"), Folders.names(at("out")));
        assertEquals("OME-TIFF", settings.formats.open(at("out/a.ome.tiff")).format);
    }

    /** The archive holds the folders in and ome, and what the releases made of them. */
    private void unpackReleasedFolders() throws IOException {
        try (ZipInputStream zip = new ZipInputStream(getClass().getResourceAsStream("/stored/folders.zip"))) {
            for (ZipEntry entry; (entry = zip.getNextEntry()) != null; ) {
                if (entry.isDirectory()) continue;
                Path file = at(entry.getName());
                Files.createDirectories(file.getParent());
                Files.copy(zip, file);
                if (entry.getName().matches("(in|ome)/.*")) Files.setLastModifiedTime(file, FileTime.fromMillis(0));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
        Granulometry,        in,  1.0.0/granulometry,        last=2,            1
        Granulometry,        in,  1.1.0/granulometry,        last=2,            1
        Granulometry,        in,  1.0.0/granulometry,        last=3,            0
        Flat Zones,          ome, 1.1.0/flat-zones,          slope=10,          3
        Flat Zones,          ome, 1.1.0/flat-zones,          slope=11,          0
        Orientation Field,   in,  1.1.0/multiple,            '',                1
        Orientation Field,   in,  1.1.0/line-bank,           field=[Line bank], 0
        Auto Segment Nuclei, in,  1.1.0/auto-segment-nuclei, measure=Yes,       0
        """)
    void aFolderOfAReleaseResumesUnlessTheAnswersHaveChanged(
            String label, String input, String output, String options, int kept) throws IOException {
        unpackReleasedFolders();
        Map<String, String> before = Folders.contents(at(output));
        run(label, input, output, options);
        assertEquals(kept, doneBefore().size());
        assertEquals(before.keySet(), Folders.contents(at(output)).keySet());
        assertEquals(kept > 0, before.equals(Folders.contents(at(output))));
        run(label, input, output, options);
        assertEquals(Folders.names(at(input)).size(), doneBefore().size());
    }

    @Test
    void aReleasesLabelsOpenAndItsTableIsKeptOnceAColumnIsAdded() throws IOException {
        unpackReleasedFolders();
        ImagePlus labels = ImageFiles.open(at("1.1.0/flat-zones/d.zarr"), Long.MAX_VALUE);
        Commands.pixels(IJ.openImage(at("1.1.0/flat-zones/c.ome.tiff.tif").toString()))
                .assertMatches(Commands.pixels(labels), 0);
        Path table = at("1.1.0/auto-segment-nuclei/a.csv");
        Files.writeString(table, Files.readString(table).replace("\n", ",mine\n"));
        assertRefused("a.csv was not made", () -> run(NUCLEI, "in", "1.1.0/auto-segment-nuclei", "measure=Yes"));
    }
}
