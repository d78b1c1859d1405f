package adaptivemorphology.batch.internal;

import adaptivemorphology.base.internal.MorphologyCommand;
import adaptivemorphology.core.internal.threads.Job;
import adaptivemorphology.files.internal.Formats;
import adaptivemorphology.files.internal.ImageFile;
import ij.Prefs;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Runs a command or a macro on the files of a folder. It skips those that are done, and goes on past failures. */
public final class FolderRun {
    private static final Pattern SHARD = Pattern.compile("(\\d{1,6})/(\\d{1,6})");

    private final FileRun fileRun;
    private final RunSettings settings;
    private final Path inputFolder;
    private final Path outputFolder;
    private final Set<Path> inputs;
    private final List<Path> share = new ArrayList<>();
    /** By the output's path in lower case, for file systems that ignore case. */
    private final Map<String, Path> ownerOfOutput = new ConcurrentHashMap<>();

    public FolderRun(MorphologyCommand template, Path inputFolder, Path outputFolder, RunSettings settings) {
        this(new FileRun(template, settings), inputFolder, outputFolder);
    }

    private FolderRun(FileRun fileRun, Path inputFolder, Path outputFolder) {
        this.fileRun = fileRun;
        this.inputFolder = inputFolder;
        this.outputFolder = outputFolder;
        settings = fileRun.settings;
        Matcher parts = SHARD.matcher(settings.shard);
        int first = parts.matches() ? Integer.parseInt(parts.group(1)) : 0;
        if (first < 1 || first > Integer.parseInt(parts.group(2))) {
            throw new IllegalArgumentException("shard must be I/N with I from 1 to N, not \"" + settings.shard + "\".");
        }
        if (Originals.real(inputFolder).equals(Originals.real(outputFolder))) {
            throw new IllegalArgumentException("The output folder must not be the input folder.");
        }
        if (Files.isRegularFile(outputFolder)) {
            throw new IllegalArgumentException("The output " + outputFolder + " is a file, but must be a folder.");
        }
        List<Path> listed = FolderListing.of(inputFolder, outputFolder, onTables(), settings.recursive);
        inputs = new LinkedHashSet<>(listed);
        for (Path input : listed) {
            fileRun.originals.protect(input);
            ownerOfOutput.putIfAbsent(key(output(input)), input);
        }
        for (int i = first - 1; i < listed.size(); i += Integer.parseInt(parts.group(2))) share.add(listed.get(i));
    }

    private boolean onTables() {
        return fileRun.tableCommand != null;
    }

    /** Reports a line for each file, and throws at the end if any failed. */
    public void run() {
        if (!onTables()) share.forEach(this::refuseForeignOutput);
        int[] all = IntStream.range(0, share.size()).toArray();
        int failed = settings.files == null ? process(all) : settings.files.applyAsInt(all);
        if (failed > 0) throw new IllegalArgumentException(failed + " of " + share.size() + " files failed.");
        settings.progress.accept("The results are in " + outputFolder);
    }

    /** A file that is not ours means that the output folder is the wrong one, so nothing at all is written there. */
    private void refuseForeignOutput(Path input) {
        Path output = output(input);
        if (Files.isRegularFile(output)) new OldResults(outputs(input), settings).check(output);
    }

    /** Reports a line for each of the files with these numbers, and returns how many failed. */
    public int process(int[] files) {
        boolean together = !onTables() && fileRun.treatment.isThreadSafe() && settings.block == 0;
        List<Integer> crowdedOut = new ArrayList<>();
        AtomicInteger failed = new AtomicInteger();
        Consumer<Verdict> tell = verdict -> failed.addAndGet(tell(verdict));
        // One lane more than threads, since a lane that waits for the disk needs none.
        Lanes.run(together ? Prefs.getThreads() + 1 : 1, files, this::attempt, verdict -> {
            if (together && files.length > 1 && verdict.lackedMemory()) crowdedOut.add(verdict.number);
            else tell.accept(verdict);
        });
        Lanes.run(1, crowdedOut.stream().mapToInt(number -> number).toArray(), this::attempt, tell);
        return failed.get();
    }

    /** Returns 1 for a failure, else 0. */
    private int tell(Verdict verdict) {
        String place =
                "[" + (verdict.number + 1) + "/" + share.size() + "] " + nameOf(share.get(verdict.number)) + ": ";
        verdict.notes.forEach(settings.problems);
        if (verdict.failed) settings.problems.accept(place + "skipped. " + verdict.text);
        else settings.progress.accept(place + verdict.text);
        return verdict.failed ? 1 : 0;
    }

    private Verdict attempt(int number) {
        Verdict verdict = new Verdict(number);
        try {
            verdict.text = process(share.get(number), verdict.notes);
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException | OutOfMemoryError e) {
            verdict.failed = true;
            verdict.text = FileRun.cause(e);
        }
        return verdict;
    }

    private String process(Path input, List<String> notes) {
        Outputs outputs = outputs(input);
        outputs.claim.accept(outputs.main);
        if (onTables()) {
            fileRun.runOnTable(input, outputs);
            return "done";
        }
        ImageFile file = fileRun.open(input);
        Path leader = file.members.stream()
                .filter(inputs::contains)
                .min(Path::compareTo)
                .orElse(input);
        if (!leader.equals(input) && fileRun.open(leader).members.contains(input))
            return "belongs to the set of " + leader.getFileName();
        if (Formats.isOmeTiff(outputs.main) && !writesOmeTiff()) {
            file.note(
                    "Its result is ImageJ's TIFF, despite the name. OME-TIFF needs the launcher, on Java 17 or later.");
        }
        List<ImageRun> images = fileRun.imagesOf(file, outputs);
        Job.Steps steps = Job.steps(images.size());
        boolean anyNew = false;
        for (ImageRun image : images) anyNew |= !steps.next(image::run).isEmpty();
        if (!anyNew) return "done before";
        notes.addAll(FileRun.notesOn(file));
        return images.size() > 1 ? "done, as " + images.size() + " series" : "done";
    }

    private String nameOf(Path input) {
        return inputFolder.relativize(input).toString();
    }

    private Outputs outputs(Path input) {
        return Outputs.inFolder(output(input), output -> {
            Path owner = ownerOfOutput.computeIfAbsent(key(output), any -> input);
            if (owner.equals(input)) return;
            throw new IllegalArgumentException("Its output would be that of " + nameOf(owner) + ". Rename one.");
        });
    }

    private static String key(Path output) {
        return output.toString().toLowerCase(Locale.ROOT);
    }

    private Path output(Path input) {
        String name = nameOf(input);
        String ending = onTables() ? ".csv" : Files.isDirectory(input) ? ".zarr" : ".tif";
        Path usual = outputFolder.resolve(name.endsWith(ending) ? name : name + ending);
        // In a folder that 1.1.0 has begun, a.ome.tiff has become a.ome.tiff.tif, and stays so.
        return Formats.isOmeTiff(input) && writesOmeTiff() && !Files.exists(usual) ? outputFolder.resolve(name) : usual;
    }

    private boolean writesOmeTiff() {
        return settings.formats.endings().contains(".ome.tif");
    }

    /** How a file has fared. */
    private static final class Verdict {
        final int number;
        final List<String> notes = new ArrayList<>();
        String text;
        boolean failed;

        Verdict(int number) {
            this.number = number;
        }

        boolean lackedMemory() {
            return failed && text.contains("memory");
        }
    }
}
