package adaptivemorphology.spark;

import adaptivemorphology.base.internal.Catalog;
import adaptivemorphology.base.internal.MorphologyCommand;
import adaptivemorphology.batch.internal.FileRun;
import adaptivemorphology.batch.internal.FolderRun;
import adaptivemorphology.batch.internal.RunSettings;
import adaptivemorphology.launcher.FullFormats;
import adaptivemorphology.launcher.stored.AxesFlag;
import adaptivemorphology.options.internal.Option;
import adaptivemorphology.options.internal.OptionText;
import adaptivemorphology.runner.internal.Member;
import ij.ImagePlus;
import ij.Prefs;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.function.BiConsumer;

/** A run of the launcher, in a form from which a task on any machine can take it up. Paths are absolute. */
record Assignment(
        String label,
        String options,
        String input,
        String output,
        String axes,
        int series,
        int block,
        boolean useSelection,
        boolean recursive,
        boolean overwrite,
        String shard)
        implements Serializable {
    private static final long serialVersionUID = 1;

    static Assignment of(MorphologyCommand command, Path input, Path output, RunSettings settings) {
        String options = command.options().text();
        for (Option option : command.options().all()) {
            if (!(option.value() instanceof ImagePlus image)) continue;
            String path = image.getOriginalFileInfo().getFilePath();
            options = options.replace(
                    option.key + "=" + OptionText.quote(option.text()), option.key + "=" + OptionText.quote(path));
        }
        return new Assignment(
                command.label(),
                options,
                input.toAbsolutePath().toString(),
                output.toAbsolutePath().toString(),
                settings.formats.flags().replace("--axes ", ""),
                settings.series,
                settings.block,
                settings.useSelection,
                settings.recursive,
                settings.overwrite,
                settings.shard);
    }

    /** Plans the run afresh, up to that stage, and runs these blocks of it. */
    long[] runBlocks(int ofSeries, String stageName, int[] blocks) {
        RunSettings settings = settings();
        settings.memberOfSeries = ofSeries;
        Member member = new Member(stageName, blocks);
        settings.crew = number -> member;
        return member.resultOf(() -> new FileRun(command(), settings).run(Path.of(input), Path.of(output)));
    }

    /**
     * Processes these files of the folder, and tells each line with whether it is a problem. Returns how many failed.
     */
    int runFiles(int[] files, BiConsumer<String, Boolean> lines) {
        RunSettings settings = settings();
        settings.progress = line -> lines.accept(line, false);
        settings.problems = line -> lines.accept(line, true);
        return new FolderRun(command(), Path.of(input), Path.of(output), settings).process(files);
    }

    private RunSettings settings() {
        System.setProperty("java.awt.headless", "true");
        Prefs.setThreads(Cluster.coresPerTask());

        RunSettings settings = new RunSettings();
        settings.formats = new FullFormats(axes.isEmpty() ? AxesFlag.NONE : AxesFlag.of(axes));
        settings.series = series;
        settings.block = block;
        settings.useSelection = useSelection;
        settings.recursive = recursive;
        settings.overwrite = overwrite;
        settings.shard = shard;
        return settings;
    }

    private MorphologyCommand command() {
        MorphologyCommand command = Catalog.find(label);
        command.options().set(options);
        return command;
    }
}
