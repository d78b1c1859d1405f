package adaptivemorphology.batch.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashSet;
import java.util.Set;

/** Writes files whole or not at all, and never over an input. */
final class SafeFiles {
    private final Set<Path> inputs = new HashSet<>();

    void protect(Path input) {
        inputs.add(real(input));
    }

    void checkNotAnInput(Path target) {
        if (inputs.contains(real(target))) {
            throw new IllegalArgumentException(target + " is an input, and will not be overwritten.");
        }
    }

    /** The temporary name is always the same, so a rerun clears away what a killed run has left. */
    void write(Path target, Writer writer) {
        checkNotAnInput(target);
        Path temporary = target.resolveSibling("." + target.getFileName() + ".part");
        try {
            try {
                Files.createDirectories(target.toAbsolutePath().getParent());
                // Fails here, with a cause, where ImageJ's writers would show a dialog.
                Files.write(temporary, new byte[0]);
                writer.write(temporary);
                Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                if (Files.exists(temporary)) Files.delete(temporary);
            }
        } catch (IOException e) {
            throw cannotWrite(target, e);
        }
    }

    static UncheckedIOException cannotWrite(Path target, IOException cause) {
        String kind = cause.getClass().getSimpleName().replace("Exception", "");
        return new UncheckedIOException(
                "Cannot write " + target + ": " + cause.getMessage() + " (" + kind + ").", cause);
    }

    /** With links resolved, if the file exists. */
    static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException e) {
            return path.toAbsolutePath().normalize();
        }
    }

    interface Writer {
        void write(Path file) throws IOException;
    }
}
