package adaptivemorphology.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import adaptivemorphology.files.internal.ImageFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The worked examples run as they are, and find what their comments and the manual say. */
class ExampleMacrosIT {
    private static final String DONE = "all ran";

    private static String driver(Path folder) throws IOException {
        StringBuilder code = new StringBuilder();
        try (Stream<Path> macros = Files.list(Path.of("macros").toAbsolutePath())) {
            macros.filter(file -> file.toString().endsWith(".ijm"))
                    .sorted()
                    .forEach(file ->
                            code.append("if (runMacro('" + file.toString().replace('\\', '/')
                                    + "') == '[aborted]') exit('" + file.getFileName() + " stopped'); close('*');\n"));
        }
        return Files.writeString(folder.resolve("all.ijm"), code + "print('" + DONE + "');")
                .toString();
    }

    @Test
    void withNoDisplay(@TempDir Path folder) throws IOException, InterruptedException {
        List<String> command = Launch.command("1g", "macro", driver(folder));
        command.add(1, "-Djava.io.tmpdir=" + folder);
        String out = Launch.of(folder, command).succeeded();
        assertTrue(
                out.contains("73 nuclei")
                        && out.contains("in the top-hat:  36")
                        && out.contains("[3/3] Spots.tif: done")
                        && out.contains(DONE),
                out);
        assertEquals(
                5,
                ImageFiles.open(folder.resolve("results/camera-layers.tif"), Long.MAX_VALUE)
                        .getNSlices());
    }

    @Test
    void areAsciiBecauseImageJReadsThemInTheSystemsEncoding() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("macros"))) {
            for (Path macro : files.filter(Files::isRegularFile).toList()) {
                assertTrue(Files.readString(macro).chars().allMatch(c -> c < 128), macro.toString());
            }
        }
    }
}
