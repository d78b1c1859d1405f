package adaptivemorphology.batch.internal;

import adaptivemorphology.base.internal.MorphologyCommand;
import adaptivemorphology.core.internal.threads.Job;
import adaptivemorphology.files.internal.Formats;
import adaptivemorphology.files.internal.ImageFile;
import adaptivemorphology.files.internal.Writing;
import adaptivemorphology.runner.internal.Disk;
import ij.Prefs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Runs a command or a macro on the files of a folder. It skips those that are done, and goes on past failures. */
public final class FolderRun {
    private final FileRun fileRun;
    private final RunSettings settings;
    private final FolderPlan plan;
    /** The one table that is asked for in place of a folder; else null. */
    private final Path table;
    /** Null if neither that nor a report is wanted. */
    private final Experiment experiment;

    public FolderRun(MorphologyCommand template, Path inputFolder, Path outputFolder, RunSettings settings) {
        this(new FileRun(template, settings), inputFolder, outputFolder);
    }

    /** The output is a folder, or a CSV file for the rows of all images. */
    public FolderRun(FileRun run, Path inputFolder, Path output) {

        settings = run.settings;
        table = Formats.hasEnding(output, ".csv") && !Files.isDirectory(output) ? output : null;
        if (table != null && settings.report)
            throw new IllegalArgumentException("A report needs a folder as the output, not " + output + ".");
        Path outputFolder = table == null ? output : output.resolveSibling("." + output.getFileName() + ".tables");
        boolean joins = table != null || settings.report;
        fileRun = joins ? run.measuring() : run;
        experiment =
                joins || !onTables() && Experiment.isBegunIn(output) ? new Experiment(fileRun, outputFolder) : null;
        plan = new FolderPlan(inputFolder, outputFolder, onTables(), settings);
        plan.inputs.forEach(fileRun.originals::protect);
        if (experiment != null) experiment.reportFiles().forEach(file -> plan.reserve(file, "the report"));
    }

    private boolean onTables() {
        return fileRun.tableCommand != null;
    }

    /** Reports a line for each file, and throws at the end if any failed. */
    public void run() {
        if (!onTables()) plan.share.forEach(this::refuseForeignOutput);
        if (table != null) fileRun.originals.checkNotAmong(table);
        else if (experiment != null) experiment.checkReport();
        int[] all = IntStream.range(0, plan.share.size()).toArray();
        int failed = settings.files == null ? process(all) : settings.files.applyAsInt(all);
        List<String> names = plan.inputs.stream().map(plan::nameOf).collect(Collectors.toList());
        if (table != null) writeTable(names, failed);
        else if (experiment != null)
            settings.progress.accept("The report is " + experiment.writeReport(title(), names));
        if (failed > 0) throw new IllegalArgumentException(failed + " of " + plan.share.size() + " files failed.");
        if (table == null) settings.progress.accept("The results are in " + plan.outputFolder);
    }

    private String title() {
        return String.valueOf(plan.inputFolder.toAbsolutePath().normalize().getFileName());
    }

    private void writeTable(List<String> names, int failed) {
        if (experiment.writeTable(table, names)) settings.progress.accept("Wrote " + table);
        else if (failed == 0) settings.progress.accept("The shard that ends last will write " + table);
        try {
            // Other shards, or a rerun for the files that failed, need the tables of the single images.
            if (plan.share.size() == plan.inputs.size() && (failed == 0 || failed == plan.share.size()))
                Disk.delete(plan.outputFolder);
        } catch (IOException e) {
            throw Writing.cannotWrite(table, e);
        }
    }

    /** A file that is not ours means that the output folder is the wrong one, so nothing at all is written there. */
    private void refuseForeignOutput(Path input) {
        Path output = plan.output(input);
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
        String place = "[" + (verdict.number + 1) + "/" + plan.share.size() + "] "
                + plan.nameOf(plan.share.get(verdict.number)) + ": ";
        verdict.notes.forEach(settings.problems);
        if (verdict.failed) settings.problems.accept(place + "skipped. " + verdict.text);
        else settings.progress.accept(place + verdict.text);
        return verdict.failed ? 1 : 0;
    }

    private Verdict attempt(int number) {
        Verdict verdict = new Verdict(number);
        try {
            verdict.text = process(plan.share.get(number), verdict.notes);
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException | OutOfMemoryError e) {
            verdict.failed = true;
            verdict.text = FileRun.cause(e);
            if (experiment != null)
                experiment.enterFailure(plan.nameOf(plan.share.get(number)), plan.withoutFolders(verdict.text));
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
                .filter(plan.inputs::contains)
                .min(Path::compareTo)
                .orElse(input);
        if (!leader.equals(input) && fileRun.open(leader).members.contains(input)) {
            enter(input, Collections.emptyList());
            return "belongs to the set of " + leader.getFileName();
        }
        if (table == null && Formats.isOmeTiff(outputs.main) && !settings.formats.writesOme()) {
            file.note(
                    "Its result is ImageJ's TIFF, despite the name. OME-TIFF needs the launcher, on Java 17 or later.");
        }
        List<ImageRun> images = fileRun.imagesOf(file, outputs);
        Job.Steps steps = Job.steps(images.size());
        boolean anyNew = false;
        for (ImageRun image : images) anyNew |= !steps.next(image::run).isEmpty();
        if (anyNew) notes.addAll(FileRun.notesOn(file));
        enter(input, images);
        if (!anyNew) return "done before";
        return images.size() > 1 ? "done, as " + images.size() + " series" : "done";
    }

    private void enter(Path input, List<ImageRun> images) {
        if (experiment != null) experiment.enter(plan.nameOf(input), images, table == null);
    }

    private Outputs outputs(Path input) {
        return Outputs.inFolder(plan.output(input), table != null, output -> plan.claim(output, input));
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
