package adaptivemorphology.runner.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkspaceTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({"900, 2, true", "300, 2, false", "1000, 8, false"})
    void unfinishedStepsAreCutAfreshForLessMemory(double bytes, int threads, boolean kept) throws IOException {
        Workspace killed = new Workspace(folder.resolve("work"), () -> "same");
        killed.open(1000, 2);
        for (String note : List.of("1-layout", "1", "12-layout")) killed.once(note, () -> Stage.NOTHING);
        for (String step : List.of("1", "12")) killed.folder(step).write(0, file -> {});
        assertTrue(killed.setAside());
        try (Workspace resumed = new Workspace(folder.resolve("work"), () -> "same")) {
            resumed.open(bytes, threads);
            assertTrue(resumed.knows("1-layout") && resumed.folder("1").has(0));
            assertEquals(
                    List.of(kept, kept),
                    List.of(resumed.knows("12-layout"), resumed.folder("12").has(0)));
            assertEquals(kept ? 1000 : bytes, resumed.bytes);
        }
    }
}
