package adaptivemorphology.batch.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import adaptivemorphology.files.internal.Formats;
import adaptivemorphology.runner.internal.Crew;
import adaptivemorphology.testing.Folders;
import ij.IJ;
import ij.gui.Roi;
import ij.io.RoiDecoder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** A run replaces only what is ours, and leaves nothing stale. */
class ReplacingTest extends Runs {
    private static final String NOT_OURS = " was not made by Adaptive Morphology";

    @Test
    void aFolderOfRawImagesIsNotWrittenInto() throws IOException {
        for (String name : List.of("f/0.tif", "f/a.tif", "f/day2/a.tif")) save(2, name);
        settings.recursive = true;
        assertRefused(at("f/day2/a.tif") + NOT_OURS, () -> run(FILTER, "f", "f/day2", ""));
        run(FILTER, "f", "results", "");
        assertRefused(at("f/0.tif") + NOT_OURS, () -> run(FILTER, "results", "f", ""));
        settings.overwrite = true;
        run(FILTER, "results", "f", "");
        assertNotNull(Provenance.of(settings.formats.info(at("f/a.tif"))));
    }

    @Test
    void aNamedFileIsReplacedButNotTheUsersFilesBesideIt() throws IOException {
        save(3, "in.tif");
        save(1, "s.tif");
        Files.writeString(at("s.csv"), "Image,Label\nin.tif,mine\n");
        assertRefused(at("s.csv") + NOT_OURS, () -> run(NUCLEI, "in.tif", "s.tif", "measure=Yes"));
        Files.writeString(at("s-rois.zip"), "mine");
        assertRefused(at("s-rois.zip") + NOT_OURS, () -> run(NUCLEI, "in.tif", "s.tif", "rois=Yes"));
        run(NUCLEI, "in.tif", "s.tif", "");
        assertRefused(at("s.csv") + NOT_OURS, () -> run(NUCLEI, "in.tif", "s.tif", "measure=Yes"));
        run(NUCLEI, "in.tif", "s.csv", "measure=Yes");
        assertEquals(4, Files.readAllLines(at("s.csv")).size());
    }

    @Test
    void ourTableIsReplacedEvenWithoutItsImageButNotOnceItIsEdited() throws IOException {
        save(3, "in/a.tif");
        run(NUCLEI, "in", "out", "measure=Yes");
        Files.delete(at("out/a.tif"));
        run(NUCLEI, "in", "out", "measure=Yes");
        Files.write(at("out/a.csv"), Files.readAllLines(at("out/a.csv")).subList(0, 3));
        assertRefused(at("out/a.csv") + NOT_OURS, () -> run(NUCLEI, "in", "out", "measure=Yes"));
    }

    @Test
    void swappedFoldersOfTablesLoseNothing() throws IOException {
        Files.writeString(Files.createDirectory(at("raw")).resolve("a.csv"), "X,Y,Area\n1,2,3\n4,5,6\n");
        for (int i = 0; i < 2; i++) run("Graph Morphology on Table", "raw", "results", "");
        assertRefused(NOT_OURS, () -> run("Graph Morphology on Table", "results", "raw", ""));
    }

    @Test
    void aZarrIsReplacedOnlyIfAllOfItIsOurs() throws IOException {
        Folders.save(IJ.createImage("wide", "8-bit ramp", 600, 4, 1), at("wide.tif"));
        save(1, "in.tif");
        run(FILTER, "wide.tif", "a.zarr", "");
        run(FILTER, "in.tif", "a.zarr", "");
        assertEquals(Set.of(".zattrs", ".zgroup", "0"), Folders.names(at("a.zarr")));
        Files.createDirectory(at("a.zarr/labels"));
        assertRefused(at("a.zarr/labels") + NOT_OURS, () -> run(FILTER, "in.tif", "a.zarr", ""));
        Files.writeString(Files.createDirectory(at("b.zarr")).resolve(".zgroup"), "{\"zarr_format\": 2}");
        assertRefused(at("b.zarr") + NOT_OURS, () -> run(FILTER, "in.tif", "b.zarr", ""));
        settings.overwrite = true;
        run(FILTER, "in.tif", "a.zarr", "");
        assertFalse(Files.exists(at("a.zarr/labels")));
    }

