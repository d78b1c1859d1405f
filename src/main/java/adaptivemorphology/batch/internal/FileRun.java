package adaptivemorphology.batch.internal;

import adaptivemorphology.adapter.internal.Heap;
import adaptivemorphology.adapter.internal.pixels.OpenImage;
import adaptivemorphology.adapter.internal.pixels.RegionImage;
import adaptivemorphology.adapter.internal.pixels.Spool;
import adaptivemorphology.base.internal.ImageCommand;
import adaptivemorphology.base.internal.MorphologyCommand;
import adaptivemorphology.base.internal.TableCommand;
import adaptivemorphology.core.internal.threads.Job;
import adaptivemorphology.files.internal.Formats;
import adaptivemorphology.files.internal.ImageFile;
import adaptivemorphology.files.internal.RegionImages;
import adaptivemorphology.files.internal.Unreadable;
import adaptivemorphology.files.internal.WholeFiles;
import adaptivemorphology.options.internal.Option;
import adaptivemorphology.runner.internal.BlockRunner;
import adaptivemorphology.runner.internal.Stage;
import adaptivemorphology.runner.internal.Workspace;
import adaptivemorphology.table.internal.CsvWriter;
import ij.ImagePlus;
import ij.io.FileInfo;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Runs a command from file to file. Large images are streamed, in and out. */
public final class FileRun {
    /** Of the progress bar; the rest is for writing. */
    private static final double COMPUTING = 0.9;

    final Inputs inputs = new Inputs();

    private final MorphologyCommand template;
    private final RunSettings settings;
    /** The files of the images that options name. */
    private final List<Path> companions = new ArrayList<>();

    public FileRun(MorphologyCommand template) {
        this(template, new RunSettings());
    }

    /** The command's options serve for every file. */
    public FileRun(MorphologyCommand template, RunSettings settings) {
        this.template = template;
        this.settings = settings;
        if (!(template instanceof ImageCommand || template instanceof TableCommand)) {
            throw new IllegalArgumentException(template.label() + " does not process files. Run it from a macro.");
        }
        for (Option option : template.options().all()) {
            FileInfo origin =
                    option.value() instanceof ImagePlus ? ((ImagePlus) option.value()).getOriginalFileInfo() : null;
            if (origin != null && origin.directory != null) companions.add(Paths.get(origin.getFilePath()));
        }
        companions.forEach(inputs::protect);
    }

    /**
     * Further images go beside the output as NAME-PART.tif, a table as NAME.csv, and several series as NAME-1.tif and
     * so on. Returns what was written.
     */
    public List<Path> run(Path input, Path output) {
        List<String> endings = new ArrayList<>();
        if (template instanceof ImageCommand) {
            endings.addAll(settings.formats.endings());
            endings.add(".png");
        }
        endings.add(".csv");
        if (endings.stream().noneMatch(ending -> Formats.hasEnding(output, ending))) {
            throw new IllegalArgumentException(
                    "The output " + output + " must end in " + String.join(" or ", endings) + ".");
        }
        inputs.protect(input);
        inputs.checkNotAmong(output);
        if (template instanceof TableCommand) return runOnTable(input, output);
        ImageFile file = open(input);
        Map<Integer, Outputs> work = outputsOfSeries(file, new Outputs(output, false));
        if (isMember()) work = Collections.singletonMap(settings.memberOfSeries, work.get(settings.memberOfSeries));
        List<Path> written = new ArrayList<>();
        Job.Steps steps = Job.steps(work.size());
        work.forEach((series, outputs) -> written.addAll(steps.next(() -> run(file, series, outputs))));
        return written;
    }

    ImageFile open(Path input) {
        ImageFile file = settings.formats.open(input);
        file.members.forEach(inputs::protect);
        return file;
    }

    /** By the number of each series to process, from 1. */
    Map<Integer, Outputs> outputsOfSeries(ImageFile file, Outputs outputs) {
        int count = file.series.size();

        if (count == 1 || settings.series > 0) return Collections.singletonMap(Math.max(1, settings.series), outputs);
        Map<Integer, Outputs> each = new LinkedHashMap<>();
        for (int series = 1; series <= count; series++) each.put(series, outputs.ofSeries(series));
        return each;
    }

