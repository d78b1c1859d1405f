package adaptivemorphology.files.internal.tiff;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The directories of a TIFF file. It holds no handle, so that sets of thousands of files can be open. */
public final class TiffFile {
    public final Path path;
    public final long length;
    public final ByteOrder order;
    public final boolean big;

    private final List<Directory> directories = new ArrayList<>();

    /** Reads all directories, and checks that all that they point to is there. */
    public TiffFile(Path path) throws IOException {
        this(path, Integer.MAX_VALUE);
    }

    /** Stops after that many directories. */
    public TiffFile(Path path, int most) throws IOException {
        this.path = path;
        try (FileChannel channel = FileChannel.open(path)) {
            length = channel.size();
            order = read(channel, 0, 2).get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
            int version = part(channel, 2, 2).getShort();
            if (version != 42 && version != 43) throw new IOException("it is not a TIFF file");
            big = version == 43;
            Set<Long> seen = new HashSet<>();
            long at = offset(part(channel, offsetSize(), offsetSize()), 0);
            while (at != 0 && directories.size() < most) {
                Directory directory = directory(channel, at, seen);
                if (directory.has(Tag.WIDTH) || directory.has(Tag.HEIGHT)) directories.add(directory);
                for (long sub : directory.numbers(Tag.SUB_DIRECTORIES)) {
                    if (sub != 0 && !seen.contains(sub)) directory(channel, sub, new HashSet<>());
                }
                at = directory.next();
            }
        }
        // Some writers put in the first offset last.
        if (directories.isEmpty()) throw new EOFException();
    }

    public static boolean isTiff(Path path) throws IOException {
        if (!Files.isRegularFile(path) || Files.size(path) < 4) return false;
        try (FileChannel channel = FileChannel.open(path)) {
            int start = read(channel, 0, 4).getInt();
            return start == 0x49492a00 || start == 0x49492b00 || start == 0x4d4d002a || start == 0x4d4d002b;
        }
    }

    /** In the order of the file, without those of sub-resolutions. */
    public List<Directory> directories() {
        return directories;
    }

    /** That of the first directory; empty if it has none. */
    public String description() throws IOException {
        return directories.get(0).text(Tag.DESCRIPTION);
    }

    /** The bytes there, in the file's byte order. */
    public ByteBuffer part(long offset, long count) throws IOException {
        try (FileChannel channel = FileChannel.open(path)) {
            return part(channel, offset, count);
        }
    }

    public ByteBuffer part(FileChannel channel, long offset, long count) throws IOException {
        require(offset, count);
        return read(channel, offset, count).order(order);
    }

    public void require(long offset, long count) throws EOFException {
        if (offset < 0 || count < 0 || count > length - offset) throw new EOFException();
    }

    /** All the bytes that are asked for, in a buffer that has an array. */
    public static ByteBuffer read(FileChannel channel, long offset, long count) throws IOException {
        if (count > Integer.MAX_VALUE - 8) throw new IOException("it is stored in pieces of over 2 GB");
        byte[] bytes = new byte[(int) count];
        // In steps, since the channel copies through a native buffer of the size that is asked for.
        for (int done = 0; done < count; ) {
            int step =
                    channel.read(ByteBuffer.wrap(bytes, done, Math.min(bytes.length - done, 1 << 20)), offset + done);
            if (step < 0) throw new EOFException();
            done += step;
        }
        return ByteBuffer.wrap(bytes);
    }

    int offsetSize() {
        return big ? 8 : 4;
    }

    long offset(ByteBuffer bytes, int at) {
        return big ? bytes.getLong(at) : Integer.toUnsignedLong(bytes.getInt(at));
    }

    private Directory directory(FileChannel channel, long at, Set<Long> seen) throws IOException {
        if (!seen.add(at)) throw new IOException("it is damaged: its pages run in a circle");
        int head = big ? 8 : 2;
        long count = big
                ? part(channel, at, head).getLong()
                : part(channel, at, head).getChar();
        if (count < 1 || count > 4096) throw new IOException("it is damaged: a page has " + count + " tags");
        Directory directory =
                new Directory(this, part(channel, at + head, count * (4 + 2 * offsetSize()) + offsetSize()));
        directory.checkWhole();
        return directory;
    }
}
