package adaptivemorphology.spark;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Runs a task's macros in a launcher of their own. Tasks that shared a JVM would share ImageJ's images and tables. */
final class MacroProcess {
    /** The launcher's line for a file, which has its number. */
    private static final Pattern VERDICT = Pattern.compile("\\[\\d+/\\d+] .*?: (done|belongs|(skipped\\.)).*");

    private MacroProcess() {}

    /** As {@link Assignment#runFiles}. */
    static int run(Assignment task, int[] files, BiConsumer<String, Boolean> lines)
            throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command(task, files))
                .redirectErrorStream(true)
                .start();
        try (BufferedReader printed = process.inputReader()) {
            int failed = 0;
            String last = "";
            for (String line; (line = printed.readLine()) != null; last = line) {
                Matcher verdict = VERDICT.matcher(line);
                boolean skipped = verdict.matches() && verdict.group(2) != null;
                lines.accept(line, skipped || line.startsWith("Note on "));
                if (skipped) failed++;
            }
            if (process.waitFor() == 0) return failed;
            throw new IllegalArgumentException("A task's launcher has failed: " + last);
        } finally {
            process.destroy();
        }
    }

    private static List<String> command(Assignment task, int[] files) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + Runtime.getRuntime().maxMemory() / 1024 + "k",
                "-XX:ActiveProcessorCount=" + Cluster.coresPerTask(),
                "-jar",
                new File(URI.create(MacroProcess.class
                                .getProtectionDomain()
                                .getCodeSource()
                                .getLocation()
                                .toString()))
                        .getPath(),
                "each",
                task.macro(),
                task.input(),
                task.output(),
                "--shard=" + task.shard(),
                IntStream.of(files).mapToObj(String::valueOf).collect(Collectors.joining(",", "--task=", ""))));
        if (!task.axes().isEmpty()) command.add("--axes=" + task.axes());
        if (task.series() > 0) command.add("--series=" + task.series());
        if (task.useSelection()) command.add("--use-selection");
        if (task.recursive()) command.add("--recursive");
        if (task.overwrite()) command.add("--overwrite");
        if (task.report()) command.add("--report");
        return command;
    }
}
