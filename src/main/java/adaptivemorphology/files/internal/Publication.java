package adaptivemorphology.files.internal;

import adaptivemorphology.core.internal.threads.Job;
import adaptivemorphology.runner.internal.Disk;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.LockSupport;

/**
 * The outputs of one run, which appear together or not at all. They are written into the hidden folder .NAME.part
 * beside the main output, whose lock keeps other runs away. To publish them, the old outputs are moved into that folder
 * and the new ones out of it. If a run is killed between those moves, the next one finishes or undoes them.
 */
public final class Publication implements Closeable {
    private static final int POLL_NANOS = 20_000_000;

    private final Path main;
    private final Path folder;
    private final Path root;
    /** Each run has its own, so that none mixes its files with another's, even on a disk without locks. */
    private final Path drafts;
    /** The drafts get this name once nothing is in their way. */
    private final Path ready;

    private final Path old;
    private final List<Path> targets = new ArrayList<>();
    private FileChannel lock;

    private Publication(Path main) {
        this.main = main;
        root = rootOf(main);
        folder = root.getParent();
        drafts = root.resolve(Long.toHexString(ThreadLocalRandom.current().nextLong()));
        ready = root.resolve("ready");
        old = root.resolve("old");
    }

    /** If another run is writing the same output, this one waits for it, or else refuses. */
    public static Publication begin(Path main, boolean waits) {
        Publication publication = new Publication(main);
        try {
            while (!publication.tryLock()) {
                if (!waits) throw new IllegalArgumentException("Another run is writing " + main + ".");
                Job.checkpoint();
                LockSupport.parkNanos(POLL_NANOS);
            }
            publication.tidy();
            return publication;
        } catch (IOException e) {
            throw Writing.cannotWrite(main, e);
        }
    }

    /** Whether a run is at work on that output, or was killed at it. */
    public static boolean isPending(Path main) {
        return Files.exists(rootOf(main));
    }

    private static Path rootOf(Path main) {
        return main.toAbsolutePath().resolveSibling("." + main.getFileName() + ".part");
    }

    private boolean tryLock() throws IOException {
        if (!Files.isDirectory(folder)) Files.createDirectories(folder);
        Path file = root.resolve("lock");
        try {
            // Up to 1.1.0, an unfinished TIFF had this name.
            if (Files.isRegularFile(root)) Files.delete(root);
            Files.createDirectories(root);
            lock = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            // A run deletes its lock file when it ends, and a lock on a deleted file keeps nobody out.
            Object opened = keyOf(file);
            if (Disk.lock(lock) && Objects.equals(opened, keyOf(file))) return true;
        } catch (NoSuchFileException e) {
            if (!Files.isDirectory(folder)) throw e;
        }
        if (lock != null) lock.close();
        return false;
    }

    private static Object keyOf(Path file) throws IOException {
        return Files.readAttributes(file, BasicFileAttributes.class).fileKey();
    }

    /** Has the draft of an output written, and returns it. The target is beside the main output, or in a subfolder. */
    public Path write(Path target, Writer writer) {
        Path draft = in(drafts, target);
        try {
            Files.createDirectories(draft.getParent());
            writer.write(draft);
        } catch (IOException e) {
            throw Writing.cannotWrite(target, e);
        } catch (UncheckedIOException e) {
            throw Writing.cannotWrite(target, e.getCause());
        }
        targets.add(target);
        return draft;
    }

    /** Puts the drafts in their places, in the order of writing. The stale outputs go, even if none replaces them. */
    public void publish(Collection<Path> stale) {
        Set<Path> leaving = new LinkedHashSet<>(stale);
        leaving.addAll(targets);
        List<Path> placed = new ArrayList<>();
        try {
            // One file can take the place of another in a single step.
            if (leaving.size() == 1 && Files.isRegularFile(in(drafts, main))) {
                move(in(drafts, main), main);
                return;
            }
            List<Path> mainFirst = new ArrayList<>(leaving);
            mainFirst.sort(Comparator.comparing(path -> !path.equals(main)));
            for (Path path : mainFirst) {
                if (Files.exists(path, LinkOption.NOFOLLOW_LINKS)) move(path, in(old, path));
            }
            move(drafts, ready);
            for (Path target : targets) {
                move(in(ready, target), target);
                placed.add(target);
            }
        } catch (IOException e) {
            withdraw(placed, e);
            throw Writing.cannotWrite(main, e);
        }
    }

    /** With no drafts ready, closing brings the old outputs back. */
    private void withdraw(List<Path> placed, IOException failure) {
        try {
            for (Path target : placed) move(target, in(ready, target));
            if (Files.exists(ready)) move(ready, drafts);
        } catch (IOException e) {
            failure.addSuppressed(e);
        }
    }

    /** Finishes or undoes moves that were broken off, and deletes all else but the lock. */
    private void tidy() throws IOException {
        moveIntoGaps(Files.exists(ready) ? ready : old, folder);
        // The old outputs go first: without the ready ones beside them, they would be brought back.
        Disk.delete(old);
        for (Path entry : Disk.entries(root)) {
            if (!entry.endsWith("lock")) Disk.delete(entry);
        }
    }

    private static void moveIntoGaps(Path from, Path to) throws IOException {
        for (Path entry : Disk.entries(from)) {
            Path target = to.resolve(entry.getFileName());
            if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS) && !Formats.isZarr(entry))
                moveIntoGaps(entry, target);
            else if (!Files.exists(target, LinkOption.NOFOLLOW_LINKS)) move(entry, target);
        }
    }

    private Path in(Path other, Path target) {
        return other.resolve(folder.relativize(target.toAbsolutePath()));
    }

    private static void move(Path from, Path to) throws IOException {
        Path parent = to.toAbsolutePath().getParent();
        if (!Files.isDirectory(parent)) Files.createDirectories(parent);
        Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
    }

    @Override
    public void close() {
        try {
            try {
                tidy();
                Files.deleteIfExists(root.resolve("lock"));
            } finally {
                lock.close();
            }
            // This fails, rightly, if the next run has moved in.
            root.toFile().delete();
        } catch (IOException e) {
            throw Writing.cannotWrite(main, e);
        }
    }

    /** Makes a file or a Zarr folder that does not exist yet. */
    public interface Writer {
        void write(Path draft) throws IOException;
    }
}
