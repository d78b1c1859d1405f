package adaptivemorphology.batch.internal;

import adaptivemorphology.adapter.internal.pixels.RegionImage;
import adaptivemorphology.batch.internal.report.JoinedTables;
import adaptivemorphology.batch.internal.report.ReportPage;
import adaptivemorphology.batch.internal.report.Row;
import adaptivemorphology.batch.internal.report.Totals;
import adaptivemorphology.files.internal.Formats;
import adaptivemorphology.files.internal.Publication;
import adaptivemorphology.files.internal.Unreadable;
import adaptivemorphology.files.internal.Writing;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * The results of a folder, joined into a report or into one table. Whoever processes a file leaves an entry for it on
 * disk, and the end of each run joins all entries. So it makes no difference how the work was shared or broken off.
 */
final class Experiment {
    private static final String WAITING = "Not processed yet.";

    private final FileRun run;
    private final Path results;
    private final Path entries;
    private final Path page;
    private final Path objects;
    private final Path images;

    /** The folder holds the results of the single images. */
    Experiment(FileRun run, Path results) {
        this.run = run;
        this.results = results;
        entries = entriesIn(results);
        page = entries.resolveSibling("index.html");
        objects = entries.resolveSibling("objects.csv");
        images = entries.resolveSibling("images.csv");
    }

    private static Path entriesIn(Path results) {
        return results.resolve("report").resolve(".entries");
    }

    /** A report that is there must follow the results, or it would be stale. */
    static boolean isBegunIn(Path results) {
        return Files.isDirectory(entriesIn(results));
    }

    List<Path> reportFiles() {
        return Arrays.asList(objects, images, page);
    }

    /** Notes the results of a file, unless the entry is about these very results. */
    void enter(String name, List<ImageRun> done, boolean withPictures) {
        String print = Fingerprint.of(done.stream().map(image -> image.info).collect(Collectors.joining()));
        boolean current = done.stream().allMatch(image -> image.wasDone)
                && read(name).stream().anyMatch(row -> row.get(Row.RESULTS).equals(print));
        if (current) return;
        List<Row> rows = new ArrayList<>();
        for (ImageRun image : done) {
            Row start = new Row().put(Row.IMAGE, name);
            if (image.file.series.size() > 1) start.put(Row.SERIES, String.valueOf(image.series));
            Supplier<RegionImage> open = image.file.series(image.series)::open;
            rows.addAll(run.memory.lend(
                    open, input -> Unreadable.guard(image.file.path, () -> rowsOf(image, input, start, withPictures))));
        }
        // The further files of a set have no rows of their own.
        if (done.isEmpty()) rows.add(new Row());
        rows.get(0).put(Row.RESULTS, print);
        write(name, rows);
    }

    private List<Row> rowsOf(ImageRun image, RegionImage input, Row start, boolean withPictures) throws IOException {
        Path table = image.hasTable ? image.outputs.table() : null;
        List<Row> rows = Totals.of(
                start, input.header(), table, Provenance.of(image.info).findings());
        if (table != null) rows.get(0).put(Row.TABLE, results.relativize(table).toString());
        if (!withPictures) return rows;
        RegionImage result = image.hasImage
                ? Formats.best().open(image.outputs.main).series(1).open()
                : null;
        rows.get(0).put(Row.PICTURE, Portrait.of(input, result, image.info));
        return rows;
    }

    void enterFailure(String name, String cause) {
        write(name, Collections.singletonList(new Row().put(Row.IMAGE, name).put(Row.FAILURE, cause)));
    }

    private void write(String name, List<Row> rows) {
        rows.get(0).put(Row.RUN, Fingerprint.of(run.identity()));
        // An entry is one hidden file, so a rename is enough to publish it.
        Path draft = entries.resolve(UUID.randomUUID() + ".part");
        try {
            if (!Files.isDirectory(entries)) Files.createDirectories(entries);
            Row.write(rows, draft);
            Files.move(draft, entryOf(name), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            draft.toFile().delete();
            throw Writing.cannotWrite(page, e);
        }
    }

    private Path entryOf(String name) {
        return entries.resolve(
                UUID.nameUUIDFromBytes(name.getBytes(StandardCharsets.UTF_8)).toString());
    }

    /** Empty if the file has no entry from a run like this one. */
    private List<Row> read(String name) {
        Path entry = entryOf(name);
        List<Row> rows = Files.exists(entry) ? Unreadable.guard(entry, () -> Row.read(entry)) : new ArrayList<>();
        if (!rows.isEmpty() && !rows.get(0).get(Row.RUN).equals(Fingerprint.of(run.identity()))) rows.clear();
        return rows;
    }

    private List<Row> rowsOf(List<String> names) {
        List<Row> all = new ArrayList<>();
        for (String name : names) {
            List<Row> rows = read(name);
            boolean whole =
                    !rows.isEmpty() && rows.stream().allMatch(row -> Files.exists(results.resolve(row.get(Row.TABLE))));
            if (!whole) all.add(new Row().put(Row.IMAGE, name).put(Row.FAILURE, WAITING));
            else if (!rows.get(0).get(Row.IMAGE).isEmpty()) rows.forEach(row -> all.add(row.withoutPicture()));
        }
        return all;
    }

    /** Refuses to replace a report that is not ours, or whose tables have been edited. */
    void checkReport() {
        reportFiles().forEach(run.originals::checkNotAmong);
        if (reportFiles().stream().noneMatch(Files::exists) || run.settings.overwrite) return;
        // Another shard may be writing it.
        Publication lock = Publication.begin(page, true);
        try {
            refuseForeignFiles();
        } finally {
            lock.close();
        }
    }

    private void refuseForeignFiles() {
        String prints = Unreadable.guard(page, () -> ReportPage.fingerprintsIn(page));
        for (Path file : reportFiles()) {
            if (!Files.exists(file) || prints != null && (file == page || prints.contains(Fingerprint.of(file))))
                continue;
            throw OldResults.refusal(file);
        }
    }

    /** Returns the page. The names are those of all inputs, also of other shards. */
    Path writeReport(String title, List<String> names) {
        try (Publication publication = Publication.begin(page, true)) {
            if (!run.settings.overwrite) refuseForeignFiles();
            JoinedTables tables = new JoinedTables(rowsOf(names), results);
            String prints = Fingerprint.of(publication.write(objects, tables::writeObjects)) + " "
                    + Fingerprint.of(publication.write(images, tables::writeImages));
            ReportPage report = new ReportPage(tables, this::pictureOf);
            publication.write(page, draft -> report.write(title, run.treatment.recipe(), prints, draft));
            publication.publish(Collections.emptyList());
        }
        return page;
    }

    private String pictureOf(Row image) {
        return read(image.get(Row.IMAGE)).stream()
                .filter(row -> row.get(Row.SERIES).equals(image.get(Row.SERIES)))
                .findFirst()
                .map(row -> row.get(Row.PICTURE))
                .orElse("");
    }

    /** False if other shards have files left: a table that lacks them would not show it. */
    boolean writeTable(Path table, List<String> names) {
        try (Publication publication = Publication.begin(table, true)) {
            List<Row> rows = rowsOf(names);
            if (rows.stream().anyMatch(row -> row.get(Row.FAILURE).equals(WAITING))) return false;
            if (rows.stream().noneMatch(row -> row.get(Row.FAILURE).isEmpty())) return false;
            publication.write(table, new JoinedTables(rows, results)::writeObjects);
            publication.publish(Collections.emptyList());
            return true;
        }
    }
}
