package adaptivemorphology.launcher.tiff;

import adaptivemorphology.adapter.internal.pixels.RegionImage;
import adaptivemorphology.core.internal.threads.Job;
import adaptivemorphology.core.internal.threads.Workers;
import adaptivemorphology.files.internal.RegionImages;
import adaptivemorphology.files.internal.Writing;
import adaptivemorphology.files.internal.tiff.NewDirectory;
import adaptivemorphology.files.internal.tiff.Page;
import adaptivemorphology.files.internal.tiff.Tag;
import adaptivemorphology.launcher.stored.Compression;
import adaptivemorphology.launcher.stored.Export;
import adaptivemorphology.launcher.stored.Quantity;
import adaptivemorphology.launcher.stored.SampleType;
import ij.ImagePlus;
import ij.measure.Calibration;
import java.awt.Rectangle;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes deflated OME-TIFF. The directories come last, when it is known whether they must be BigTIFF's. */
public final class OmeTiffWriter {
    private static final ByteOrder ORDER = ByteOrder.LITTLE_ENDIAN;
    private static final int TILE = 512;
    private static final int LARGEST_UNTILED = 1024;
    private static final int STRIP_ROWS = 128;
    private static final long FOUR_GIGABYTES = 0xffffffffL;

    private final RegionImage image;
    private final ImagePlus header;
    private final Export export;
    private final SampleType type;
    private final int samples;
    private final boolean tiled;
    private final List<Rectangle> chunks;
    private final long[][] offsets;
    private final long[][] counts;
    private long end = new NewDirectory(true, ORDER).fileHeader(0).length;

    private OmeTiffWriter(RegionImage image) {
        this.image = image;
        header = image.header();
        export = new Export(image);
        type = Export.type(header);
        samples = header.getBitDepth() == 24 ? 3 : 1;
        tiled = Math.max(image.width(), image.height()) > LARGEST_UNTILED;
        chunks = RegionImages.tiles(image, tiled ? TILE : image.width(), tiled ? TILE : STRIP_ROWS);
        offsets = new long[header.getStackSize()][chunks.size()];
        counts = new long[header.getStackSize()][chunks.size()];
    }

    public static void write(RegionImage image, Path file) throws IOException {
        write(image, file, FOUR_GIGABYTES);
    }

    /** A longer file becomes a BigTIFF. */
    static void write(RegionImage image, Path file, long longest) throws IOException {
        OmeTiffWriter writer = new OmeTiffWriter(image);
        try (FileChannel out = FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            Job.Steps steps = Job.steps(writer.offsets.length);
            IntStream.range(0, writer.offsets.length).forEach(page -> writer.pixels(out, page, steps));
            writer.directories(out, longest);
        }
    }

    /** Packs a few chunks at a time on all threads, and stores them in their order. */
    private void pixels(FileChannel out, int page, Job.Steps pages) {
        int batch = 4 * Workers.threads();
        pages.run(() -> {
            Job.Steps steps = Job.steps((chunks.size() - 1) / batch + 1);
            for (int start = 0; start < chunks.size(); start += batch) {
                int first = start;
                byte[][] packed = new byte[Math.min(batch, chunks.size() - first)][];
                steps.run(() -> Workers.forEach(packed.length, i -> packed[i] = pack(page, chunks.get(first + i))));
                for (int i = 0; i < packed.length; i++) {
                    Writing.put(out, end, packed[i]);
                    offsets[page][first + i] = end;
                    counts[page][first + i] = packed[i].length;
                    end += packed[i].length;
                }
            }
        });
    }

    private byte[] pack(int page, Rectangle region) {
        byte[] bytes = export.read(page + 1, region, ORDER);
        int step = samples * type.bytes();
        int length = (tiled ? TILE : region.width) * step;
        ByteBuffer chunk =
                ByteBuffer.allocate(length * (tiled ? TILE : region.height)).order(ORDER);
        for (int y = 0; y < region.height; y++) {
            chunk.put(y * length, bytes, y * region.width * step, region.width * step);
            for (int at = (y + 1) * length - type.bytes();
                    isPredicted() && at >= y * length + step;
                    at -= type.bytes()) {
                type.putRaw(chunk, at, type.raw(chunk, at) - type.raw(chunk, at - step));
            }
        }
        return Compression.deflate(chunk.array());
    }

    /** Many readers lack the predictor for floats. */
    private boolean isPredicted() {
        return type.kind() != 'f';
    }

    private void directories(FileChannel out, long longest) {
        long at = end + 1 & ~1L;
        boolean big = at
                        + directory(false, 0).size()
                        + (offsets.length - 1L)
                                * directory(false, offsets.length - 1).size()
                > longest;
        Writing.put(out, 0, new NewDirectory(big, ORDER).fileHeader(at));
        for (int page = 0; page < offsets.length; page++) {
            NewDirectory directory = directory(big, page);
            Writing.put(out, at, directory.bytes(at, page + 1 < offsets.length ? at + directory.size() : 0));
            at += directory.size();
        }
    }