    List<Path> runOnTable(Path input, Path output) {
        inputs.checkNotAmong(output);
        MorphologyCommand command = template.copy();
        command.options().get("file").setValue(input.toFile());
        command.run();
        WholeFiles.write(output, file -> CsvWriter.write(command.table(), file));
        return Collections.singletonList(output);
    }

    List<Path> run(ImageFile file, int series, Outputs outputs) {
        inputs.checkNotAmong(outputs.main);
        ImageCommand command = (ImageCommand) template.copy();
        command.setRegions(input(file, series));
        Path folder = outputs.main.toAbsolutePath().getParent();
        try (Spool spool = new Spool(folder, Heap.comfortable());
                Workspace workspace = workspace(file, series, outputs.main)) {
            BlockRunner blocks = new BlockRunner(workspace, settings.block, settings.crew.apply(series));
            command.setSpool(spool);
            command.setBlocks(blocks);
            Files.createDirectories(folder);
            Job.part(COMPUTING, () -> {
                command.run();
                return null;
            });
            List<Path> written = save(command, outputs, file, blocks);
            // Only now, so that a failure stays one line.
            Stream.concat(file.takeNotes().stream(), command.findings().notes.stream())
                    .forEach(note -> settings.problems.accept("Note on " + file.path.getFileName() + ": " + note));
            return written;
        } catch (IOException e) {
            throw WholeFiles.cannotWrite(outputs.main, e);
        }
    }

    private boolean isMember() {
        return settings.memberOfSeries > 0;
    }

    private Workspace workspace(ImageFile file, int series, Path output) {
        Path root = output.toAbsolutePath().resolveSibling("." + output.getFileName() + ".blocks");
        if (isMember()) return Workspace.joining(root);
        Set<Path> files = new LinkedHashSet<>(companions);
        files.add(file.path);
        files.addAll(file.members);
        String run = ((ImageCommand) template).signature() + settings.flags() + " " + series + " " + settings.block;
        return new Workspace(root, () -> run + "\n" + Fingerprint.of(files));
    }

    /** A small image is held in memory, so that it is unpacked once. */
    private RegionImage input(ImageFile file, int series) {
        RegionImage stored = file.series(series).open();
        if (hasSelection(stored.header()) && !settings.useSelection) {
            file.note("Its stored selection is ignored. To obey it, give --use-selection, or"
                    + " use_selection in Batch Process Folder.");
            stored.header().deleteRoi();
        }
        if (RegionImages.bytes(stored) > Heap.comfortable() || isMember()) return stored;
        return new OpenImage(Unreadable.guard(file.path, () -> RegionImages.load(stored, Long.MAX_VALUE)));
    }

    static boolean hasSelection(ImagePlus image) {
        return image.getRoi() != null && image.getRoi().isArea();
    }

    /** The main image goes last: once it is there, so is all the rest. */
    private List<Path> save(ImageCommand command, Outputs outputs, ImageFile origin, BlockRunner blocks) {
        if (outputs.isTable() && command.table() == null) {
            throw new IllegalArgumentException(command.label() + " gives no table. Name the output .tif.");
        }
        List<String> parts = new ArrayList<>(
                outputs.isTable() ? Collections.emptySet() : command.results().keySet());
        List<Path> written = new ArrayList<>();
        for (String part : parts) written.add(written.isEmpty() ? outputs.main : outputs.part(part));
        if (command.table() != null) written.add(outputs.table());
        written.forEach(inputs::checkNotAmong);
        if (command.table() != null && !isMember()) {
            WholeFiles.write(outputs.table(), file -> CsvWriter.write(command.table(), file));
        }
        Job.Steps steps = Job.steps(parts.size());
        for (int i = parts.size() - 1; i >= 0; i--) {
            RegionImage image = command.regions().get(parts.get(i));
            Path target = written.get(i);
            Provenance.addFlags(image.header(), settings.flags());
            String stage = "write" + i;
            steps.run(() -> write(image, target, origin, blocks, stage));
        }
        return written;
    }

    private void write(RegionImage image, Path target, ImageFile origin, BlockRunner blocks, String stage) {
        if (!blocks.isStarted()) {
            settings.formats.write(image, target, origin);
            return;
        }
        blocks.once(blocks.inThisAttempt(stage), () -> {
            settings.formats.write(image, target, origin, blocks, stage);
            return Stage.NOTHING;
        });
    }
}
