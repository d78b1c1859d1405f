package adaptivemorphology.files.internal;

import adaptivemorphology.files.internal.tiff.Directory;
import adaptivemorphology.files.internal.tiff.Page;
import adaptivemorphology.files.internal.tiff.Tag;
import adaptivemorphology.files.internal.tiff.TiffFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.zip.InflaterInputStream;

/** Tells which TIFF files ImageJ's own reader refuses or, worse, gets wrong without a word. */
public final class TiffCheck {
    private static final Pattern IMAGES = Pattern.compile("(?s)ImageJ.*?\nimages=(\\d{1,9})\\s.*");
    private static final Pattern OME = Pattern.compile("<(\\w+:)?OME[\\s>]");
    /** All but a lone, uncalibrated z stack. */
    private static final Pattern OME_WITH_MORE =
            Pattern.compile("(?s)PhysicalSize|TimeIncrement|BinaryOnly|DOCTYPE|Size[CT]=.(?!1\\D)"
                    + "|<(\\w+:)?Image\\b.*<(\\w+:)?Image\\b");

    private static final Pattern FILE_NAME = Pattern.compile("FileName=.[^\"']*");
    private static final Pattern SLICES = Pattern.compile("\\sSizeZ=.(\\d{1,18})");
    private static final Pattern SHAPE = Pattern.compile("\"shape\": ?\\[([\\d, ]*)]");
    private static final Pattern MORE_THAN_SLICES = Pattern.compile("\"axes\": ?\"[^\"]*[^\"ZQIYXS]|\"truncated\"");
    private static final List<Integer> DEFLATE = Arrays.asList(8, 32946);
    private static final List<Integer> COMPRESSIONS = Arrays.asList(1, 5, 8, 32946, 32773);

    private TiffCheck() {}

    public static boolean isOme(String description) {
        return description.trim().replace("\ufeff", "").startsWith("<")
                && OME.matcher(description).find();
    }

    /** The planes that ImageJ or MetaMorph say there are, though they may have written one directory; else 1. */
    public static long statedPlanes(TiffFile file) throws IOException {
        Matcher images = IMAGES.matcher(file.description() + "\n");
        if (images.matches()) return Math.max(1, Long.parseLong(images.group(1)));
        return Math.max(1, file.directories().get(0).count(Tag.METAMORPH_PLANES));
    }

    /** Why not, as in "it is tiled"; null if ImageJ reads the file rightly. */
    static String obstacle(TiffFile file) throws IOException {
        if (file.big) return "it is a BigTIFF";
        List<Directory> directories = file.directories();
        Page first = new Page(directories.get(0));
        long stated = statedPlanes(file);
        if (stated > directories.size() && first.isContiguous()) file.require(first.offset(0), stated * first.bytes());
        if (stated > (long) directories.size() * first.samples && !first.isContiguous()) {
            return "it has fewer planes than its description promises";
        }
        String found = inMetadata(file.description(), first, directories.size());
        if (found == null) found = inSamples(first, directories.size());
        // ImageJ passes over a thumbnail only where a single image comes before it.
        boolean single = directories.size() == 2 && directories.get(1).isAuxiliary();
        long end = 0;
        for (int i = 0; found == null && i < (single ? 1 : directories.size()); i++) {
            Page page = new Page(directories.get(i));
            found = inStorage(page);
            if (found == null) found = inStack(first, page, end, stated > 1);
            end = page.offset(0) + page.bytes();
        }
        return found;
    }

    private static String inMetadata(String description, Page first, int pages) {
        if (first.directory.has(Tag.ZEISS_LSM)) return "it is a Zeiss LSM file";
        if (isOme(description)) return inOmeXml(description, first, pages);
        if (description.startsWith("ImageJ") && description.matches("(?s).*\norder=(?!czt).*")) {
            return "its planes are in an unusual order";
        }
        Matcher shape = SHAPE.matcher(description);
        if (!shape.find()) return null;
        long[] sizes = Stream.of(shape.group(1).split("[, ]+"))
                .mapToLong(size -> size.isEmpty() ? 1 : Long.parseLong(size))
                .filter(size -> size > 1)
                .toArray();
        double planes = LongStream.of(sizes).asDoubleStream().reduce(1, (a, b) -> a * b)
                / ((double) first.width * first.height * first.samples);
        if (sizes.length > (first.samples > 1 ? 4 : 3)
                || MORE_THAN_SLICES.matcher(description).find()) {
            return "it has axes from tifffile";
        }
        return planes > 1 && planes != pages ? "it holds several series" : null;
    }

