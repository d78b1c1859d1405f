package adaptivemorphology.cli.internal;

import adaptivemorphology.adapter.internal.pixels.RegionImage;
import adaptivemorphology.base.internal.Catalog;
import adaptivemorphology.base.internal.MorphologyCommand;
import adaptivemorphology.files.internal.Formats;
import adaptivemorphology.files.internal.Publication;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Collections;
import java.util.List;

/** {@code morph sample NAME OUT.tif}. */
public final class SampleFile {
    private SampleFile() {}

    public static void write(List<String> words) {
        if (words.size() != 2 || !Formats.hasEnding(Paths.get(words.get(1)), ".tif")) {
            throw new IllegalArgumentException("Give a sample and a file: morph sample \"Simulated foci\" OUT.tif");
        }
        Path file = Paths.get(words.get(1));
        if (Files.exists(file)) throw new IllegalArgumentException(file + " exists. Name another file.");
        MorphologyCommand command = Catalog.find("Open Sample");
        command.options().get("sample").set(words.get(0));
        command.run();
        RegionImage image = RegionImage.of(command.results().get(""));
        try (Publication publication = Publication.begin(file, false)) {
            publication.write(file, draft -> Formats.best().write(image, draft, null));
            publication.publish(Collections.emptyList());
        }
        System.out.println("Wrote " + file);
    }
}
