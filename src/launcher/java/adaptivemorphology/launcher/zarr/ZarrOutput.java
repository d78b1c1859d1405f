package adaptivemorphology.launcher.zarr;

import adaptivemorphology.adapter.internal.pixels.RegionImage;
import adaptivemorphology.core.internal.threads.Workers;
import adaptivemorphology.files.internal.ImageFile;
import adaptivemorphology.files.internal.Unreadable;
import adaptivemorphology.launcher.stored.Compression;
import adaptivemorphology.launcher.stored.Export;
import adaptivemorphology.launcher.stored.Json;
import adaptivemorphology.launcher.stored.SampleType;
import adaptivemorphology.runner.internal.Disk;
import ij.ImagePlus;
import java.awt.Rectangle;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * An OME-Zarr output in the making. Its chunks are tasks that may run in any process, in any order within a level, and
 * more than once: each appears whole or not at all. The metadata come last.
 */
public final class ZarrOutput {
    public static final int USUAL_SIDE = 1024;
    /** Holds the chunks that are being written. */
    private static final String WORK = "unfinished";

    private final Path folder;
    private final ZarrLayout layout;

    private ZarrOutput(Path folder, ZarrLayout layout) {
        this.folder = folder;
        this.layout = layout;
    }

    /**
     * Begins an output in that folder, or goes on with the chunks that are there.
     *
     * @param like an image with the result's size and header; its pixels are not read
     * @param origin the input, whose version of Zarr is kept; may be null
     * @param side that of the chunks; an even number
     */
    public static ZarrOutput open(Path folder, RegionImage like, ImageFile origin, int side) {
        // A task that outlives its run must not bring back the folders above this one.
        folder.toFile().mkdir();
        folder.resolve(WORK).toFile().mkdir();
        return new ZarrOutput(folder, ZarrLayout.of(like, origin, side));
    }

    public static void write(RegionImage image, Path folder, ImageFile origin) throws IOException {
        ZarrOutput output = open(folder, image, origin, USUAL_SIDE);
        output.forMissing(0, chunk -> output.write(chunk, image));
        output.finish(image.header());
    }

    /** Level 0 is the image; the others are reduced. */
    public int levels() {
        return layout.levels();
    }

    /** They are numbered along rows, then by the plane. */
    public int chunks(int level) {
        int planes = layout.size('C', 0) / layout.colours() * layout.size('Z', 0) * layout.size('T', 0);
        return Math.multiplyExact(
                planes, Math.multiplyExact(layout.chunksAlong('X', level), layout.chunksAlong('Y', level)));
    }

    /** The stack index of the chunk's plane, counted from 1. */
    public int index(int level, int chunk) {
        return chunk / layout.chunksAlong('X', level) / layout.chunksAlong('Y', level) + 1;
    }

    public Rectangle region(int level, int chunk) {
        int across = layout.chunksAlong('X', level);
        int side = layout.side();
        Rectangle square = new Rectangle(
                chunk % across * side, chunk / across % layout.chunksAlong('Y', level) * side, side, side);
        return square.intersection(new Rectangle(layout.size('X', level), layout.size('Y', level)));
    }

    public boolean has(int level, int chunk) {
        return Files.exists(file(level, chunk, layout.colours() - 1));
    }

    /** Writes a chunk of level 0, and reads just its region of the image. */
    public void write(int chunk, RegionImage image) {
        Rectangle region = region(0, chunk);
        byte[] values = new Export(image).readForZarr(index(0, chunk), region);
        int size = layout.type().bytes();
        int row = layout.chunk('X', 0) * size;
        for (int colour = 0; colour < layout.colours(); colour++) {
            byte[] padded = new byte[layout.chunkBytes(0)];
            for (int y = 0; y < region.height; y++) {
                if (layout.colours() == 1)
                    System.arraycopy(values, y * region.width * size, padded, y * row, region.width * size);
                else
                    for (int x = 0; x < region.width; x++)
                        padded[y * row + x] = values[3 * (y * region.width + x) + colour];
            }
            store(file(0, chunk, colour), padded);
        }
    }

    /** Writes a chunk of a reduced level. The level before it must be whole. */
    public void reduce(int level, int chunk) {
        Rectangle region = region(level, chunk);
        int across = layout.chunksAlong('X', level - 1);
        int down = layout.chunksAlong('Y', level - 1);
        for (int colour = 0; colour < layout.colours(); colour++) {
            ByteBuffer reduced = ByteBuffer.allocate(layout.chunkBytes(level)).order(ByteOrder.LITTLE_ENDIAN);
            for (int quarter = 0; quarter < 4; quarter++) {
                int column = region.x / layout.side() * 2 + quarter % 2;
                int row = region.y / layout.side() * 2 + quarter / 2;
                if (column >= across || row >= down) continue;
                int larger = ((index(level, chunk) - 1) * down + row) * across + column;
                int start = (quarter / 2 * layout.chunk('X', level) + quarter % 2) * layout.side() / 2;
                halve(load(level - 1, larger, colour), region(level - 1, larger), level, reduced, start);
            }
            store(file(level, chunk, colour), reduced.array());
        }
    }

