package adaptivemorphology.batch.internal;

import adaptivemorphology.adapter.internal.Heap;
import adaptivemorphology.adapter.internal.pixels.OpenImage;
import adaptivemorphology.adapter.internal.pixels.RegionImage;
import adaptivemorphology.adapter.internal.pixels.Spool;
import adaptivemorphology.core.internal.threads.Job;
import adaptivemorphology.files.internal.Formats;
import adaptivemorphology.files.internal.ImageFile;
import adaptivemorphology.files.internal.ImageFiles;
import adaptivemorphology.files.internal.Publication;
import adaptivemorphology.files.internal.RegionImages;
import adaptivemorphology.files.internal.Unreadable;
import adaptivemorphology.files.internal.Writing;
import adaptivemorphology.runner.internal.BlockRunner;
import adaptivemorphology.runner.internal.Stage;
import adaptivemorphology.runner.internal.Workspace;
import adaptivemorphology.table.internal.CsvWriter;
import ij.ImagePlus;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** One image of a file, on its way to its outputs. Large images are streamed, in and out. */
final class ImageRun {
    /** Of the progress bar; the rest is for writing. */
    private static final double COMPUTING = 0.9;
    /** Smaller blocks would be mostly margin, and make files by the ten thousand. */
    private static final int SMALLEST_BLOCK = 64;

    final ImageFile file;
    final int series;
    final Outputs outputs;

    /** What the report needs, once the results are there. */
    String info;

    boolean wasDone;
    boolean hasImage;
    boolean hasTable;

    private final FileRun run;
    private final RunSettings settings;
    private final Supplier<Fingerprint> fingerprint;

    ImageRun(FileRun run, ImageFile file, int series, Outputs outputs, Supplier<Fingerprint> fingerprint) {
        this.run = run;
        this.settings = run.settings;
        this.file = file;
        this.series = series;
        this.outputs = outputs;
        this.fingerprint = fingerprint;
    }

    /** Returns what was written. In a folder that is nothing, if the results are there already. */
    List<Path> run() {
        claim(outputs.main);
        boolean tidy = !Publication.isPending(outputs.main) && !Files.exists(outputs.blocks());
        if (tidy && isDone(new OldResults(outputs, settings))) return Collections.emptyList();
        try (Publication publication = Publication.begin(outputs.main, outputs.inFolder);
                Workspace workspace = new Workspace(outputs.blocks(), this::identity)) {
            OldResults old = new OldResults(outputs, settings);
            List<Path> written = isDone(old)
                    ? Collections.emptyList()
                    : run.memory.lend(this::open, stored -> make(stored, old, publication, workspace));
            workspace.clear();
            return written;
        } catch (IOException e) {
            throw Writing.cannotWrite(outputs.main, e);
        }
    }

    /** Takes part in the run of another process, which publishes the results. */
    void join() {
        Workspace workspace = Workspace.joining(outputs.blocks());
        BlockRunner blocks = blocks(workspace);
        List<RegionImage> images =
                new ArrayList<>(run.treatment.apply(open(), null, blocks).images.values());
        for (int i = images.size() - 1; i >= 0; i--) writeFromBlocks(images.get(i), i, workspace, blocks);
    }

    private boolean isDone(OldResults old) {
        wasDone = isCurrent(old);
        if (wasDone) {
            info = old.info;
            hasImage = true;
            hasTable = old.hadTable();
        }
        return wasDone;
    }

    private boolean isCurrent(OldResults old) {
        Provenance made = old.provenance;
        if (!outputs.inFolder || made == null || !run.treatment.isSame(made.version, made.line)) return false;
        if (!old.areWhole()) return false;
        if (old.isFromOldRelease()) return wasDoneByOldRelease(made);
        return made.fact(Provenance.FLAGS).equals(settings.flags())
                && made.fact(Provenance.OTHER_INPUTS).equals(run.otherInputs())
                && fingerprint.get().matches(made.fact(Provenance.INPUT));
    }

