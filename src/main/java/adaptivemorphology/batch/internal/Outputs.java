package adaptivemorphology.batch.internal;

import adaptivemorphology.files.internal.Formats;
import adaptivemorphology.options.internal.Spelling;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** The names of one image's results. */
final class Outputs {
    private static final Pattern ENDING = Pattern.compile("(?is)^(.+?)((\\.ome)?\\.(tiff?|zarr)|\\.[^.]*)$");

    final Path main;

    private final boolean inFolder;
    private UnaryOperator<Path> check = path -> path;

    /** In a folder run, further images go into subfolders, where they cannot take another input's name. */
    Outputs(Path main, boolean inFolder) {
        this.main = main;
        this.inFolder = inFolder;
    }

    /** The series counts from 1. */
    Outputs ofSeries(int series) {
        return new Outputs(withSuffix("" + series, "$2"), inFolder);
    }

    /** The check may refuse the name of a further image. */
    Outputs checkedBy(UnaryOperator<Path> partCheck) {
        check = partCheck;
        return this;
    }

    Path part(String part) {
        if (inFolder)
            return check.apply(main.resolveSibling(Spelling.slug(part)).resolve(main.getFileName()));
        boolean plain = main.toString().matches("(?i).*(\\.png|(?<!\\.ome)\\.tiff?)");
        return withSuffix(Spelling.slug(part), plain ? ".tif" : "$2");
    }

    Path table() {
        if (isTable()) return main;
        String name = main.getFileName().toString();
        // a.zarr and a.tif may lie in one folder.
        boolean whole = inFolder && Formats.hasEnding(main, ".zarr");
        return main.resolveSibling((whole ? name : name.replaceFirst("\\.[^.]*$", "")) + ".csv");
    }

    boolean isTable() {
        return Formats.hasEnding(main, ".csv");
    }

    private Path withSuffix(String suffix, String ending) {
        return main.resolveSibling(ENDING.matcher(main.getFileName().toString()).replaceFirst("$1-" + suffix + ending));
    }
}
