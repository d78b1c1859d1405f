package adaptivemorphology.batch.internal;

import adaptivemorphology.files.internal.Formats;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** The names of one image's results. */
final class Outputs {
    /** The name of the part that holds the ROIs. */
    static final String ROIS = "rois";

    private static final Pattern ENDING = Pattern.compile("(?is)^(.+?)((\\.ome)?\\.(tiff?|zarr)|\\.[^.]*)$");

    final Path main;
    /** In a folder run, further images go into subfolders, where they cannot take another input's name. */
    final boolean inFolder;
    /** Whether the user has typed this very name, and so knows what it replaces. */
    final boolean isNamed;
    /** Whether the images are not wanted, since all tables of a folder go into one. */
    final boolean tablesOnly;
    /** May refuse a name that is about to be written. */
    final Consumer<Path> claim;

    private Outputs(Path main, boolean inFolder, boolean isNamed, boolean tablesOnly, Consumer<Path> claim) {
        this.tablesOnly = tablesOnly;
        this.main = main;
        this.inFolder = inFolder;
        this.isNamed = isNamed;
        this.claim = claim;
    }

    static Outputs named(Path main) {
        return new Outputs(main, false, true, false, path -> {});
    }

    static Outputs inFolder(Path main, boolean tablesOnly, Consumer<Path> claim) {
        return new Outputs(main, true, false, tablesOnly, claim);
    }

    /** The series counts from 1. */
    Outputs ofSeries(int series) {
        // A PNG has no place to say that it is ours.
        return new Outputs(withSuffix("" + series, "$2"), inFolder, Formats.hasEnding(main, ".png"), tablesOnly, claim);
    }

    /** A further image, or the ROIs. */
    Path part(String part) {
        boolean rois = part.equals(ROIS);
        if (inFolder)
            return main.resolveSibling(part)
                    .resolve(rois ? stem() + ".zip" : main.getFileName().toString());
        boolean plain = main.toString().matches("(?i).*(\\.png|(?<!\\.ome)\\.tiff?)");
        return withSuffix(part, rois ? ".zip" : plain ? ".tif" : "$2");
    }

    Path table() {
        return isTable() ? main : main.resolveSibling(stem() + ".csv");
    }

    private String stem() {
        String name = main.getFileName().toString();
        // a.zarr and a.tif may lie in one folder.
        return inFolder && Formats.hasEnding(main, ".zarr") ? name : name.replaceFirst("\\.[^.]*$", "");
    }

    Path blocks() {
        return main.toAbsolutePath().resolveSibling("." + main.getFileName() + ".blocks");
    }

    boolean isTable() {
        return Formats.hasEnding(main, ".csv");
    }

    private Path withSuffix(String suffix, String ending) {
        return main.resolveSibling(ENDING.matcher(main.getFileName().toString()).replaceFirst("$1-" + suffix + ending));
    }
}
