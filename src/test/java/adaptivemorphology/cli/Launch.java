package adaptivemorphology.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** One run of the standalone jar, as {@code bin/morph} starts it. */
record Launch(int status, String out, List<String> errors) {
    static List<String> command(String heap, String... arguments) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-Xmx" + heap, "-jar", System.getProperty("standalone.jar")));
        command.addAll(List.of(arguments));
        return command;
    }

    static Launch in(Path folder, String... arguments) throws IOException, InterruptedException {
        return of(folder, command("1g", arguments));
    }

    static Launch of(Path folder, List<String> command) throws IOException, InterruptedException {
        Path errors = Files.createTempFile("morph", ".err");
        try {
            ProcessBuilder builder =
                    new ProcessBuilder(command).directory(folder.toFile()).redirectError(errors.toFile());
            // The JVM would announce these on standard error.
            builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
            Process process = builder.start();
            String out = new String(process.getInputStream().readAllBytes());
            return new Launch(process.waitFor(), out, Files.readAllLines(errors));
        } finally {
            Files.delete(errors);
        }
    }

    String succeeded() {
        assertEquals(List.of(), errors, out);
        assertEquals(0, status);
        return out;
    }

    void failedWith(String message) {
        assertEquals(1, status, out);
        assertEquals(1, errors.size(), errors::toString);
        assertTrue(errors.get(0).contains(message), errors.get(0));
    }
}