    /** Those recorded no fingerprints, so the times of the files must do. */
    private boolean wasDoneByOldRelease(Provenance made) {
        long written = outputs.main.toFile().lastModified();
        if (fingerprint.get().lastModified() > written || run.otherInputsModified() > written) return false;
        // Some readers find out only when they open the image.
        ImagePlus header = file.series(series).open().header();
        if (file.wasMisread || run.treatment.givesRois()) return false;
        if (!made.version.equals("1.0.0")) return made.fact(Provenance.FLAGS).equals(settings.flags());
        // The first release read every file with ImageJ's reader, and obeyed stored selections.
        if (!settings.formats.flags().isEmpty()) return false;
        if (!file.format.equals("Bio-Formats") && !ImageFiles.suitsImageJ(file.path)) return false;
        return settings.useSelection || !hasSelection(header);
    }

    /** Differs whenever the blocks could. */
    private String identity() {
        return run.identity() + " " + series + " " + settings.block + " "
                + fingerprint.get().content();
    }

    RegionImage open() {
        RegionImage stored = file.series(series).open();
        if (hasSelection(stored.header()) && !settings.useSelection) {
            file.note("Its stored selection is ignored. To obey it, give --use-selection, or"
                    + " use_selection in Batch Process Folder.");
            stored.header().deleteRoi();
        }
        return stored;
    }

    private static boolean hasSelection(ImagePlus image) {
        return image.getRoi() != null && image.getRoi().isArea();
    }

    private BlockRunner blocks(Workspace workspace) {
        int side = settings.block == 0 ? 0 : Math.max(SMALLEST_BLOCK, settings.block);
        return new BlockRunner(workspace, side, settings.crew.apply(series));
    }

    private List<Path> make(RegionImage stored, OldResults old, Publication publication, Workspace workspace) {
        refuseEarly(stored, old);
        // Before the pixels are read, so that a file which changes meanwhile is done again.
        String inputPrint = fingerprint.get().text();
        // A small image is held in memory, so that it is unpacked once.
        RegionImage input = RegionImages.bytes(stored) > Heap.comfortable()
                ? stored
                : new OpenImage(Unreadable.guard(file.path, () -> RegionImages.load(stored, Long.MAX_VALUE)));
        BlockRunner blocks = blocks(workspace);
        try (Spool spool = new Spool(outputs.main.toAbsolutePath().getParent(), Heap.comfortable())) {
            Products products = Job.part(COMPUTING, () -> run.treatment.apply(input, spool, blocks));
            suit(products);
            List<Path> targets = targets(products, old, stored);
            write(products, inputPrint, publication, workspace, blocks);
            publication.publish(stale(old));
            products.notes.forEach(file::note);
            hasImage = !products.images.isEmpty();
            hasTable = products.hasTable();
            info = hasImage ? products.mainHeader().getInfoProperty() : products.info;
            return targets;
        } catch (IOException e) {
            throw Writing.cannotWrite(outputs.main, e);
        } catch (RuntimeException | OutOfMemoryError e) {
            if (!setAside(workspace) || e instanceof CancellationException) throw e;
            throw new IllegalArgumentException(
                    FileRun.cause(e) + " The finished blocks stay in " + outputs.blocks()
                            + ", and the same command goes on from them.",
                    e);
        }
    }

    private boolean setAside(Workspace workspace) {
        try {
            return workspace.setAside();
        } catch (IOException e) {
            // The failure that led here is the one to tell.
            return false;
        }
    }

    private List<Path> stale(OldResults old) {
        return old.sideFiles().stream().filter(run.originals::allow).collect(Collectors.toList());
    }

    /** Refuses what could not be written, before the work is done. */
    private void refuseEarly(RegionImage input, OldResults old) {
        if (!outputs.isTable()) old.check(outputs.main);
        if (run.treatment.givesRois() && !outputs.isTable()) old.check(outputs.part(Outputs.ROIS));
        boolean limited = outputs.isTable() || outputs.tablesOnly || Formats.hasEnding(outputs.main, ".png");
        // A long run is worth a rehearsal in any case, for the names of its further images.
        boolean isLong = RegionImages.bytes(input) > Memory.SMALL_IMAGE;
        Products expected = limited || isLong || old.hasUnknownTable() ? run.treatment.rehearse(input) : null;
        if (expected == null) return;
        if (outputs.tablesOnly) requireTable(expected);
        suit(expected);
        targets(expected, old, input);
        // A rehearsal covers one plane, where the run will cover all.
        boolean stacked = input.header().getNSlices() * input.header().getNFrames() > 1;
        if (!expected.images.isEmpty()) Formats.checkHolds(outputs.main, expected.mainHeader(), stacked);
    }

