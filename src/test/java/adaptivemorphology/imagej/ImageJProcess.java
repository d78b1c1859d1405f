package adaptivemorphology.imagej;

import static org.junit.jupiter.api.Assertions.fail;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/** A real ImageJ in a JVM of its own, which finds our code only in its plugins folder and plays {@link Scenarios}. */
final class ImageJProcess {
    private static final String TEST_CODE = "test-classes|(junit|opentest4j|apiguardian|rhino).*\\.jar";

    private final Process process;
    private final PrintStream requests;
    private final BufferedReader replies;

    /** Of the test's class path, ImageJ gets the test code and the jars whose names match {@code libraries}. */
    ImageJProcess(Path home, String jarProperty, String libraries) throws IOException {
        Path jar = Path.of(System.getProperty(jarProperty));
        Files.copy(jar, Files.createDirectories(home.resolve("plugins")).resolve(jar.getFileName()));
        String classPath = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> new File(entry).getName().matches(TEST_CODE + "|(" + libraries + ")-\\d.*\\.jar"))
                .collect(Collectors.joining(File.pathSeparator));
        List<String> command = new ArrayList<>();
        if (System.getProperty("os.name").equals("Linux")) {
            command.addAll(List.of("xvfb-run", "-a", "-s", "-screen 0 1366x768x24"));
        }
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-Xmx1g", "-Duser.home=" + home, "-Dplugins.dir=" + home, "-cp", classPath));
        command.add(Scenarios.class.getName());
        process = new ProcessBuilder(command)
                .directory(home.toFile())
                .redirectErrorStream(true)
                .start();
        requests = new PrintStream(process.getOutputStream(), true, StandardCharsets.UTF_8);
        replies = process.inputReader();
    }

    /** Plays the method of that name, and fails with its output unless it passes. */
    void play(String... scenarioAndArguments) throws IOException {
        requests.println(String.join("\t", scenarioAndArguments));
        StringBuilder output = new StringBuilder();
        for (String line; (line = replies.readLine()) != null && !line.equals(Scenarios.FAILED); ) {
            if (line.equals(Scenarios.PASSED)) return;
            output.append(line).append('\n');
        }
        fail(output.isEmpty() ? "ImageJ ended without a word." : output.toString());
    }

    /** ImageJ quits at the end of its input, and xvfb-run then ends its server. */
    void quit() throws InterruptedException {
        requests.close();
        if (process.waitFor(20, TimeUnit.SECONDS)) return;
        process.descendants().forEach(ProcessHandle::destroy);
        process.destroy();
    }
}
