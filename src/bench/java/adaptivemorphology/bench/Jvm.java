package adaptivemorphology.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs a class of this build in a JVM of its own. */
final class Jvm {
    private Jvm() {}

    /** Returns what it has printed. */
    static String run(List<String> options, Class<?> main, String... arguments) {
        return runOn(System.getProperty("java.class.path"), options, main, arguments);
    }

    /** The same on another class path. */
    static String runOn(String classPath, List<String> options, Class<?> main, String... arguments) {
        List<String> command = new ArrayList<>(options);
        command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-cp", classPath, main.getName()));
        command.addAll(List.of(arguments));
        return output(command);
    }

    /** What any program prints. */
    static String output(List<String> command) {
        try {
            Process process = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (process.waitFor() == 0) return printed;
            throw new IllegalStateException(command + " failed.");
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
