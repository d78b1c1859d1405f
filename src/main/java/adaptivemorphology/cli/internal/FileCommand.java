package adaptivemorphology.cli.internal;

import adaptivemorphology.base.internal.Catalog;
import adaptivemorphology.base.internal.MorphologyCommand;
import adaptivemorphology.batch.internal.FileRun;
import adaptivemorphology.batch.internal.FolderRun;
import adaptivemorphology.batch.internal.RunSettings;
import adaptivemorphology.files.internal.Formats;
import adaptivemorphology.options.internal.OptionText;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** {@code morph COMMAND IN OUT [key=value ...] [flags]}, and {@code morph info FILE}. */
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
        RunSettings settings = settings(flags);
        String shard = flags.value("--shard");
        if (shard != null) settings.shard = shard;
        settings.recursive = flags.has("--recursive");
        settings.overwrite = flags.has("--overwrite");
        List<String> words = flags.words();
        if (words.size() < 2
                || words.get(1).matches("\\w+=[^/\\\\]*") && !words.get(1).matches("(?i).*\\.(tiff?|png|csv|zarr)")) {
            throw new IllegalArgumentException(
                    "Give an input and an output: morph " + name + " IN OUT [key=value ...]");
        }
        command.options().set(words.stream().skip(2).map(FileCommand::bracketed).collect(Collectors.joining(" ")));

        Path input = Paths.get(words.get(0));
        if (!isFolder(input) && (shard != null || settings.recursive)) {
            throw new IllegalArgumentException((shard != null ? "--shard splits" : "--recursive goes through")
                    + " a folder, but " + input + " is not one.");
        }
        try (ProgressBar bar = new ProgressBar()) {
            settings.progress = line -> bar.print(System.out, line);
            settings.problems = line -> bar.print(System.err, line);
            bar.watch(() -> {
                process(command, input, Paths.get(words.get(1)), settings);
                return null;
            });
        }
    }

    protected void process(MorphologyCommand command, Path input, Path output, RunSettings settings) {
        if (isFolder(input)) new FolderRun(command, input, output, settings).run();
        else
            new FileRun(command, settings)
                    .run(input, output)
                    .forEach(file -> settings.progress.accept("Wrote " + file));
    }

    protected static boolean isFolder(Path input) {
        return Files.isDirectory(input) && !Formats.isZarr(input);
    }

    /** Takes one option that the shell's quotes hold together; macro text, whole or split at its spaces, passes. */
    private static String bracketed(String word) {
        int split = word.indexOf('=') + 1;
        String value = word.substring(split);
        if (split == 0 || value.startsWith("[") || value.matches(".*\\s\\w+=.*")) return word;
        return word.substring(0, split) + OptionText.quote(value);
    }
}
