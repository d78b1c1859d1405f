package adaptivemorphology.launcher.tiff;

import adaptivemorphology.files.internal.ImageJMetadata;
import adaptivemorphology.files.internal.TiffCheck;
import adaptivemorphology.files.internal.TiffSizes;
import adaptivemorphology.files.internal.tiff.Directory;
import adaptivemorphology.files.internal.tiff.Page;
import adaptivemorphology.files.internal.tiff.Tag;
import adaptivemorphology.launcher.stored.Description;
import ij.IJ;
import ij.ImagePlus;
import ij.io.FileInfo;
import ij.io.FileOpener;
import ij.process.LUT;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.LongStream;

/** What a page's tags and ImageJ's description say of an image, taken as ImageJ takes it. */
final class TiffTags {
    private static final Map<Integer, String> TEXTS = new TreeMap<>(Map.of(
            Tag.DESCRIPTION, "ImageDescription",
            Tag.SOFTWARE, "Software",
            Tag.DATE_TIME, "DateTime",
            Tag.ARTIST, "Artist",
            Tag.HOST_COMPUTER, "HostComputer"));

    private TiffTags() {}

    static Description describe(TiffPlanes planes) throws IOException {
        Page page = planes.first;
        FileInfo tags = ImageJMetadata.of(page.directory);
        tags.description = page.directory.text(Tag.DESCRIPTION);
        if (tags.info == null) tags.info = texts(page.directory);
        resolution(page.directory, tags);
        palette(page, tags);
        tags.whiteIsZero = page.photometric == Page.WHITE_IS_ZERO;
        // ImageJ opens one black pixel with these tags.
        int depth = planes.type().bitDepth();
        tags.fileType = depth == 8 ? FileInfo.GRAY8 : depth == 16 ? FileInfo.GRAY16_UNSIGNED : FileInfo.GRAY32_FLOAT;
        tags.width = 1;
        tags.height = 1;
        tags.inputStream = new ByteArrayInputStream(new byte[4]);
        ImagePlus pixel = new FileOpener(tags).openImage();
        pixel.setProp("Slice_Label", null);
        pixel.setOpenAsHyperStack(tags.description.contains("\nhyperstack=true"));
        Description description = Description.of(pixel);
        description.wasMisread = TiffSizes.correct(page.directory, description.calibration);
        description.lacksDepth = TiffSizes.lacksDepth(page.directory, description.calibration);
        if (tags.sliceLabels != null) description.sliceLabels = tags.sliceLabels;
        if (tags.description.startsWith("ImageJ")) description.mode = mode(tags.description);
        channels(tags, description);
        boolean colour = page.photometric == Page.RGB && page.samples == 3 && page.bits == 16 && planes.pages == 1;
        if (colour && tags.sliceLabels == null) description.sliceLabels = new String[] {"Red", "Green", "Blue"};
        return description;
    }

    private static String texts(Directory directory) throws IOException {
        StringBuilder info = new StringBuilder();
        for (Map.Entry<Integer, String> tag : TEXTS.entrySet()) {
            String text = directory.text(tag.getKey());
            boolean parsed = tag.getKey() == Tag.DESCRIPTION && (text.startsWith("ImageJ") || TiffCheck.isOme(text));
            if (text.length() > 3 && !parsed) info.append(tag.getValue() + ": " + text + "\n");
        }
        return info.isEmpty() ? null : info.toString();
    }

    private static void resolution(Directory directory, FileInfo tags) throws IOException {
        double across = directory.fraction(Tag.X_RESOLUTION);
        double down = directory.fraction(Tag.Y_RESOLUTION);
        long unit = directory.number(Tag.RESOLUTION_UNIT, 0);
        // 72 dpi is what programs write when they know no size.
        if (unit == 2 && across == 72) return;
        if (across > 0) tags.pixelWidth = 1 / across;
        if (down > 0) tags.pixelHeight = 1 / down;
        if (unit >= 1 && unit <= 3) tags.unit = List.of(" ", "inch", "cm").get((int) unit - 1);
    }

    private static void palette(Page page, FileInfo tags) throws IOException {
        long[] map = page.directory.numbers(Tag.COLOR_MAP);
        boolean foreign = page.bits > 8 && !tags.description.startsWith("ImageJ");
        if (map.length == 0 || map.length > 768 || foreign || page.bits == 1) return;
        byte[][] colours = new byte[3][256];
        for (int i = 0; i < map.length / 3 * 3; i++)
            colours[i / (map.length / 3)][i % (map.length / 3)] = (byte) (map[i] >> 8);
        if (LongStream.of(map).allMatch(value -> value < 256)) return;
        tags.lutSize = 256;
        tags.reds = colours[0];
        tags.greens = colours[1];
        tags.blues = colours[2];
    }

    private static int mode(String description) {
        if (description.contains("mode=composite")) return IJ.COMPOSITE;
        return description.contains("mode=gray") ? IJ.GRAYSCALE : IJ.COLOR;
    }

    private static void channels(FileInfo tags, Description description) {
        double[] ranges = tags.displayRanges == null ? new double[0] : tags.displayRanges;
        byte[][] tables = tags.channelLuts == null ? new byte[0][] : tags.channelLuts;
        for (int c = 0; c < Math.max(ranges.length / 2, tables.length); c++) {
            LUT lut = c < tables.length && tables[c].length == 768 ? lut(tables[c]) : null;
            boolean ranged = c < ranges.length / 2;
            description.channels.add(
                    new Description.Channel(null, lut, ranged ? ranges[2 * c] : 0, ranged ? ranges[2 * c + 1] : 0));
        }
    }

    private static LUT lut(byte[] table) {
        return new LUT(
                Arrays.copyOf(table, 256), Arrays.copyOfRange(table, 256, 512), Arrays.copyOfRange(table, 512, 768));
    }
}
