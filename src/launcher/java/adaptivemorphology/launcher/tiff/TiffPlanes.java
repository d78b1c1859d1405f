package adaptivemorphology.launcher.tiff;

import adaptivemorphology.files.internal.RegionImages;
import adaptivemorphology.files.internal.Unreadable;
import adaptivemorphology.files.internal.tiff.Directory;
import adaptivemorphology.files.internal.tiff.Page;
import adaptivemorphology.files.internal.tiff.Tag;
import adaptivemorphology.launcher.stored.ChunkCache;
import adaptivemorphology.launcher.stored.ChunkGrid;
import adaptivemorphology.launcher.stored.Planes;
import adaptivemorphology.launcher.stored.SampleType;
import java.awt.Rectangle;
import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.LongStream;

/** The planes of pages of one kind: all samples of the first page, then those of the second. */
final class TiffPlanes implements Planes {
    private static final int BYTES_AT_A_TIME = 1 << 20;

    final Page first;
    final int pages;

    private final List<Directory> directories;
    /** Soft, since the tables of all strips of a long series are large. */
    private final Map<Directory, SoftReference<Page>> parsed = new ConcurrentHashMap<>();

    private final SampleType type;
    private final ChunkCache cache;
    private final Consumer<String> notes;

    /** With one directory for several pages, the others' pixels follow its own. A null directory is a page of zeros. */
    TiffPlanes(List<Directory> directories, int pages, ChunkCache cache, Consumer<String> notes) throws IOException {
        this.directories = directories;
        this.pages = pages;
        this.cache = cache;
        this.notes = notes;
        List<Directory> present = directories.stream().filter(Objects::nonNull).toList();
        first = new Page(present.get(0));
        type = SampleType.of(
                first.bits == 1 ? 'b' : "?uif".charAt(first.format < 0 || first.format > 3 ? 0 : first.format),
                first.bits);
        for (Directory directory : present) check(new Page(directory));
        if (directories.size() < pages)
            first.directory.file.require(first.offset(0), Math.multiplyExact(first.bytes(), pages));
    }

    private void check(Page page) throws IOException {
        if (!page.kind().equals(first.kind()))
            throw new IOException("it is damaged: the pages of an image differ in size or type");
        Codecs.checkKnown(page);
        if (page.predictor > 3 || page.predictor == 3 && type.kind() != 'f') {
            throw new IOException("its predictor " + page.predictor + " is not supported");
        }
        if (page.directory.number(Tag.DEPTH, 1) != 1)
            throw new IOException("pages with an ImageDepth are not supported");
        if (LongStream.of(page.directory.numbers(Tag.BITS_PER_SAMPLE)).anyMatch(bits -> bits != page.bits)) {
            throw new IOException("samples of different bit depths are not supported");
        }
    }

    @Override
    public int width() {
        return first.width;
    }

    @Override
    public int height() {
        return first.height;
    }

    @Override
    public SampleType type() {
        return type;
    }

    @Override
    public Object read(int plane, Rectangle region) throws IOException {
        int index = plane / first.samples;
        boolean implied = directories.size() < pages;
        Object pixels = RegionImages.allocate(type.bitDepth(), Math.multiplyExact(region.width, region.height));
        if (!implied && directories.get(index) == null) {
            if (type.isSigned16()) Arrays.fill((short[]) pixels, Short.MIN_VALUE);
            return pixels;
        }
        Page page = implied ? first : page(directories.get(index));
        try (FileChannel channel = FileChannel.open(page.directory.file.path)) {
            Reading reading = new Reading(
                    page, channel, implied ? index * first.bytes() : 0, plane % first.samples, region, pixels);
            ChunkGrid.forEach(region, page.chunkWidth, page.chunkHeight, reading);
        }
        return pixels;
    }

    private Page page(Directory directory) throws IOException {
        SoftReference<Page> known = parsed.get(directory);
        Page page = known == null ? null : known.get();
        if (page != null) return page;
        page = new Page(directory);
        parsed.put(directory, new SoftReference<>(page));
        return page;
    }

    /** Fills one region from its chunks. */
    private final class Reading implements ChunkGrid.Visit {
        private final Page page;
        private final FileChannel channel;
        private final long shift;
        private final int sample;
        private final Rectangle region;
        private final Object pixels;
        /** The bytes of a pixel in an unpacked chunk. */
        private final int step;

        private final boolean reversedBits;

        Reading(Page page, FileChannel channel, long shift, int sample, Rectangle region, Object pixels)
                throws IOException {
            this.page = page;
            this.channel = channel;
            this.shift = shift;
            this.sample = sample;
            this.region = region;
            this.pixels = pixels;
            step = page.samplesInChunk() * type.bytes();
            reversedBits = page.directory.number(Tag.FILL_ORDER, 1) == 2 && page.compression != 7;
        }

        @Override
        public void run(int column, int row, Rectangle part) throws IOException {
            int chunk = page.chunk(sample, column, row);
            int left = part.x - column * page.chunkWidth;
            int top = part.y - row * page.chunkHeight;
            if (page.isMissing(chunk)) {
                copy(new byte[step], 0, 0, 0, part);
            } else if (page.compression == Page.UNCOMPRESSED) {
                copyPlain(page.offset(chunk) + shift + top * page.rowBytes(), left, part);
            } else {
                Unreadable.Reading<byte[]> unpack = () -> Rows.decode(
                        page,
                        type,
                        Codecs.unpack(page, chunk, stored(page.offset(chunk), page.count(chunk))),
                        page.rows(chunk));
                boolean usedUp =
                        region.width == page.width && region.height == page.height && page.samplesInChunk() == 1;
                byte[] bytes = usedUp ? unpack.read() : cache.get(List.of(page.directory, chunk), unpack);
                copy(bytes, (top * page.chunkWidth + left) * step, step, page.chunkWidth * step, part);
            }
        }

        /** Reads no more than is needed, since a plain strip may be a whole plane. */
        private void copyPlain(long start, int left, Rectangle part) throws IOException {
            boolean narrow = !Rows.isPacked(type) && page.rowBytes() - (long) part.width * step > 4096;
            int band = narrow ? 1 : (int) Math.max(1, BYTES_AT_A_TIME / page.rowBytes());
            for (int y = 0; y < part.height; y += band) {
                Rectangle rows = new Rectangle(part.x, part.y + y, part.width, Math.min(band, part.height - y));
                long offset = start + y * page.rowBytes();
                if (narrow) {
                    copy(stored(offset + (long) left * step, (long) part.width * step), 0, step, 0, rows);
                } else {
                    byte[] bytes = Rows.decode(page, type, stored(offset, rows.height * page.rowBytes()), rows.height);
                    copy(bytes, left * step, step, page.chunkWidth * step, rows);
                }
            }
        }

        private byte[] stored(long offset, long count) throws IOException {
            byte[] bytes = page.directory.file.part(channel, offset, count).array();
            for (int i = 0; reversedBits && i < bytes.length; i++) bytes[i] = (byte) (Integer.reverse(bytes[i]) >> 24);
            return bytes;
        }

        private void copy(byte[] bytes, int start, int xStep, int yStep, Rectangle part) {
            ByteBuffer values = ByteBuffer.wrap(bytes).order(page.directory.file.order);
            int first = start + (page.planar ? 0 : sample * type.bytes());
            for (int y = 0; y < part.height; y++) {
                int to = (part.y + y - region.y) * region.width + part.x - region.x;
                type.convert(values, first + y * yStep, xStep, new SampleType.Run(pixels, to, part.width), notes);
            }
        }
    }
}
