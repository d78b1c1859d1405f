package adaptivemorphology.batch.internal;

import adaptivemorphology.files.internal.Formats;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the inputs of a folder run. */
final class FolderListing {
    /** What lies beside images and is not one. */
    private static final Pattern NOT_IMAGES =
            Pattern.compile("(?i)\\..*|Thumbs\\.db|desktop\\.ini|.*\\.(txt|md|csv|tsv|xml|html|json|log|ijm|roi|ome)");

    private static final Pattern TABLES = Pattern.compile("(?i)[^.].*\\.(csv|tsv|txt)");

    private final boolean tables;
    private final boolean recursive;
    /** With links resolved, since they can lead in a circle. */
    private final Set<Path> visited = new HashSet<>();

    private final List<Path> found = new ArrayList<>();

    private FolderListing(boolean tables, boolean recursive) {
        this.tables = tables;
        this.recursive = recursive;
    }

    /** In the order of their paths. The output folder is left out, if it lies within. */
    static List<Path> of(Path folder, Path output, boolean tables, boolean recursive) {
        if (!Files.isDirectory(folder)) throw new IllegalArgumentException("There is no folder " + folder + ".");
        FolderListing listing = new FolderListing(tables, recursive);
        listing.visited.add(Originals.real(output));
        listing.visit(folder);
        if (!listing.found.isEmpty()) return listing.found;
        throw new IllegalArgumentException("There is nothing to process in " + folder
                + (recursive ? "." : ". Subfolders need the option recursive."));
    }

    private void visit(Path folder) {
        if (!visited.add(Originals.real(folder))) return;
        List<Path> entries;
        try (Stream<Path> listed = Files.list(folder)) {
            entries = listed.sorted().collect(Collectors.toList());
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read the folder " + folder + ".", e);
        }
        for (Path entry : entries) {
            String name = entry.getFileName().toString();
            if (Files.isDirectory(entry) && !Formats.isZarr(entry)) {
                if (recursive && !name.startsWith(".")) visit(entry);
            } else if (tables
                    ? TABLES.matcher(name).matches()
                    : !NOT_IMAGES.matcher(name).matches() && !(name.endsWith(".zip") && RoiZip.isOurs(entry))) {
                found.add(entry);
            }
        }
    }
}
