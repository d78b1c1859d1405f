package adaptivemorphology.batch.internal;

import adaptivemorphology.adapter.internal.Heap;
import adaptivemorphology.adapter.internal.Spool;
import adaptivemorphology.base.internal.ImageCommand;
import adaptivemorphology.base.internal.MorphologyCommand;
import adaptivemorphology.base.internal.TableCommand;
import adaptivemorphology.files.internal.ImageFiles;
import adaptivemorphology.options.internal.Option;
import adaptivemorphology.options.internal.Spelling;
import adaptivemorphology.table.internal.CsvWriter;
import ij.ImagePlus;
import ij.io.FileInfo;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/** Runs a command from file to file. Large TIFF stacks are streamed, in and out. */
public final class FileRun {
    final SafeFiles files = new SafeFiles();
    private final MorphologyCommand template;

    /** The command's options serve for every file. */
    public FileRun(MorphologyCommand template) {
        this.template = template;
        if (!(template instanceof ImageCommand || template instanceof TableCommand)) {
            throw new IllegalArgumentException(template.label() + " does not process files. Run it from a macro.");
        }
        for (Option option : template.options().all()) {
            FileInfo origin =
                    option.value() instanceof ImagePlus ? ((ImagePlus) option.value()).getOriginalFileInfo() : null;
            if (origin != null && origin.directory != null) files.protect(Paths.get(origin.getFilePath()));
        }
    }

    /** Further images go beside the output as NAME-PART.tif, a table as NAME.csv. Returns what was written. */
    public List<Path> run(Path input, Path output) {
        String name = output.getFileName().toString().toLowerCase(Locale.ROOT);
        if (!name.matches(template instanceof TableCommand ? ".+\\.csv" : ".+\\.(tiff?|png|csv)")) {
            String endings = template instanceof TableCommand ? ".csv" : ".tif, .png or, for a table, .csv";
            throw new IllegalArgumentException("The output " + output + " must end in " + endings + ".");
        }
        files.protect(input);
        return run(input, output, part -> output.resolveSibling(stem(output) + "-" + part + ".tif"));
    }

    List<Path> run(Path input, Path output, Function<String, Path> fileOfPart) {
        files.checkNotAnInput(output);
        MorphologyCommand command = template.copy();
        Path folder = output.toAbsolutePath().getParent();
        try (Spool spool = new Spool(folder, Heap.comfortable())) {
            if (command instanceof ImageCommand) {
                ((ImageCommand) command).setImage(ImageFiles.open(input, Heap.comfortable()));
                ((ImageCommand) command).setSpool(spool);
            } else {
                command.options().get("file").setValue(input.toFile());
            }
            Files.createDirectories(folder);
            command.run();
            return save(command, output, fileOfPart);
        } catch (IOException e) {
            throw SafeFiles.cannotWrite(output, e);
        }
    }

    /** The main image goes last: once it is there, so is all the rest. */
    private List<Path> save(MorphologyCommand command, Path output, Function<String, Path> fileOfPart) {
        String name = output.getFileName().toString().toLowerCase(Locale.ROOT);
        if (name.endsWith(".csv") && command.table() == null) {
            throw new IllegalArgumentException(command.label() + " gives no table. Name the output .tif.");
        }
        List<Path> written = new ArrayList<>();
        if (command.table() != null) {
            written.add(name.endsWith(".csv") ? output : output.resolveSibling(stem(output) + ".csv"));
            files.write(written.get(0), file -> CsvWriter.write(command.table(), file));
        }
        List<Map.Entry<String, ImagePlus>> images =
                new ArrayList<>(command.results().entrySet());
        for (int i = name.endsWith(".csv") ? -1 : images.size() - 1; i >= 0; i--) {
            ImagePlus image = images.get(i).getValue();
            Path target = i == 0
                    ? output
                    : fileOfPart.apply(Spelling.slug(images.get(i).getKey()));
            if (i == 0 && name.endsWith(".png")) files.write(target, file -> ResultFiles.writePng(image, file));
            else files.write(target, file -> ResultFiles.writeTiff(image, file));
            written.add(0, target);
        }
        return written;
    }

    private static String stem(Path file) {
        return file.getFileName().toString().replaceFirst("\\.[^.]*$", "");
    }
}