    private void suit(Products products) {
        if (outputs.tablesOnly) products.dropPixels();
        else if (products.isPicture && Formats.hasEnding(outputs.main, ".png")) products.flatten();
    }

    /** The files to write. Refuses those that are not ours to replace, or cannot hold their part. */
    private List<Path> targets(Products products, OldResults old, RegionImage input) {
        ImagePlus header = input.header();
        List<Path> targets = new ArrayList<>();
        if (outputs.isTable()) requireTable(products);
        if (!outputs.isTable() && !products.images.isEmpty()) {

            Formats.checkHolds(outputs.main, products.mainHeader(), false);
            targets.add(outputs.main);
        }
        parts(products).forEach(part -> targets.add(outputs.part(part)));
        targets.forEach(this::claim);
        targets.forEach(old::check);
        if (products.hasTable()) {
            claim(outputs.table());
            old.checkTable(products.headings, header.getTitle());
            targets.add(outputs.table());
        }
        return targets;
    }

    private static void requireTable(Products products) {
        if (products.hasTable()) return;
        throw new IllegalArgumentException("It gives no table. Name an image as the output, such as a .tif.");
    }

    private List<String> parts(Products products) {
        List<String> parts = outputs.isTable() ? new ArrayList<>() : products.furtherParts();
        if (!products.rois.isEmpty()) parts.add(Outputs.ROIS);
        return parts;
    }

    private void claim(Path target) {
        outputs.claim.accept(target);
        run.originals.checkNotAmong(target);
    }

    /** The main image goes last: it records the rest. */
    private void write(
            Products products, String inputPrint, Publication publication, Workspace workspace, BlockRunner blocks) {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put(Provenance.FLAGS, settings.flags());
        facts.put(Provenance.INPUT, inputPrint);
        facts.put(Provenance.OTHER_INPUTS, run.otherInputs());
        if (products.hasTable()) {
            Path draft =
                    publication.write(outputs.table(), csv -> CsvWriter.write(products.headings, products.rows, csv));
            facts.put(Provenance.TABLE, Fingerprint.of(draft));
        }
        if (!products.rois.isEmpty())
            publication.write(outputs.part(Outputs.ROIS), zip -> RoiZip.write(products.rois, zip));
        if (outputs.isTable()) return;
        List<String> parts = parts(products);
        List<RegionImage> images = new ArrayList<>(products.images.values());
        Job.Steps steps = Job.steps(images.size());
        for (int i = images.size() - 1; i >= 0; i--) {
            int number = i;
            RegionImage image = images.get(i);
            if (i == 0) facts.put(Provenance.PARTS, String.join(" ", parts));
            Provenance.record(facts, image.header());
            steps.run(() ->
                    publication.write(number == 0 ? outputs.main : outputs.part(parts.get(number - 1)), draft -> {
                        if (blocks.isStarted() && !outputs.tablesOnly)
                            Files.move(writeFromBlocks(image, number, workspace, blocks), draft);
                        else settings.formats.write(image, draft, file);
                    }));
        }
    }

    /** Writes among the blocks, where all of a crew can help, and returns the file. */
    private Path writeFromBlocks(RegionImage image, int number, Workspace workspace, BlockRunner blocks) {
        String stage = "write" + number;
        Path draft = workspace.place(stage + "-" + (number == 0 ? outputs.main : outputs.part(stage)).getFileName());
        blocks.once(blocks.inThisAttempt(stage), () -> {
            try {
                settings.formats.write(image, draft, file, blocks, stage);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return Stage.NOTHING;
        });
        return draft;
    }
}
