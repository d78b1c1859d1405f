package adaptivemorphology.batch.internal;

import adaptivemorphology.files.internal.Formats;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The inputs of a folder run, its share of them, and the name of each one's output. */
final class FolderPlan {
    private static final Pattern SHARD = Pattern.compile("(\\d{1,6})/(\\d{1,6})");

    final Path inputFolder;
    final Path outputFolder;
    /** Also those of other shards. */
    final Set<Path> inputs;

    final List<Path> share = new ArrayList<>();

    private final boolean onTables;
    private final Formats formats;
    /** By the output's path in lower case, for file systems that ignore case. */
    private final Map<String, String> ownerOfOutput = new ConcurrentHashMap<>();

    FolderPlan(Path inputFolder, Path outputFolder, boolean onTables, RunSettings settings) {
        this.inputFolder = inputFolder;
        this.outputFolder = outputFolder;
        this.onTables = onTables;
        formats = settings.formats;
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
        List<Path> listed = FolderListing.of(inputFolder, outputFolder, onTables, settings.recursive);
        inputs = new LinkedHashSet<>(listed);
        for (Path input : listed) reserve(output(input), nameOf(input));
        for (int i = first - 1; i < listed.size(); i += Integer.parseInt(parts.group(2))) share.add(listed.get(i));
    }

    String nameOf(Path input) {
        return inputFolder.relativize(input).toString();
    }

    Path output(Path input) {
        String name = nameOf(input);
        String ending = onTables ? ".csv" : Files.isDirectory(input) ? ".zarr" : ".tif";
        Path usual = outputFolder.resolve(name.endsWith(ending) ? name : name + ending);
        // In a folder that 1.1.0 has begun, a.ome.tiff has become a.ome.tiff.tif, and stays so.
        boolean keepsName = Formats.isOmeTiff(input) && formats.writesOme() && !Files.exists(usual);
        return keepsName ? outputFolder.resolve(name) : usual;
    }

    /** Returns whoever has asked for that output first. */
    String reserve(Path output, String owner) {
        return ownerOfOutput.computeIfAbsent(output.toString().toLowerCase(Locale.ROOT), any -> owner);
    }

    /** Refuses an output that belongs to another input. */
    void claim(Path output, Path input) {
        String owner = reserve(output, nameOf(input));
        if (owner.equals(nameOf(input))) return;
        throw new IllegalArgumentException("Its output would be that of " + owner + ". Rename one.");
    }

    /** A report must not depend on where the folders lie, or on how their paths were typed. */
    String withoutFolders(String message) {
        return message.replaceAll(
                "(?<=^| )(" + Pattern.quote(inputFolder.toString()) + "|" + Pattern.quote(outputFolder.toString())
                        + ")[/\\\\]",
                "");
    }
}
