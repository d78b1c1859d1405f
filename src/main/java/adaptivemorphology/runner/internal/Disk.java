package adaptivemorphology.runner.internal;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What all who keep files on disk need. */
public final class Disk {
    private Disk() {}

    /** Locks the file until it is closed. False if another run has it. */
    public static boolean lock(FileChannel file) {
        try {
            return file.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            return false;
        } catch (IOException e) {
            // Some cluster file systems have no locks.
            return true;
        }
    }

    /** Why a file could not be written, in words for users. */
    public static String reason(IOException failure) {
        String message = String.valueOf(failure.getMessage());
        if (message.matches(".*(No space left|not enough space|[Qq]uota exceeded).*")) {
            return "the disk is full. Make room, or name an output on another disk";
        }
        String kind = failure.getClass().getSimpleName().replace("Exception", "");
        return failure instanceof FileSystemException ? message + " (" + kind + ")" : message;
    }

    /** Deletes a file, or a folder with all that is in it. Links are deleted, not followed. */
    public static void delete(Path path) throws IOException {
        for (Path entry : entries(path)) delete(entry);
        Files.deleteIfExists(path);
    }

    /** What is in the folder, in the order of the names. A file, a link or a missing folder has nothing. */
    public static List<Path> entries(Path folder) throws IOException {
        if (!Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) return Collections.emptyList();
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().collect(Collectors.toList());
        }
    }
}
