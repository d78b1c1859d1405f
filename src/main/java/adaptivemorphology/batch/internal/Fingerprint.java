package adaptivemorphology.batch.internal;

import adaptivemorphology.adapter.internal.pixels.RegionImage;
import adaptivemorphology.core.internal.threads.Job;
import adaptivemorphology.core.internal.threads.Workers;
import adaptivemorphology.files.internal.RegionImages;
import adaptivemorphology.files.internal.Unreadable;
import ij.ImagePlus;
import java.awt.Rectangle;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.Adler32;
import java.util.zip.CRC32;
import java.util.zip.Checksum;

/** Knows an input by its content. A Zarr folder counts with all that is in it. */
final class Fingerprint {
    /** Fewer bytes are read about as quickly as they are looked up. */
    private static final long WORTH_A_STAMP = 1 << 21;

    private static final int TILE = 1024;

    private final List<Path> files = new ArrayList<>();
    /** Of each file within its Zarr; the input's own name is no part of its content. */
    private final List<String> names = new ArrayList<>();

    private final String stamp;
    private String content;

    Fingerprint(Collection<Path> members) throws IOException {
        for (Path member : members) {
            try (Stream<Path> all = Files.walk(member, FileVisitOption.FOLLOW_LINKS)) {
                all.filter(Files::isRegularFile).sorted().forEachOrdered(file -> {
                    files.add(file);
                    names.add(member.relativize(file).toString().replace('\\', '/'));
                });
            }
        }
        stamp = stamp();
    }

    /**
     * Spares reading large files again while they lie untouched. Any write or replacement changes a file's inode or
     * its change time, which no program can set back. Empty where the file system has neither.
     */
    private String stamp() throws IOException {
        if (!FileSystems.getDefault().supportedFileAttributeViews().contains("unix")) return "";
        Sum sum = new Sum();
        long bytes = 0;
        for (Path file : files) {
            Map<String, Object> state = Files.readAttributes(file, "unix:size,ino,ctime,lastModifiedTime");
            sum.add(new TreeMap<>(state).toString());
            bytes += (Long) state.get("size");
        }
        return bytes < WORTH_A_STAMP ? "" : " " + sum;
    }

    /** Reads all the files, the first time. */
    String content() {
        if (content != null) return content;
        String[] sums = new String[files.size()];
        Workers.forRanges(sums.length, (from, to) -> {
            for (int i = from; i < to; i++) sums[i] = names.get(i) + " " + of(files.get(i));
        });
        content = new Sum().add(String.join("\n", sums)).toString();
        return content;
    }

    /** What a result records. */
    String text() {
        return content() + stamp;
    }

    boolean matches(String recorded) {
        return !stamp.isEmpty() && recorded.endsWith(stamp) || recorded.startsWith(content());
    }

    /** When any of the files was last written. */
    long lastModified() {
        return files.stream()
                .mapToLong(file -> file.toFile().lastModified())
                .max()
                .orElse(0);
    }

    static String of(Path file) {
        return Unreadable.guard(file, () -> {
            Sum sum = new Sum();
            byte[] buffer = new byte[1 << 16];
            try (InputStream in = Files.newInputStream(file)) {
                for (int count; (count = in.read(buffer)) >= 0; Job.checkpoint()) sum.add(buffer, count);
            }
            return sum.toString();
        });
    }

    static String of(String text) {
        return new Sum().add(text).toString();
    }

    /** By the pixels, since an open image may have no file, or differ from it. */
    static String of(RegionImage image) {
        ImagePlus header = image.header();
        Sum sum = new Sum().add(image.width() + " " + header.getNChannels() + " " + header.getNSlices());
        sum.add(Arrays.toString(header.getCalibration().getCoefficients()));
        for (int plane = 1; plane <= header.getStackSize(); plane++) {
            for (Rectangle tile : RegionImages.tiles(image, TILE, TILE)) {
                Job.checkpoint();
                byte[] bytes = RegionImages.bytes(image.read(plane, tile), ByteOrder.LITTLE_ENDIAN);
                sum.add(bytes, bytes.length);
            }
        }
        return sum.toString();
    }

    /** Two checksums that run at the speed of a disk. They tell accidents apart, not forgeries. */
    private static final class Sum {
        private final Checksum first = new CRC32();
        private final Checksum second = new Adler32();

        Sum add(String text) {
            byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
            return add(bytes, bytes.length);
        }

        Sum add(byte[] bytes, int count) {
            first.update(bytes, 0, count);
            second.update(bytes, 0, count);
            return this;
        }

        @Override
        public String toString() {
            return String.format(Locale.ROOT, "%08x%08x", first.getValue(), second.getValue());
        }
    }
}
