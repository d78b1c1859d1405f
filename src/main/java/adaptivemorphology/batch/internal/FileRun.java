package adaptivemorphology.batch.internal;

import adaptivemorphology.adapter.internal.Heap;
import adaptivemorphology.adapter.internal.pixels.RegionImage;
import adaptivemorphology.base.internal.Catalog;
import adaptivemorphology.base.internal.MorphologyCommand;
import adaptivemorphology.base.internal.TableCommand;
import adaptivemorphology.core.internal.threads.Job;
import adaptivemorphology.files.internal.Formats;
import adaptivemorphology.files.internal.ImageFile;
import adaptivemorphology.files.internal.Publication;
import adaptivemorphology.files.internal.Unreadable;
import adaptivemorphology.table.internal.CsvWriter;
import ij.ImagePlus;
import ij.io.FileInfo;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Runs a command or a macro from file to file. */
public final class FileRun {
    final Originals originals = new Originals();
    final Memory memory = new Memory();
    final RunSettings settings;
    /** Null for a command on tables. */
    final Treatment treatment;
    /** Null for all else. */
    final MorphologyCommand tableCommand;

    /** The files of the images that options name. */
    private final List<Path> otherFiles = new ArrayList<>();

    private volatile String otherInputs;

    public FileRun(MorphologyCommand template) {
        this(template, new RunSettings());
    }

    /** The command's options serve for every file. */
    public FileRun(MorphologyCommand template, RunSettings settings) {
        this(template instanceof TableCommand ? null : new CommandTreatment(template), template, settings);
    }

    /** Runs the macro in that file on each image. */
    public static FileRun ofMacro(Path macro, RunSettings settings) {
        return new FileRun(new MacroTreatment(macro), null, settings);
    }

    /** The same, but with its table, if it has to be asked for one. */
    public FileRun measuring() {
        if (treatment != null) return new FileRun(treatment.measuring(), null, settings);
        throw new IllegalArgumentException(
                tableCommand.label() + " takes tables, and cannot join them or report on them.");
    }

    private FileRun(Treatment treatment, MorphologyCommand template, RunSettings settings) {
        this.treatment = treatment;
        this.settings = settings;
        tableCommand = treatment == null ? template : null;
        if (treatment == null) return;
        for (ImagePlus image : treatment.otherInputs()) {
            FileInfo origin = image.getOriginalFileInfo();
            if (origin != null && origin.directory != null) otherFiles.add(Paths.get(origin.getFilePath()));
        }
        otherFiles.forEach(originals::protect);
    }

    /**
     * Further images go beside the output as NAME-PART.tif, a table as NAME.csv, ROIs as NAME-rois.zip, and several
     * series as NAME-1.tif and so on. Returns what was written.
     */
    public List<Path> run(Path input, Path output) {
        checkEnding(output);
        originals.protect(input);
        originals.checkNotAmong(output);
        if (tableCommand != null) return runOnTable(input, Outputs.named(output));
        ImageFile file = open(input);
        List<ImageRun> images = imagesOf(file, Outputs.named(output));
        List<Path> written = new ArrayList<>();
        Job.Steps steps = Job.steps(images.size());
        for (ImageRun image : images) {
            if (image.series == settings.memberOfSeries) image.join();
            if (settings.memberOfSeries > 0) continue;
            written.addAll(steps.next(image::run));
            // Only now, so that a failure stays one line.
            notesOn(file).forEach(settings.problems);
        }
        return written;
    }

    private void checkEnding(Path output) {
        List<String> endings = new ArrayList<>();
        if (tableCommand == null) {
            endings.addAll(settings.formats.endings());
            endings.add(".png");
            if (!settings.formats.writesOme() && (Formats.isOmeTiff(output) || Formats.hasEnding(output, ".zarr"))) {
                throw new IllegalArgumentException("Cannot write " + output
                        + ": OME-TIFF and Zarr need Java 17 or later. On this Java, name the output .tif.");
            }
        }
        endings.add(".csv");
        if (endings.stream().anyMatch(ending -> Formats.hasEnding(output, ending))) return;
        throw new IllegalArgumentException(
                "The output " + output + " must end in " + String.join(" or ", endings) + ".");
    }

    ImageFile open(Path input) {
        ImageFile file = settings.formats.open(input);
        file.members.forEach(originals::protect);
        return file;
    }

    /** One for each series to process. */
    List<ImageRun> imagesOf(ImageFile file, Outputs outputs) {
        Map<Path, Fingerprint> known = new HashMap<>();
        Supplier<Fingerprint> fingerprint = () ->
                known.computeIfAbsent(file.path, path -> Unreadable.guard(path, () -> new Fingerprint(file.members)));
        if (file.series.size() == 1 || settings.series > 0) {
            return Collections.singletonList(
                    new ImageRun(this, file, Math.max(1, settings.series), outputs, fingerprint));
        }
        return IntStream.rangeClosed(1, file.series.size())
                .mapToObj(series -> new ImageRun(this, file, series, outputs.ofSeries(series), fingerprint))
                .collect(Collectors.toList());
    }

    static List<String> notesOn(ImageFile file) {
        return file.takeNotes().stream()
                .map(note -> "Note on " + file.path.getFileName() + ": " + note)
                .collect(Collectors.toList());
    }

    List<Path> runOnTable(Path input, Outputs outputs) {
        originals.checkNotAmong(outputs.main);
        MorphologyCommand command = tableCommand.copy();
        command.options().get("file").setValue(input.toFile());
        command.run();
        try (Publication publication = Publication.begin(outputs.main, outputs.inFolder)) {
            new OldResults(outputs, settings)
                    .checkTable(Arrays.asList(command.table().getHeadings()), null);
            publication.write(outputs.main, draft -> CsvWriter.write(command.table(), draft));
            publication.publish(Collections.emptyList());
        }
        return Collections.singletonList(outputs.main);
    }

    /** All that results depend on, besides their input. */
    String identity() {
        return String.join("\n", Catalog.version(), treatment.line(), settings.flags(), otherInputs());
    }

    /** The fingerprints of the images that options name. */
    String otherInputs() {
        if (otherInputs == null) {
            otherInputs = treatment.otherInputs().stream()
                    .map(image -> Fingerprint.of(RegionImage.of(image)))
                    .collect(Collectors.joining(" "));
        }
        return otherInputs;
    }

    long otherInputsModified() {
        return otherFiles.stream()
                .mapToLong(file -> file.toFile().lastModified())
                .max()
                .orElse(0);
    }

    /** A failure, in words for users. */
    static String cause(Throwable e) {
        if (e instanceof OutOfMemoryError) return "Java ran out of memory. " + Heap.remedy("crop the image");
        return e.getMessage() == null ? e.toString() : e.getMessage();
    }
}
