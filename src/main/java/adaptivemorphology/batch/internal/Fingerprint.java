package adaptivemorphology.batch.internal;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.stream.Stream;

/** Tells whether files have changed since a run began, by their sizes and times. */
final class Fingerprint {
    private Fingerprint() {}

    /** A folder counts with all that is in it. */
    static String of(Collection<Path> paths) {
        StringBuilder text = new StringBuilder();
        for (Path path : paths) {
            try (Stream<Path> files = Files.walk(path.toRealPath())) {
                long sum = files.map(Path::toFile)
                        .filter(File::isFile)
                        .mapToLong(file -> (file + " " + file.length() + " " + file.lastModified()).hashCode())
                        .sum();
                text.append(path.toRealPath() + " " + sum + "\n");
            } catch (IOException e) {
                throw new UncheckedIOException("Cannot read " + path + ": " + e.getMessage(), e);
            }
        }
        return text.toString();
    }
}
