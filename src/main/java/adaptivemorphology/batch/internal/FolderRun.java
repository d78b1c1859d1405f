package adaptivemorphology.batch.internal;

import adaptivemorphology.adapter.internal.Heap;
import adaptivemorphology.base.internal.MorphologyCommand;
import adaptivemorphology.base.internal.TableCommand;
import adaptivemorphology.core.internal.threads.Job;
import adaptivemorphology.files.internal.ImageFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Runs a command on the files of a folder. It skips those that are done, and goes on past those that fail. */
public final class FolderRun {
    private static final Pattern SHARD = Pattern.compile("(\\d{1,6})/(\\d{1,6})");

    private final MorphologyCommand template;
    private final RunSettings settings;
    private final FileRun fileRun;
    private final Path inputFolder;
    private final Path outputFolder;
    private final Set<Path> inputs;
    private final List<Path> share = new ArrayList<>();
    /** By the output's path in lower case, for file systems that ignore case. */
    private final Map<String, Path> ownerOfOutput = new HashMap<>();

    public FolderRun(MorphologyCommand template, Path inputFolder, Path outputFolder, RunSettings settings) {
        this.template = template;
        this.settings = settings;
        this.inputFolder = inputFolder;
        this.outputFolder = outputFolder;
        fileRun = new FileRun(template, settings);
        Matcher parts = SHARD.matcher(settings.shard);
        int first = parts.matches() ? Integer.parseInt(parts.group(1)) : 0;
        if (first < 1 || first > Integer.parseInt(parts.group(2))) {
            throw new IllegalArgumentException("shard must be I/N with I from 1 to N, not \"" + settings.shard + "\".");
        }
        if (Inputs.real(inputFolder).equals(Inputs.real(outputFolder))) {
            throw new IllegalArgumentException("The output folder must not be the input folder.");
        }
        if (Files.isRegularFile(outputFolder)) {
            throw new IllegalArgumentException("The output " + outputFolder + " is a file, but must be a folder.");
        }
        List<Path> listed =
                FolderListing.of(inputFolder, outputFolder, template instanceof TableCommand, settings.recursive);
        inputs = new HashSet<>(listed);
        for (Path input : listed) {
            fileRun.inputs.protect(input);
            ownerOfOutput.putIfAbsent(key(output(input)), input);
        }
        for (int i = first - 1; i < listed.size(); i += Integer.parseInt(parts.group(2))) share.add(listed.get(i));
    }

    /** Reports a line for each file, and throws at the end if any failed. */
    public void run() {
        int[] all = IntStream.range(0, share.size()).toArray();
        int failed = settings.files == null ? process(all) : settings.files.applyAsInt(all);
        if (failed > 0) throw new IllegalArgumentException(failed + " of " + share.size() + " files failed.");
        settings.progress.accept("The results are in " + outputFolder);
    }

    /** Reports a line for each of the files with these numbers, and returns how many failed. */
    public int process(int[] files) {
        int failed = 0;
        Job.Steps steps = Job.steps(files.length);
        for (int i : files) {
            Path input = share.get(i);
            String place = "[" + (i + 1) + "/" + share.size() + "] " + inputFolder.relativize(input) + ": ";
            try {
                settings.progress.accept(place + steps.next(() -> process(input)));
            } catch (CancellationException e) {
                throw e;
            } catch (RuntimeException | OutOfMemoryError e) {
                failed++;
                settings.problems.accept(place + "skipped. " + cause(e));
            }
        }
        return failed;
    }

    private static String cause(Throwable e) {
        if (e instanceof OutOfMemoryError) return "Java ran out of memory. " + Heap.remedy("crop the image");
        return e.getMessage() == null ? e.toString() : e.getMessage();
    }

    private String process(Path input) {
        Path output = claim(output(input), input);
        if (template instanceof TableCommand) {
            fileRun.runOnTable(input, output);
            return "done";
        }
        ImageFile file = fileRun.open(input);
        Path leader = file.members.stream()
                .filter(inputs::contains)
                .min(Path::compareTo)
                .orElse(input);
        if (!leader.equals(input) && fileRun.open(leader).members.contains(input))
            return "belongs to the set of " + leader.getFileName();
        Map<Integer, Outputs> work = new LinkedHashMap<>(fileRun.outputsOfSeries(file, new Outputs(output, true)));
        work.values().forEach(outputs -> claim(outputs.main, input));
        work.values().removeIf(outputs -> Provenance.isDone(outputs.main, file, template, settings));
        Job.Steps steps = Job.steps(work.size());
        work.forEach((series, outputs) ->
                steps.run(() -> fileRun.run(file, series, outputs.checkedBy(part -> claim(part, input)))));
        return work.isEmpty()
                ? "done before"
                : file.series.size() > 1 && settings.series == 0
                        ? "done, as " + file.series.size() + " series"
                        : "done";
    }

    private Path claim(Path output, Path input) {
        Path owner = ownerOfOutput.computeIfAbsent(key(output), any -> input);
        if (owner.equals(input)) return output;
        throw new IllegalArgumentException(
                "Its output would be that of " + inputFolder.relativize(owner) + ". Rename one.");
    }

    private static String key(Path output) {
        return output.toString().toLowerCase(Locale.ROOT);
    }

    private Path output(Path input) {
        String name = inputFolder.relativize(input).toString();
        String ending = template instanceof TableCommand ? ".csv" : Files.isDirectory(input) ? ".zarr" : ".tif";
        return outputFolder.resolve(name.endsWith(ending) ? name : name + ending);
    }
}
