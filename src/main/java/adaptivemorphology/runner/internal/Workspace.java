package adaptivemorphology.runner.internal;

import adaptivemorphology.core.internal.threads.Job;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The folder of one run by blocks. It is made when it is first needed, and deleted when it is closed. A run that is
 * killed or sets it aside leaves it, and the same run takes it up again. Each file in it appears whole, or not at all.
 */
public final class Workspace implements Closeable {
    private static final double MEGABYTE = 1 << 20;
    /** Of the memory that blocks were cut for. With less, they may not fit. */
    private static final double LEAST_SHARE = 0.8;
    /** The notes and folders of a step start with its number. */
    private static final Pattern STEP = Pattern.compile("\\d+");

    private static final String SETTINGS = "settings";

    /** What the run was first started with: whoever takes it up must cut the same blocks. */
    double bytes;

    int threads;
    /** Differs each time that the run is started. */
    long attempt;

    private final Path root;
    /** Null for a member of a crew, who only joins in. */
    private final Supplier<String> identity;

    private FileChannel lock;

    /** The identity is any text that differs whenever the results could. */
    public Workspace(Path root, Supplier<String> identity) {
        this.root = root;
        this.identity = identity;
    }

    /** The workspace that another process has opened, and will delete. */
    public static Workspace joining(Path root) {
        return new Workspace(root, null);
    }

    boolean isJoined() {
        return identity == null;
    }

    boolean isOpen() {
        return threads > 0;
    }

    void open(double availableBytes, int availableThreads) {
        if (!isJoined() && lock == null) inFolder(this::claim);
        Supplier<long[]> available = () -> new long[] {(long) availableBytes, availableThreads};
        if (!isJoined() && !isOpen()) {
            long[] noted = once(SETTINGS, available);
            double share = availableBytes / noted[0] * Math.min(1, (double) noted[1] / availableThreads);
            if (share < LEAST_SHARE) inFolder(this::forgetUnfinished);
        }
        long[] settings = once(SETTINGS, available);
        bytes = settings[0];
        threads = (int) settings[1];
        attempt = once("attempt", () -> new long[] {ThreadLocalRandom.current().nextLong()})[0];
    }

    /** Their blocks were cut for more memory than there is now. Finished steps can be read in blocks of any size. */
    private void forgetUnfinished() throws IOException {
        // Without its identity, what an interrupted deletion leaves is never taken up.
        Path aside = Files.move(root.resolve("identity"), root.resolve("identity.aside"));
        for (Path entry : Disk.entries(root)) {
            Matcher step = STEP.matcher(entry.getFileName().toString());
            if (step.lookingAt() && !knows(step.group())) Disk.delete(entry);
        }
        Files.delete(noteOf(SETTINGS));
        Files.move(aside, root.resolve("identity"));
    }

