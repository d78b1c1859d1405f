package adaptivemorphology.imagej;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import adaptivemorphology.base.internal.Catalog;
import adaptivemorphology.base.internal.ImageCommand;
import adaptivemorphology.commands.internal.objects.ObjectsCommand;
import adaptivemorphology.testing.Commands;
import adaptivemorphology.testing.Pixels;
import ij.IJ;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The plugin jar in ImageJ on the Java 8 of older Fiji installs, which JAVA8_HOME names, against this Java. */
class Java8IT {
    private static final String LIBRARIES = "(ij|imglib2|scijava-common|parsington)-\\d.*\\.jar";
    private static final String PREPARE = """
            setBatchMode(true);
            run("Open Sample...", "sample=[Simulated nuclei]");
            makeRectangle(0, 0, 160, 128);
            run("Duplicate...", "title=grey");
            run("Auto Segment Nuclei...", "");
            rename("labels");
            function keep(name) {
                saveAs("Tiff", name + ".tif");
                if (nResults > 0) saveAs("Results", name + ".csv");
                run("Clear Results");
            }
            """;

    @Test
    @EnabledOnOs(OS.LINUX)
    void everyCommandGivesTheSamePixelsAndRows(@TempDir Path folder) throws Exception {
        String java8 = System.getenv("JAVA8_HOME");
        boolean usable = java8 != null
                && !java8.isEmpty()
                && !System.getProperty("java.class.path").contains("imglib2-8");
        if (!usable) System.out.println("SKIPPED: the test on Java 8 needs JAVA8_HOME, and ImgLib2 7.");
        assumeTrue(usable, "There is no Java 8.");
        Path old = play(java8, folder.resolve("8"));
        Path current = play(System.getProperty("java.home"), folder.resolve("current"));
        assertTrue(Files.readString(old.resolve("log")).contains("Java 1.8."), "JAVA8_HOME is no Java 8.");
        for (ImageCommand command : commands()) {
            String name = command.label();
            Pixels expected =
                    Commands.pixels(IJ.openImage(current.resolve(name + ".tif").toString()));
            assertArrayEquals(
                    expected.values(),
                    Commands.pixels(IJ.openImage(old.resolve(name + ".tif").toString()))
                            .values(),
                    name);
            assertEquals(rows(current.resolve(name + ".csv")), rows(old.resolve(name + ".csv")), name);
        }
    }

    private static List<String> rows(Path table) throws IOException {
        return Files.exists(table) ? Files.readAllLines(table, StandardCharsets.ISO_8859_1) : List.of();
    }

    private static List<ImageCommand> commands() {
        return Catalog.imageCommandLabels().stream()
                .map(label -> (ImageCommand) Catalog.find(label))
                .toList();
    }

    private static String macro(Path home) {
        StringBuilder macro = new StringBuilder(PREPARE);
        for (ImageCommand command : commands()) {
            String options = command.options().all().stream()
                    .map(option -> switch (option.key) {
                        case "measure" -> " measure=Yes";
                        case "reference", "intensity_image", "marker_image" ->
                            " " + option.key + (option.key.startsWith("int") ? "=grey" : "=labels");
                        default -> "";
                    })
                    .collect(Collectors.joining());
            macro.append("selectImage('%s'); run('Duplicate...', 'title=input'); run('%s...', '%s'); keep('%s');\n"
                    .formatted(
                            command instanceof ObjectsCommand ? "labels" : "grey",
                            command.label(),
                            options,
                            home.resolve(command.label())));
        }
        return macro + "print('Done on Java', getInfo('java.version'));";
    }

    private static Path play(String javaHome, Path home) throws Exception {
        Path jar = Path.of(System.getProperty("plugin.jar"));
        Files.copy(jar, Files.createDirectories(home.resolve("plugins")).resolve(jar.getFileName()));
        String classPath = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> new File(entry).getName().matches(LIBRARIES))
                .collect(Collectors.joining(File.pathSeparator));
        Path macro = Files.writeString(home.resolve("all.ijm"), macro(home));
        Process imageJ = new ProcessBuilder(
                        "xvfb-run",
                        "-a",
                        javaHome + "/bin/java",
                        "-Duser.home=" + home,
                        "-Dplugins.dir=" + home,
                        "-cp",
                        classPath,
                        "ij.ImageJ",
                        "-batch",
                        macro.toString())
                .redirectErrorStream(true)
                .redirectOutput(home.resolve("log").toFile())
                .start();
        // An error message would wait for ever to be closed.
        if (!imageJ.waitFor(5, TimeUnit.MINUTES)) imageJ.descendants().forEach(ProcessHandle::destroy);
        String log = Files.readString(home.resolve("log"));
        assertTrue(log.contains("Done on Java"), log);
        return home;
    }
}