    private static String inOmeXml(String description, Page first, int pages) {
        String grey = description.replaceFirst("SizeC=.3\\D", first.samples == 3 ? "" : "$0");
        Set<String> files = new HashSet<>();
        for (Matcher name = FILE_NAME.matcher(description); name.find(); ) files.add(name.group());
        if (files.size() > 1) return "it is one of a set of OME-TIFF files";
        Matcher slices = SLICES.matcher(description);
        if (slices.find() && Long.parseLong(slices.group(1)) > pages)
            return "it has fewer planes than its OME-XML promises";
        return OME_WITH_MORE.matcher(grey).find() ? "it is an OME-TIFF with axes or sizes of its own" : null;
    }

    private static String inSamples(Page page, int pages) throws IOException {
        String type = page.bits + "-bit " + (page.format == 3 ? "float" : page.format == 2 ? "signed" : "unsigned");
        if (page.photometric > Page.CMYK) return "its colours are not stored as RGB";
        if (page.samples == 1) {
            boolean packed = page.isContiguous() && type.matches("(1|10|12)-bit unsigned");
            boolean known = packed || type.matches("8-bit unsigned|16-bit (un)?signed|32-bit .*");
            return known && page.format <= 3 ? null : "its samples are " + type;
        }
        return isKnownColour(page, pages) ? null : "it has " + page.samples + " " + type + " samples to a pixel";
    }

    private static boolean isKnownColour(Page page, int pages) throws IOException {
        boolean colour = page.isColour() || page.photometric == Page.CMYK && page.samples == 4 && !page.planar;
        if (!colour || page.format != 1) return false;
        if (page.bits == 16) return pages == 1 && page.isContiguous() && page.samples == 3;
        return page.bits == 8 && (!page.planar || pages == 1 && page.isContiguous());
    }

    private static String inStorage(Page page) throws IOException {
        if (page.tiled) return "it is tiled";
        if (!COMPRESSIONS.contains(page.compression)) return "its compression is " + page.compressionName();
        if (page.predictor > 2 || page.predictor == 2 && (page.bits > 16 || page.compression == 32773)) {
            return "it uses the predictor " + page.predictor;
        }
        return hasUsualStrips(page) ? null : "its strips are stored in an unusual way";
    }

    private static boolean hasUsualStrips(Page page) throws IOException {
        boolean scattered = page.compression == Page.UNCOMPRESSED && !page.isContiguous();
        boolean shortOffsets = page.chunks() > 1 && page.directory.type(Tag.STRIP_OFFSETS) != 4;
        boolean shortCounts = page.chunks() == 2 && page.directory.type(Tag.STRIP_BYTE_COUNTS) != 4;
        boolean reversed =
                page.directory.number(Tag.FILL_ORDER, 1) != 1 || page.offset(page.chunks() - 1) < page.offset(0);
        return !(scattered || shortOffsets || shortCounts && page.compression != Page.UNCOMPRESSED || reversed);
    }

    private static String inStack(Page first, Page page, long endOfLast, boolean takenAsContiguous) throws IOException {
        if (page.directory.isAuxiliary() && page.directory.file.directories().size() > 1) {
            return "it has thumbnails or reduced copies among its pages";
        }
        if (!page.kind().equals(first.kind())) return "its pages differ in size or type";
        if (page.compression != first.compression || page.predictor != first.predictor) {
            return "its pages differ in compression";
        }
        if (endOfLast == 0) return null;
        boolean misplaced = takenAsContiguous ? page.offset(0) != endOfLast : page.offset(0) < endOfLast;
        if (misplaced && page.compression == Page.UNCOMPRESSED) return "its pages are stored in an unusual order";
        boolean foreign = IntStream.of(page.directory.tags()).anyMatch(tag -> tag > 10000 && tag < 32768);
        return foreign ? "its pages have unusual tags" : null;
    }

    /** ImageJ takes what it can get of a damaged strip. Deflate alone has a checksum to tell. */
    static void checkDeflated(TiffFile file) throws IOException {
        byte[] scratch = new byte[1 << 16];
        for (Directory directory : file.directories()) {
            Page page = new Page(directory);
            for (int i = 0; i < page.chunks() && DEFLATE.contains(page.compression); i++) {
                byte[] strip = file.part(page.offset(i), page.count(i)).array();
                long length = 0;
                try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(strip))) {
                    for (int step; (step = in.read(scratch)) >= 0; ) length += step;
                } catch (IOException e) {
                    throw new IOException("it is damaged: a strip cannot be unpacked", e);
                }
                if (length < page.rowBytes() * page.rows(i)) throw page.misfit();
            }
        }
    }
}
