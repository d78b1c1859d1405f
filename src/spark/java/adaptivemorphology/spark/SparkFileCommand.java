package adaptivemorphology.spark;

import adaptivemorphology.batch.internal.RunSettings;
import adaptivemorphology.cli.internal.Errand;
import adaptivemorphology.cli.internal.FileCommand;
import adaptivemorphology.cli.internal.Flags;
import adaptivemorphology.launcher.FullFileCommand;
import adaptivemorphology.runner.internal.Crew;
import adaptivemorphology.runner.internal.Stage;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.spark.util.CollectionAccumulator;

/** The launcher's file command with {@code --spark}. {@link FileCommand#best} finds it by name. */
public final class SparkFileCommand extends FullFileCommand {
    private String master;

    @Override
    protected RunSettings settings(Flags flags) {
        master = flags.value("--spark");
        return super.settings(flags);
    }

    @Override
    protected void process(Errand errand) {
        if (master == null && System.getProperty("spark.master") == null) {
            super.process(errand);
            return;
        }
        if (errand.macro != null && !errand.isFolder())
            throw new IllegalArgumentException("Spark can share a folder between macros, but not one file.");
        RunSettings settings = errand.settings;
        Assignment assignment = Assignment.of(errand);
        // Started when there is work, so that a mistake is refused at once.
        List<Cluster> started = new ArrayList<>();
        Supplier<Cluster> cluster = () -> {
            if (started.isEmpty()) started.add(new Cluster(master));
            return started.get(0);
        };
        if (errand.isFolder()) settings.files = files -> runFiles(cluster.get(), assignment, files, settings);
        else settings.crew = series -> new SparkCrew(cluster, assignment, series);
        try {
            super.process(errand);
        } finally {
            started.forEach(Cluster::close);
        }
    }

    private static int runFiles(Cluster cluster, Assignment assignment, int[] files, RunSettings settings) {
        CollectionAccumulator<Line> lines = cluster.context().sc().collectionAccumulator();
        Set<Line> shown = new HashSet<>();
        Runnable show = () -> lines.value().stream()
                .filter(shown::add)
                .forEach(line -> (line.problem ? settings.problems : settings.progress).accept(line.text));
        return cluster
                .run(
                        files,
                        some -> assignment.runFiles(some, (text, problem) -> lines.add(new Line(text, problem))),
                        show)
                .stream()
                .mapToInt(Integer::intValue)
                .sum();
    }

    private record Line(String text, boolean problem) implements Serializable {}

    private record SparkCrew(Supplier<Cluster> cluster, Assignment assignment, int series) implements Crew {
        @Override
        public long[] run(Stage stage, int[] blocks) {
            // The task must not hold this crew, which cannot travel.
            Assignment sent = assignment;
            int number = series;
            String name = stage.name;
            return stage.merge(cluster.get().run(blocks, some -> sent.runBlocks(number, name, some), () -> {}));
        }

        @Override
        public double bytesPerTask() {
            return cluster.get().bytesPerTask();
        }
    }
}
