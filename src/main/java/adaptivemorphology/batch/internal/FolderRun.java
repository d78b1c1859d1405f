package adaptivemorphology.batch.internal;

import adaptivemorphology.base.internal.ImageCommand;
import adaptivemorphology.base.internal.MorphologyCommand;
import adaptivemorphology.base.internal.TableCommand;
import adaptivemorphology.core.internal.threads.Job;
import adaptivemorphology.files.internal.ImageFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs a command on the files of a folder. It skips those that are done, and goes on past those that fail. */
public final class FolderRun {
    private static final Pattern SHARD = Pattern.compile("(\\d{1,6})/(\\d{1,6})");
    /** What lies beside images and is not one. */
    private static final Pattern NOT_IMAGES =
            Pattern.compile("(?i)\\..*|Thumbs\\.db|desktop\\.ini|.*\\.(txt|md|csv|tsv|xml|json|log|ijm|roi)");

    private final MorphologyCommand template;
    private final FileRun fileRun;
    private final Path outputFolder;
    private final List<Path> share = new ArrayList<>();
    /** By the output's name in lower case, for file systems that ignore case. */
    private final Map<String, Path> ownerOfOutput = new HashMap<>();

    /** The shard I/N takes every N-th file from the I-th on, in the order of their names. */
    public FolderRun(MorphologyCommand template, Path inputFolder, Path outputFolder, String shard) {
        this.template = template;
        this.outputFolder = outputFolder;
        fileRun = new FileRun(template);
        Matcher parts = SHARD.matcher(shard);
        int first = parts.matches() ? Integer.parseInt(parts.group(1)) : 0;
        if (first < 1 || first > Integer.parseInt(parts.group(2))) {
            throw new IllegalArgumentException("shard must be I/N with I from 1 to N, not \"" + shard + "\".");
        }
        if (SafeFiles.real(inputFolder).equals(SafeFiles.real(outputFolder))) {
            throw new IllegalArgumentException("The output folder must not be the input folder.");
        }
        if (Files.isRegularFile(outputFolder)) {
            throw new IllegalArgumentException("The output " + outputFolder + " is a file, but must be a folder.");
        }
        List<Path> inputs = list(inputFolder);
        for (Path input : inputs) {
            fileRun.files.protect(input);
            ownerOfOutput.putIfAbsent(outputName(input).toLowerCase(Locale.ROOT), input);
        }
        for (int i = first - 1; i < inputs.size(); i += Integer.parseInt(parts.group(2))) share.add(inputs.get(i));
    }

    /** Reports a line for each file, and throws at the end if any failed. */
    public void run(Consumer<String> progress, Consumer<String> problems) {
        int failed = 0;
        Job.Steps steps = Job.steps(share.size());
        for (int i = 0; i < share.size(); i++) {
            Path input = share.get(i);
            String place = "[" + (i + 1) + "/" + share.size() + "] " + input.getFileName() + ": ";
            try {
                progress.accept(place + steps.next(() -> process(input)));
            } catch (CancellationException e) {
                throw e;
            } catch (RuntimeException e) {
                failed++;
                problems.accept(place + "skipped. " + (e.getMessage() == null ? e : e.getMessage()));
            }
        }
        if (failed > 0) throw new IllegalArgumentException(failed + " of " + share.size() + " files failed.");
        progress.accept("The results are in " + outputFolder);
    }

    private String process(Path input) {
        String name = outputName(input);
        Path owner = ownerOfOutput.get(name.toLowerCase(Locale.ROOT));
        if (!owner.equals(input)) {
            throw new IllegalArgumentException("Its output would be that of " + owner.getFileName() + ". Rename one.");
        }
        Path output = outputFolder.resolve(name);
        if (isDone(input, output)) return "done before";
        fileRun.run(input, output, part -> outputFolder.resolve(part).resolve(name));
        return "done";
    }

    private boolean isDone(Path input, Path output) {
        String info = template instanceof ImageCommand ? ImageFiles.info(output) : null;
        return info != null
                && info.startsWith(((ImageCommand) template).signature())
                && output.toFile().lastModified() >= input.toFile().lastModified();
    }

    private String outputName(Path input) {
        String name = input.getFileName().toString();
        String ending = template instanceof TableCommand ? ".csv" : ".tif";
        return name.endsWith(ending) ? name : name + ending;
    }

    private List<Path> list(Path folder) {
        if (!Files.isDirectory(folder)) throw new IllegalArgumentException("There is no folder " + folder + ".");
        try (Stream<Path> entries = Files.list(folder)) {
            List<Path> inputs = entries.filter(entry -> !Files.isDirectory(entry) && isWanted(entry))
                    .sorted()
                    .collect(Collectors.toList());
            if (inputs.isEmpty()) throw new IllegalArgumentException("There is nothing to process in " + folder + ".");
            return inputs;
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read the folder " + folder + ".", e);
        }
    }

    private boolean isWanted(Path file) {
        String name = file.getFileName().toString();
        if (template instanceof TableCommand) return name.matches("(?i)[^.].*\\.(csv|tsv|txt)");
        return !NOT_IMAGES.matcher(name).matches();
    }
}
