package adaptivemorphology.batch.internal;

import adaptivemorphology.files.internal.Formats;
import adaptivemorphology.files.internal.Unreadable;
import adaptivemorphology.options.internal.Spelling;
import adaptivemorphology.runner.internal.Disk;
import adaptivemorphology.table.internal.CsvRows;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What lies under the names of an image's results before a run: which of it is ours, and may be replaced. */
final class OldResults {
    /** What we put into a Zarr folder, and what file managers leave there. */
    private static final Pattern IN_OUR_ZARR =
            Pattern.compile("\\d+|\\.zattrs|\\.zgroup|zarr\\.json|\\.DS_Store|Thumbs\\.db");

    /** That of the main image; null if there is none, or it is not ours. */
    final Provenance provenance;
    /** The whole Info of the main image; null if it has none. */
    final String info;

    private final Outputs outputs;
    private final RunSettings settings;

    OldResults(Outputs outputs, RunSettings settings) {
        this.outputs = outputs;
        this.settings = settings;
        info = Files.exists(outputs.main) ? settings.formats.info(outputs.main) : null;
        provenance = Provenance.of(info);
    }

    /** Whether the main image is ours, and all that was written with it is still there as it was. */
    boolean areWhole() {
        return provenance != null
                && (!hadTable() || hasItsTable())
                && parts().stream().allMatch(Files::exists);
    }

    /** What was written with the main image and is unchanged. It would be stale beside a new one. */
    List<Path> sideFiles() {
        List<Path> ours = new ArrayList<>();
        if (provenance == null) return ours;
        if (hasItsTable()) ours.add(outputs.table());
        parts().stream()
                .filter(part -> isOurs(part) && !(Files.isDirectory(part) && addedTo(part) != null))
                .forEach(ours::add);
        return ours;
    }

    private List<Path> parts() {
        return Stream.of(provenance.fact(Provenance.PARTS).split(" "))
                .map(Spelling::slug)
                .filter(part -> !part.isEmpty())
                .map(outputs::part)
                .collect(Collectors.toList());
    }

    boolean hadTable() {
        if (provenance == null) return false;
        return isFromOldRelease()
                ? Releases.madeTable(provenance.line)
                : !provenance.fact(Provenance.TABLE).isEmpty();
    }

    boolean isFromOldRelease() {
        return provenance.fact(Provenance.INPUT).isEmpty();
    }

    private boolean hasItsTable() {
        if (!hadTable() || !Files.isRegularFile(outputs.table())) return false;
        if (isFromOldRelease())
            return Releases.isOldHeader(firstRows(outputs.table()).get(0));
        return provenance.fact(Provenance.TABLE).equals(Fingerprint.of(outputs.table()));
    }

    /** Whether there is a table that the main image does not vouch for. */
    boolean hasUnknownTable() {
        return Files.exists(outputs.table()) && !hasItsTable();
    }

    /** Refuses to replace an image or a ROI file that is not ours. */
    void check(Path target) {
        if (!Files.exists(target)) return;
        if (Files.isDirectory(target)) checkFolder(target);
        else if (!(target.equals(outputs.main) && outputs.isNamed) && !isOurs(target)) refuse(target);
    }

    private void checkFolder(Path target) {
        boolean empty = namesIn(target).isEmpty();
        if (!Formats.hasEnding(target, ".zarr") || !empty && !Formats.hasZarrMetadata(target)) {
            throw new IllegalArgumentException("Cannot write " + target + ": it is a folder, and not a Zarr result.");
        }
        if (!empty && !isOurs(target)) refuse(target);
        if (addedTo(target) != null) refuse(target.resolve(addedTo(target)));
    }

    /**
     * The same for the table. A CSV file has no place for provenance. If no image vouches for it, it is ours when it
     * has just the columns that we write, and its rows are about the same image.
     *
     * @param title that of the input; null if the input is a table itself
     */
    void checkTable(List<String> headings, String title) {
        Path table = outputs.table();
        if (Files.isDirectory(table)) check(table);
        if (!hasUnknownTable() || outputs.isNamed && outputs.isTable()) return;
        List<List<String>> rows = firstRows(table);
        List<String> header = rows.get(0).stream().map(CsvRows::text).collect(Collectors.toList());
        boolean sameColumns = header.equals(headings) || Releases.isOldHeader(header);
        boolean sameImage = title == null
                || rows.get(1) == null
                || CsvRows.text(rows.get(1).get(0)).equals(title);
        if (hadTable() || !sameColumns || !sameImage) refuse(table);
    }

    private void refuse(Path file) {
        if (!settings.overwrite) throw refusal(file);
    }

    static IllegalArgumentException refusal(Path file) {
        return new IllegalArgumentException(file + " was not made by Adaptive Morphology, or has been changed since."
                + " Name another output. To replace it, give --overwrite, or overwrite in Batch Process Folder.");
    }

    private boolean isOurs(Path file) {
        return Formats.hasEnding(file, ".zip")
                ? RoiZip.isOurs(file)
                : Provenance.of(settings.formats.info(file)) != null;
    }

    /** The name of something that the user has put into a Zarr of ours, such as labels; null if there is none. */
    private static String addedTo(Path zarr) {
        return namesIn(zarr).stream()
                .filter(name -> !IN_OUR_ZARR.matcher(name).matches())
                .findFirst()
                .orElse(null);
    }

    private static List<String> namesIn(Path folder) {
        return Unreadable.guard(
                folder,
                () -> Disk.entries(folder.toRealPath()).stream()
                        .map(entry -> entry.getFileName().toString())
                        .collect(Collectors.toList()));
    }

    /** The header, and the first row or null. */
    private static List<List<String>> firstRows(Path table) {
        return Unreadable.guard(table, () -> {
            try (CsvRows rows = new CsvRows(table)) {
                return Arrays.asList(rows.header, rows.next());
            }
        });
    }
}