    private void claim() throws IOException {
        Files.createDirectories(root);
        Path lockFile = root.resolve("lock");
        FileChannel channel = FileChannel.open(lockFile, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (!Disk.lock(channel)) {
            channel.close();
            throw new IllegalArgumentException(
                    "Another run is writing the same output, with its blocks in " + root + ".");
        }
        lock = channel;
        Files.deleteIfExists(noteOf("attempt"));
        Path note = root.resolve("identity");
        byte[] text = identity.get().getBytes(StandardCharsets.UTF_8);
        if (Files.exists(note) && Arrays.equals(Files.readAllBytes(note), text)) return;
        Files.deleteIfExists(note);
        for (Path old : Disk.entries(root)) {
            if (!old.equals(lockFile)) Disk.delete(old);
        }
        Files.write(note, text);
    }

    /** Where to make an output from the blocks, so that a rerun finds the chunks that are finished. */
    public Path place(String name) {
        return root.resolve(name);
    }

    Folder folder(String name) {
        return new Folder(name, "");
    }

    boolean knows(String name) {
        return Files.exists(noteOf(name));
    }

    /** The numbers that were noted under that name; if there are none yet, the work gives them. */
    long[] once(String name, Supplier<long[]> work) {
        if (!knows(name)) {
            long[] numbers = work.get();
            ByteBuffer buffer = ByteBuffer.allocate(Math.multiplyExact(Long.BYTES, numbers.length));
            buffer.asLongBuffer().put(numbers);
            write(noteOf(name), partial -> Files.write(partial, buffer.array()));
            return numbers;
        }
        List<LongBuffer> read = new ArrayList<>();
        inFolder(
                () -> read.add(ByteBuffer.wrap(Files.readAllBytes(noteOf(name))).asLongBuffer()));
        long[] numbers = new long[read.get(0).remaining()];
        read.get(0).get(numbers);
        return numbers;
    }

    /** Forgets that a step is done, and then its files. */
    void discard(String name) {
        inFolder(() -> {
            Files.deleteIfExists(noteOf(name));
            Disk.delete(root.resolve(name));
        });
    }

    /** What an earlier attempt has written of the steps in hand does not have to be written again. */
    void requireRoom(double needed) {
        double free = root.toFile().getUsableSpace();
        if (isJoined() || needed <= free || needed <= free + unfinishedBytes()) return;
        throw new IllegalArgumentException("Work by blocks needs " + (long) Math.ceil(needed / MEGABYTE) + " MB in "
                + root.getParent() + ", but only " + (long) (free / MEGABYTE) + " MB are free there.");
    }

    private double unfinishedBytes() {
        return Arrays.stream(root.toFile().listFiles(step -> step.isDirectory() && !knows(step.getName())))
                .flatMap(step -> Arrays.stream(step.listFiles()))
                .mapToDouble(File::length)
                .sum();
    }

    /** After a failure, leaves the finished blocks for a rerun. False if there are none. */
    public boolean setAside() throws IOException {
        if (lock == null) return false;
        boolean hasBlocks = false;
        for (Path step : Disk.entries(root)) {
            for (Path file : Disk.entries(step)) {
                if (file.toString().endsWith(".part")) Files.delete(file);
                else hasBlocks = true;
            }
        }
        if (hasBlocks) unlock();
        return hasBlocks;
    }

    /** Deletes what an earlier run has left, also if this one needs no blocks. */
    public void clear() throws IOException {
        if (lock == null && Files.exists(root)) claim();
        close();
    }

    @Override
    public void close() throws IOException {
        if (lock == null) return;
        // Without its identity, what an interrupted deletion leaves is never taken up.
        Files.deleteIfExists(root.resolve("identity"));
        unlock();
        Disk.delete(root);
    }

    private void unlock() throws IOException {
        lock.close();
        lock = null;
    }

    private Path noteOf(String name) {
        return root.resolve(name + ".done");
    }

    private void write(Path file, Writer writer) {
        inFolder(() -> {
            // A task that outlives its run must not bring the workspace back.
            if (!file.getParent().equals(root)) file.getParent().toFile().mkdir();
            Path partial = file.resolveSibling(
                    Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
            writer.write(partial);
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        });
    }

    private void inFolder(Action action) {
        try {
            action.run();
        } catch (IOException e) {
            Job.checkpoint();
            throw new UncheckedIOException("Cannot keep the blocks in " + root + ": " + Disk.reason(e) + ".", e);
        }
    }

    /** The files of one step, by the numbers of their blocks. */
    final class Folder {
        private final String name;

        private final String suffix;

        private Folder(String name, String suffix) {
            this.name = name;
            this.suffix = suffix;
        }

        Folder beside(String kind) {
            return new Folder(name, "." + kind);
        }

        void delete(int block) {
            inFolder(() -> Files.deleteIfExists(file(block)));
        }

        boolean has(int block) {
            return Files.exists(file(block));
        }

        void write(int block, Access access) {
            Workspace.this.write(file(block), partial -> {
                try (FileChannel channel =
                        FileChannel.open(partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                    access.use(channel);
                }
            });
        }

        void read(int block, Access access) {
            inFolder(() -> {
                try (FileChannel channel = FileChannel.open(file(block))) {
                    access.use(channel);
                }
            });
        }

        private Path file(int block) {
            return root.resolve(name).resolve(block + suffix);
        }
    }

    interface Access {
        void use(FileChannel file) throws IOException;
    }

    private interface Writer {
        void write(Path partial) throws IOException;
    }

    private interface Action {
        void run() throws IOException;
    }
}
