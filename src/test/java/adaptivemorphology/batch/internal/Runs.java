package adaptivemorphology.batch.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import adaptivemorphology.base.internal.Catalog;
import adaptivemorphology.base.internal.MorphologyCommand;
import adaptivemorphology.files.internal.Formats;
import adaptivemorphology.runner.internal.Crew;
import adaptivemorphology.testing.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/** Runs commands on files and folders as the launcher does, within a temporary folder. */
abstract class Runs {
    static final String NUCLEI = "Auto Segment Nuclei";
    static final String FILTER = "Fixed Element Filter";

    final RunSettings settings = new RunSettings();
    final List<String> lines = new ArrayList<>();

    @TempDir
    Path root;

    Runs() {
        settings.formats = Formats.best();
        settings.progress = lines::add;
        settings.problems = lines::add;
    }

    Path at(String name) {
        return root.resolve(name);
    }

    Path save(int nuclei, String name) {
        return Folders.save(Folders.nuclei(nuclei, name.hashCode()), at(name));
    }

    void run(String label, String input, String output, String options) {
        MorphologyCommand command = Catalog.find(label);
        command.options().set(options);
        lines.clear();
        if (Files.isDirectory(at(input)) && !Formats.isZarr(at(input)))
            new FolderRun(command, at(input), at(output), settings).run();
        else new FileRun(command, settings).run(at(input), at(output));
    }

    /** The files that the last folder run has not done again. */
    List<String> doneBefore() {
        return lines.stream()
                .filter(line -> line.endsWith(": done before"))
                .map(line -> line.replaceAll(".*] |:.*", ""))
                .toList();
    }

    /** The run fails with that message before it computes a block, and changes no file. */
    void assertRefused(String message, Executable run) throws IOException {
        Map<String, String> before = Folders.contents(root);
        settings.crew = series -> (stage, blocks) -> {
            throw new AssertionError("The work has begun.");
        };
        String said = assertThrows(IllegalArgumentException.class, run).getMessage() + lines;
        settings.crew = series -> Crew.LOCAL;
        assertTrue(said.contains(message), said);
        assertEquals(before, Folders.contents(root));
    }
}