    private NewDirectory directory(boolean big, int page) {
        NewDirectory directory = new NewDirectory(big, ORDER)
                .number(Tag.WIDTH, image.width())
                .number(Tag.HEIGHT, image.height())
                .shorts(Tag.BITS_PER_SAMPLE, forEachSample(type.bits()))
                .shorts(Tag.SAMPLE_FORMAT, forEachSample("?uif".indexOf(type.kind())))
                .shorts(Tag.SAMPLES_PER_PIXEL, samples)
                .shorts(
                        Tag.PHOTOMETRIC,
                        samples == 3 ? Page.RGB : Export.isWhiteAtZero(header) ? Page.WHITE_IS_ZERO : 1)
                .shorts(Tag.PLANAR_CONFIGURATION, 1)
                .shorts(Tag.COMPRESSION, 8)
                .shorts(Tag.PREDICTOR, isPredicted() ? 2 : 1)
                .longs(tiled ? Tag.TILE_OFFSETS : Tag.STRIP_OFFSETS, offsets[page])
                .longs(tiled ? Tag.TILE_BYTE_COUNTS : Tag.STRIP_BYTE_COUNTS, counts[page]);
        if (tiled) directory.number(Tag.TILE_WIDTH, TILE).number(Tag.TILE_HEIGHT, TILE);
        else directory.number(Tag.ROWS_PER_STRIP, Math.min(STRIP_ROWS, image.height()));
        return page == 0 ? directory.text(Tag.DESCRIPTION, xml()) : directory;
    }

    private int[] forEachSample(int value) {
        return IntStream.generate(() -> value).limit(samples).toArray();
    }

    private String xml() {
        String schema = "http://www.openmicroscopy.org/Schemas/OME/2016-06";
        StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?><OME");
        xml.append(attributes("xmlns", schema, "xmlns:xsi", "http://www.w3.org/2001/XMLSchema-instance"));
        xml.append(attributes("xsi:schemaLocation", schema + " " + schema + "/ome.xsd"));
        xml.append("><Image" + attributes("ID", "Image:0", "Name", header.getTitle()) + ">");
        if (header.getInfoProperty() != null)
            xml.append("<Description>" + Xml.escaped(header.getInfoProperty()) + "</Description>");
        xml.append("<Pixels" + attributes("ID", "Pixels:0", "DimensionOrder", "XYCZT"));
        xml.append(attributes(
                "Type", type.kind() == 'f' ? "float" : type, "BigEndian", false, "Interleaved", samples > 1));
        xml.append(
                attributes("SizeX", image.width(), "SizeY", image.height(), "SizeC", header.getNChannels() * samples));
        xml.append(attributes("SizeZ", header.getNSlices(), "SizeT", header.getNFrames()) + sizes() + ">");
        for (int c = 0; c < header.getNChannels(); c++) {
            xml.append("<Channel" + attributes("ID", "Channel:0:" + c, "SamplesPerPixel", samples));
            if (RegionImages.channelName(header, c) != null)
                xml.append(attributes("Name", RegionImages.channelName(header, c)));
            if (samples == 1) xml.append(attributes("Color", Export.colour(header, c) << 8 | 0xff));
            xml.append("/>");
        }
        return xml + "<TiffData" + attributes("IFD", 0, "PlaneCount", offsets.length) + "/>" + PlaneRecords.xml(header)
                + "</Pixels></Image></OME>";
    }

    private String sizes() {
        Calibration calibration = header.getCalibration();
        boolean scaled = Stream.of('X', 'Y', 'Z')
                .map(axis -> Quantity.along(axis, calibration))
                .anyMatch(size -> size.unit().isNamed() || size.value() != 1);
        StringBuilder sizes = new StringBuilder();
        for (char axis : (scaled ? "XYZT" : "T").toCharArray()) {
            Quantity size = Quantity.along(axis, calibration);
            boolean pointless = axis == 'Z' && header.getNSlices() == 1
                    || axis == 'T' && !size.unit().isNamed();
            String name = axis == 'T' ? "TimeIncrement" : "PhysicalSize" + axis;
            if (size.isKnown() && !pointless)
                sizes.append(attributes(
                        name, size.value(), name + "Unit", size.unit().ome()));
        }
        return sizes.toString();
    }

    static String attributes(Object... namesAndValues) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            text.append(" " + namesAndValues[i] + "=\"" + Xml.escaped(namesAndValues[i + 1].toString()) + "\"");
        }
        return text.toString();
    }
}
