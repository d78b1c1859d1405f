package adaptivemorphology.files.internal;

import adaptivemorphology.runner.internal.Workspace;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Writes files whole or not at all. */
public final class WholeFiles {
    private WholeFiles() {}

    /** Where an output waits until it is whole. Always the same, so a rerun finds what a killed run has left. */
    public static Path unfinished(Path target) {
        return target.resolveSibling("." + target.getFileName() + ".part");
    }

    public static void write(Path target, Writer writer) {
        Path temporary = unfinished(target);
        try {
            try {
                Files.createDirectories(target.toAbsolutePath().getParent());
                Files.deleteIfExists(temporary);
                writer.write(temporary);
                Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
            } catch (UncheckedIOException e) {
                throw e.getCause();
            } finally {
                if (Files.exists(temporary)) Files.delete(temporary);
            }
        } catch (IOException e) {
            throw cannotWrite(target, e);
        }
    }

    public static UncheckedIOException cannotWrite(Path target, IOException cause) {
        return new UncheckedIOException("Cannot write " + target + ": " + Workspace.reason(cause) + ".", cause);
    }

    public static void put(FileChannel out, long offset, byte[] bytes) {
        put(out, offset, ByteBuffer.wrap(bytes));
    }

    static void put(FileChannel out, long offset, ByteBuffer bytes) {
        try {
            for (long at = offset; bytes.hasRemaining(); ) at += out.write(bytes, at);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Spares the user the wait for a disk to fill. Some file systems tell no size. */
    static void requireRoom(Path file, long bytes) throws IOException {
        long free = file.toFile().getUsableSpace();
        if (free == 0 || bytes <= free) return;
        throw new IOException("the disk is full: it needs " + (bytes + (1 << 20) - 1 >> 20) + " MB, and " + (free >> 20)
                + " MB are free. Make room, or name an output on another disk");
    }

    /** Fills a file that does not exist yet. */
    public interface Writer {
        void write(Path file) throws IOException;
    }
}
