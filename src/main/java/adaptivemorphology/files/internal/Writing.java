package adaptivemorphology.files.internal;

import adaptivemorphology.runner.internal.Disk;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;

/** What the writers of all formats share. */
public final class Writing {
    private Writing() {}

    public static UncheckedIOException cannotWrite(Path target, IOException cause) {
        return new UncheckedIOException("Cannot write " + target + ": " + Disk.reason(cause) + ".", cause);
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
}