    @Test
    void whatCannotBeWrittenIsRefusedBeforeTheWork() throws IOException {
        save(1, "in.tif");
        Folders.save(IJ.createImage("stack", "8-bit ramp", 9, 9, 2), at("stack.tif"));
        Files.writeString(Files.createDirectory(at("notes.zarr")).resolve("notes.txt"), "mine");
        settings.overwrite = true;
        assertRefused("not a Zarr", () -> run(FILTER, "in.tif", "notes.zarr", ""));
        assertRefused("PNG cannot hold", () -> run(FILTER, "stack.tif", "a.png", ""));
        assertRefused("PNG cannot hold", () -> run("Levelling Pyramid", "in.tif", "a.png", ""));
        assertRefused("PNG cannot hold", () -> run(NUCLEI, "in.tif", "a.png", ""));
        assertRefused("no table", () -> run(FILTER, "in.tif", "a.csv", ""));
        settings.formats = new Formats();
        assertRefused("Java 17", () -> run(FILTER, "in.tif", "a.zarr", ""));
        assertRefused("Java 17", () -> run(FILTER, "in.tif", "a.ome.tif", ""));
    }

    @Test
    void noNucleiGiveAHeaderAndNothingStaleStays() throws IOException {
        save(5, "in/a.tif");
        run(NUCLEI, "in", "out", "measure=Yes rois=Yes");
        String header = Files.readAllLines(at("out/a.csv")).get(0);
        try (ZipFile zip = new ZipFile(at("out/rois/a.zip").toFile())) {
            assertEquals(5, zip.size());
            Roi first = RoiDecoder.openFromByteArray(
                    zip.getInputStream(zip.entries().nextElement()).readAllBytes());
            assertTrue(first.contains(16, 16));
        }
        save(0, "in/a.tif");
        run(NUCLEI, "in", "out", "measure=Yes rois=Yes");
        assertEquals(List.of(header), Files.readAllLines(at("out/a.csv")));
        assertEquals(Set.of("a.csv", "a.tif"), Folders.contents(at("out")).keySet());
        run(NUCLEI, "in/a.tif", "z.csv", "measure=Yes");
        assertEquals(List.of(header), Files.readAllLines(at("z.csv")));
        run(NUCLEI, "in", "out", "");
        assertEquals(Set.of("a.tif"), Folders.contents(at("out")).keySet());
    }

    @Test
    void aFailureKeepsFinishedBlocksAndAFinishedRunNone() throws IOException {
        save(5, "in.tif");
        settings.block = 1;
        List<String> stages = new ArrayList<>();
        Crew failing = (stage, blocks) -> {
            if (stage.name.contains("write"))
                throw new UncheckedIOException(new IOException("No space left on device"));
            assertEquals(4, blocks.length, "Blocks have a least size.");
            stages.add(stage.name);
            return stage.run(blocks);
        };
        settings.crew = series -> failing;
        for (int attempt = 0; attempt < 2; attempt++) {
            stages.clear();
            String message = assertThrows(IllegalArgumentException.class, () -> run(FILTER, "in.tif", "a.zarr", ""))
                    .getMessage();
            assertTrue(message.matches(".*disk is full.*finished blocks stay.*"), message);
            assertEquals(attempt == 0, !stages.isEmpty());
        }
        // Another input of the same size and time.
        FileTime time = Files.getLastModifiedTime(at("in.tif"));
        Files.setLastModifiedTime(save(6, "in.tif"), time);
        assertThrows(IllegalArgumentException.class, () -> run(FILTER, "in.tif", "a.zarr", ""));
        assertFalse(stages.isEmpty());
        settings.block = 0;
        settings.crew = series -> Crew.LOCAL;
        run(FILTER, "in.tif", "a.zarr", "");
        assertEquals(Set.of("in.tif", "a.zarr"), Folders.names(root));
    }
}
