package adaptivemorphology.files.internal;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import adaptivemorphology.runner.internal.Disk;
import adaptivemorphology.testing.Folders;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

class PublicationTest {
    @TempDir
    private Path folder;

    private void put(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text);
    }

    private Publication begin(String main) {
        return Publication.begin(folder.resolve(main), false);
    }

    private void write(Publication publication, String name) {
        publication.write(folder.resolve(name), draft -> Files.writeString(draft, "new"));
    }

    @Test
    void aFailedWriteLeavesAllAsItWas() throws IOException {
        put("a.csv", "old");
        put("a.tif", "old");
        try (Publication publication = begin("a.tif")) {
            write(publication, "a.csv");
            Executable tooLarge = () -> publication.write(folder.resolve("a.tif"), draft -> {
                throw new IOException("File too large");
            });
            assertEquals(
                    "Cannot write " + folder.resolve("a.tif") + ": File too large.",
                    assertThrows(UncheckedIOException.class, tooLarge).getMessage());
        }
        assertEquals(Map.of("a.csv", "old", "a.tif", "old"), Folders.contents(folder));
    }

    @Test
    void aFailedMoveIsUndone() throws IOException {
        put("a.tif", "old");
        put("plot", "a file, where a folder is needed");
        Map<String, String> before = Folders.contents(folder);
        try (Publication publication = begin("a.tif")) {
            for (String name : List.of("a.csv", "plot/a.tif", "a.tif")) write(publication, name);
            assertThrows(UncheckedIOException.class, () -> publication.publish(List.of()));
        }
        assertEquals(before, Folders.contents(folder));
    }

    @Test
    void aKillBetweenTheMovesIsUndoneOrFinished() throws IOException {
        put(".a.zarr.part/old/a.zarr/.zgroup", "old");
        put(".a.zarr.part/1f/a.zarr/.zgroup", "new");
        put("a.csv", "old");
        begin("a.zarr").close();
        assertEquals(Map.of("a.csv", "old", "a.zarr/.zgroup", "old"), Folders.contents(folder));
        Disk.delete(folder.resolve("a.zarr"));
        put(".a.zarr.part/old/a.zarr/.zgroup", "old");
        put(".a.zarr.part/ready/a.zarr/.zgroup", "new");
        put("a.csv", "new");
        begin("a.zarr").close();
        assertEquals(Map.of("a.csv", "new", "a.zarr/.zgroup", "new"), Folders.contents(folder));
    }

    @Test
    void aSecondRunIsRefusedOrWaits() throws Exception {
        CompletableFuture<Map<String, String>> seen;
        try (Publication first = begin("a.tif")) {
            write(first, "a.tif");
            assertTrue(assertThrows(IllegalArgumentException.class, () -> begin("a.tif"))
                    .getMessage()
                    .startsWith("Another run"));
            seen = CompletableFuture.supplyAsync(() -> {
                Publication.begin(folder.resolve("a.tif"), true).close();
                return assertDoesNotThrow(() -> Folders.contents(folder));
            });
            first.publish(List.of());
        }
        assertEquals(Map.of("a.tif", "new"), seen.get());
        assertEquals(Set.of("a.tif"), Folders.names(folder));
    }
}
