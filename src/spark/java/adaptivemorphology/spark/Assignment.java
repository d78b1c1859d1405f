package adaptivemorphology.spark;

import adaptivemorphology.base.internal.Catalog;
import adaptivemorphology.base.internal.MorphologyCommand;
import adaptivemorphology.batch.internal.FileRun;
import adaptivemorphology.batch.internal.FolderRun;
import adaptivemorphology.batch.internal.RunSettings;
import adaptivemorphology.cli.internal.Errand;
import adaptivemorphology.launcher.FullFormats;
import adaptivemorphology.launcher.stored.AxesFlag;
import adaptivemorphology.options.internal.Option;
import adaptivemorphology.runner.internal.Member;
import ij.ImagePlus;
import ij.Prefs;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * A run of the launcher, in a form from which a task on any machine can take it up. Paths are absolute. It has either a
 * command's label and options, or a macro.
 */
record Assignment(
        String label,
        String options,
        String macro,
        String input,
        String output,
        String axes,
        int series,
        int block,
        boolean useSelection,
        boolean recursive,
        boolean overwrite,
        boolean report,
        String shard)
        implements Serializable {
    private static final long serialVersionUID = 1;

    static Assignment of(Errand errand) {
        MorphologyCommand command = errand.command;
        RunSettings settings = errand.settings;
        for (Option option :
                command == null ? List.<Option>of() : command.options().all()) {
            // An image is found again by its title. The driver must have the same macro line as the tasks.
            if (option.value() instanceof ImagePlus image)
                image.setTitle(image.getOriginalFileInfo().getFilePath());
        }
        return new Assignment(
                command == null ? null : command.label(),
                command == null ? null : command.options().text(),
                command == null ? errand.macro.toAbsolutePath().toString() : null,
                errand.input.toAbsolutePath().toString(),
                errand.output.toAbsolutePath().toString(),
                settings.formats.flags().replace("--axes ", ""),
                settings.series,
                settings.block,
                settings.useSelection,
                settings.recursive,
                settings.overwrite,
                settings.report,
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
    int runFiles(int[] files, BiConsumer<String, Boolean> lines) throws IOException, InterruptedException {
        if (macro != null) return MacroProcess.run(this, files, lines);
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
        settings.report = report;
        settings.shard = shard;
        return settings;
    }

    private MorphologyCommand command() {
        MorphologyCommand command = Catalog.find(label);
        command.options().set(options);
        return command;
    }
}