    /** Means leave out holes. Labels are not averaged. */
    private void halve(ByteBuffer from, Rectangle part, int level, ByteBuffer to, int start) {
        SampleType type = layout.type();
        int reach = layout.labels() ? 1 : 2;
        int fromWidth = layout.chunk('X', level - 1);
        int toWidth = layout.chunk('X', level);
        for (int y = 0; y < part.height; y += 2) {
            for (int x = 0; x < part.width; x += 2) {
                double sum = 0;
                int count = 0;
                for (int v = y; v < Math.min(part.height, y + reach); v++) {
                    for (int u = x; u < Math.min(part.width, x + reach); u++) {
                        double value = type.get(from, (v * fromWidth + u) * type.bytes());
                        sum += Double.isFinite(value) ? value : 0;
                        count += Double.isFinite(value) ? 1 : 0;
                    }
                }
                type.putRaw(to, (start + y / 2 * toWidth + x / 2) * type.bytes(), type.bitsOf(sum / count));
            }
        }
    }

    /** Writes the reduced chunks that are missing, then the metadata. */
    public void finish(ImagePlus header) throws IOException {
        if (!IntStream.range(0, chunks(0)).allMatch(chunk -> has(0, chunk)))
            throw new IllegalStateException("A chunk is missing.");
        IntStream.range(1, levels()).forEach(level -> forMissing(level, chunk -> reduce(level, chunk)));
        Map<String, Object> attributes = OmeAttributes.of(header, layout, ranges());
        boolean third = layout.version() == 3;
        for (int level = 0; level < levels(); level++)
            json(level + (third ? "/zarr.json" : "/.zarray"), layout.array(level));
        if (third) json("zarr.json", Map.of("zarr_format", 3, "node_type", "group", "attributes", attributes));
        else json(".zattrs", attributes);
        if (!third) json(".zgroup", Map.of("zarr_format", 2));
        Disk.delete(folder.resolve(WORK));
    }

    private void forMissing(int level, IntConsumer task) {
        Workers.forEach(chunks(level), chunk -> {
            if (!has(level, chunk)) task.accept(chunk);
        });
    }

    /** For viewers: the extremes of each channel, in the overview of its middle slice. */
    private List<double[]> ranges() {
        int level = levels() - 1;
        int channels = layout.size('C', 0) / layout.colours();
        int perPlane = layout.chunksAlong('X', level) * layout.chunksAlong('Y', level);
        List<double[]> ranges = new ArrayList<>();
        for (int c = 0; c < layout.size('C', 0); c++) {
            int plane = layout.size('Z', 0) / 2 * channels + c / layout.colours();
            ByteBuffer values = load(level, plane * perPlane, c % layout.colours());
            DoubleSummaryStatistics extremes = IntStream.range(
                            0, values.capacity() / layout.type().bytes())
                    .mapToDouble(
                            i -> layout.type().get(values, i * layout.type().bytes()))
                    .filter(Double::isFinite)
                    .summaryStatistics();
            ranges.add(extremes.getCount() == 0 ? new double[2] : new double[] {extremes.getMin(), extremes.getMax()});
        }
        return ranges;
    }

    private Path file(int level, int chunk, int colour) {
        Rectangle region = region(level, chunk);
        int plane = (index(level, chunk) - 1) * layout.colours() + colour;
        return folder.resolve(layout.key(level, plane, region.x / layout.side(), region.y / layout.side()));
    }

    private void store(Path file, byte[] values) {
        try {
            Path temporary = folder.resolve(WORK).resolve(UUID.randomUUID().toString());
            Files.write(temporary, Compression.blosc(values, layout.type().bytes()));
            Files.createDirectories(file.getParent());
            Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private ByteBuffer load(int level, int chunk, int colour) {
        Path file = file(level, chunk, colour);
        byte[] values =
                Unreadable.guard(file, () -> Compression.unblosc(Files.readAllBytes(file), layout.chunkBytes(level)));
        return ByteBuffer.wrap(values).order(ByteOrder.LITTLE_ENDIAN);
    }

    private void json(String name, Map<String, Object> content) throws IOException {
        Files.writeString(folder.resolve(name), Json.write(content));
    }
}
