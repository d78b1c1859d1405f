package adaptivemorphology.cli.internal;

import adaptivemorphology.base.internal.Catalog;
import adaptivemorphology.base.internal.MorphologyCommand;
import adaptivemorphology.batch.internal.RunSettings;
import adaptivemorphology.options.internal.OptionText;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** {@code morph COMMAND IN OUT [key=value ...] [flags]}, {@code morph each} and {@code morph info}. */
public class FileCommand {
    /** With all that this Java and this jar allow: the subclasses need Java 17, and one of them Spark. */
    public static FileCommand best() {
        for (String name : Arrays.asList("spark.SparkFileCommand", "launcher.FullFileCommand")) {
            try {
                return (FileCommand) Class.forName("adaptivemorphology." + name)
                        .getConstructor()
                        .newInstance();
            } catch (ClassNotFoundException | LinkageError e) {
                continue;
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        }
        return new FileCommand();
    }

    /** Takes the flags that say how to read and process files. */
    protected RunSettings settings(Flags flags) {
        RunSettings settings = new RunSettings();
        settings.series = flags.count("--series");
        settings.block = flags.count("--block");
        settings.useSelection = flags.has("--use-selection");
        return settings;
    }

    public final void info(List<String> arguments) {
        Flags flags = new Flags(arguments);
        RunSettings settings = settings(flags);
        if (flags.words().isEmpty()) throw new IllegalArgumentException("Give a file: morph info FILE");
        for (String file : flags.words())
            System.out.print(FileReport.of(settings.formats.open(Paths.get(file)), settings.series));
    }

    public final void run(String name, List<String> arguments) {
        MorphologyCommand command = Catalog.find(name);
        Flags flags = new Flags(arguments);
        if (flags.has("--help")) {
            System.out.print(Help.of(command));
            return;
        }
        RunSettings settings = runSettings(flags);
        List<String> words = flags.words();
        if (words.size() < 2
                || words.get(1).matches("\\w+=[^/\\\\]*") && !words.get(1).matches("(?i).*\\.(tiff?|png|csv|zarr)")) {
            throw new IllegalArgumentException(
                    "Give an input and an output: morph " + name + " IN OUT [key=value ...]");
        }
        command.options().set(words.stream().skip(2).map(FileCommand::bracketed).collect(Collectors.joining(" ")));
        watch(new Errand(command, null, Paths.get(words.get(0)), Paths.get(words.get(1)), settings));
    }

    /** ImageJ must be ready for macros, unless Spark's tasks run them. */
    public final void each(List<String> arguments) {
        Flags flags = new Flags(arguments);
        RunSettings settings = runSettings(flags);
        // A task of Spark starts a launcher for its files, and gives their numbers.
        String task = flags.value("--task");
        List<Path> paths = flags.words().stream().map(Paths::get).collect(Collectors.toList());
        if (paths.size() != 3)
            throw new IllegalArgumentException("Give a macro, an input and an output: morph each STEPS.ijm IN OUT");
        if (settings.block > 0)
            throw new IllegalArgumentException("A macro needs whole images, and cannot take --block.");
        Errand errand = new Errand(null, paths.get(0), paths.get(1), paths.get(2), settings);
        if (task == null) {
            watch(errand);
            return;
        }
        settings.progress = System.out::println;
        settings.problems = System.err::println;
        errand.folderRun()
                .process(Stream.of(task.split(",")).mapToInt(Integer::parseInt).toArray());
    }

    private RunSettings runSettings(Flags flags) {
        RunSettings settings = settings(flags);
        String shard = flags.value("--shard");
        if (shard != null) settings.shard = shard;
        settings.recursive = flags.has("--recursive");
        settings.overwrite = flags.has("--overwrite");
        settings.report = flags.has("--report");
        return settings;
    }

    private void watch(Errand errand) {
        RunSettings settings = errand.settings;
        if (!errand.isFolder() && (!settings.shard.equals("1/1") || settings.recursive || settings.report)) {
            String flag = settings.report
                    ? "--report sums up"
                    : settings.recursive ? "--recursive goes through" : "--shard splits";
            throw new IllegalArgumentException(flag + " a folder, but " + errand.input + " is not one.");
        }
        try (ProgressBar bar = new ProgressBar()) {
            settings.progress = line -> bar.print(System.out, line);
            settings.problems = line -> bar.print(System.err, line);
            bar.watch(() -> {
                process(errand);
                return null;
            });
        }
    }

    protected void process(Errand errand) {
        errand.carryOut();
    }

    /** Takes one option that the shell's quotes hold together; macro text, whole or split at its spaces, passes. */
    private static String bracketed(String word) {
        int split = word.indexOf('=') + 1;
        String value = word.substring(split);
        if (split == 0 || value.startsWith("[") || value.matches(".*\\s\\w+=.*")) return word;
        return word.substring(0, split) + OptionText.quote(value);
    }
}
