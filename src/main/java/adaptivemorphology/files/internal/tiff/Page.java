package adaptivemorphology.files.internal.tiff;

import java.io.IOException;

/** How one directory stores its pixels. A chunk is a strip or a tile. */
public final class Page {
    public static final int UNCOMPRESSED = 1;
    public static final int WHITE_IS_ZERO = 0;
    public static final int RGB = 2;
    public static final int CMYK = 5;
    public static final int YCBCR = 6;

    public final Directory directory;
    public final int width;
    public final int height;
    public final int samples;
    public final int bits;
    /** 1 is unsigned, 2 signed, 3 floating point. */
    public final int format;

    public final int photometric;
    public final int compression;
    public final int predictor;
    /** Whether each of several samples has chunks of its own. */
    public final boolean planar;

    public final boolean tiled;
    public final int chunkWidth;
    public final int chunkHeight;

    private final long[] offsets;
    private final long[] counts;

    public Page(Directory directory) throws IOException {
        this.directory = directory;
        width = size(Tag.WIDTH, 0, Integer.MAX_VALUE, "width");
        height = size(Tag.HEIGHT, 0, Integer.MAX_VALUE, "height");
        samples = size(Tag.SAMPLES_PER_PIXEL, 1, 65535, "number of samples");
        bits = size(Tag.BITS_PER_SAMPLE, 1, 128, "bit depth");
        // 4 is "undefined", which readers take as unsigned.
        format = directory.number(Tag.SAMPLE_FORMAT, 1) == 4 ? 1 : (int) directory.number(Tag.SAMPLE_FORMAT, 1);
        photometric = (int) directory.number(Tag.PHOTOMETRIC, 1);
        compression = (int) Math.max(UNCOMPRESSED, directory.number(Tag.COMPRESSION, 1));
        predictor = compression == UNCOMPRESSED ? 1 : (int) Math.max(1, directory.number(Tag.PREDICTOR, 1));
        planar = samples > 1 && directory.number(Tag.PLANAR_CONFIGURATION, 1) == 2;
        tiled = directory.has(Tag.TILE_WIDTH);
        long rows = directory.number(Tag.ROWS_PER_STRIP, 0);
        chunkWidth = tiled ? size(Tag.TILE_WIDTH, 0, Integer.MAX_VALUE, "tile width") : width;
        if (tiled) chunkHeight = size(Tag.TILE_HEIGHT, 0, Integer.MAX_VALUE, "tile height");
        else chunkHeight = rows < 1 || rows > height ? height : (int) rows;
        boolean tileTags = directory.has(Tag.TILE_OFFSETS);
        offsets = directory.numbers(tileTags ? Tag.TILE_OFFSETS : Tag.STRIP_OFFSETS);
        counts = directory.numbers(tileTags ? Tag.TILE_BYTE_COUNTS : Tag.STRIP_BYTE_COUNTS);
    }

    private int size(int tag, int otherwise, int most, String what) throws IOException {
        long size = directory.number(tag, otherwise);
        if (size < 1 || size > most) throw new IOException("it is damaged: a page claims the " + what + " " + size);
        return (int) size;
    }

    /** Pages that agree in this can be planes of one stack. */
    public String kind() {
        return width + "x" + height + " " + samples + " " + bits + " " + format;
    }

    public int chunks() {
        return offsets.length;
    }

    /** The chunk in that column and row of the grid. */
    public int chunk(int sample, int column, int row) {
        return ((planar ? sample : 0) * down() + row) * across() + column;
    }

    public int column(int chunk) {
        return chunk % across();
    }

    public int samplesInChunk() {
        return planar ? 1 : samples;
    }

    public long rowBytes() {
        return ((long) chunkWidth * samplesInChunk() * bits + 7) / 8;
    }

    /** The rows of the chunk that lie in the image. */
    public int rows(int chunk) {
        return Math.min(chunkHeight, height - chunk / across() % down() * chunkHeight);
    }

    public long offset(int chunk) {
        return offsets[chunk];
    }

    /** The bytes that the chunk takes in the file. */
    public long count(int chunk) {
        return isRaw() ? rowBytes() * rows(chunk) : counts[chunk];
    }

    /** Sparse files leave out chunks of zeros. */
    public boolean isMissing(int chunk) {
        return offsets[chunk] == 0 && chunk < counts.length && counts[chunk] == 0;
    }

    /** The bytes of all samples, uncompressed. */
    public long bytes() {
        return rowBytes() * height * (planar ? samples : 1);
    }

    /** Whether all pixels lie in one run of plain rows. */
    public boolean isContiguous() {
        if (tiled || !isRaw()) return false;
        for (int i = 1; i < offsets.length; i++) {
            if (offsets[i] != offsets[i - 1] + count(i - 1)) return false;
        }
        return offsets[0] != 0;
    }

    /** Whether the page is RGB, with or without a fourth sample for transparency. */
    public boolean isColour() throws IOException {
        boolean alpha = samples == 4 && !planar && directory.number(Tag.EXTRA_SAMPLES, 1) != 0;
        return (photometric == RGB || photometric == YCBCR) && (samples == 3 || alpha);
    }

    /** The name of the compression, for messages. */
    public String compressionName() {
        switch (compression) {
            case 2:
            case 3:
            case 4:
                return "CCITT fax";
            case 6:
                return "old-style JPEG";
            case 7:
                return "JPEG";
            case 33003:
            case 33004:
            case 33005:
            case 34712:
                return "JPEG 2000";
            case 34925:
                return "LZMA";
            case 34926:
            case 50000:
                return "zstd";
            case 50001:
                return "WebP";
            default:
                return "number " + compression;
        }
    }

    void checkWhole() throws IOException {
        // Volumes and old-style JPEG follow other rules, and are refused by name when they are read.
        if (directory.number(Tag.DEPTH, 1) != 1 || compression == 6) return;
        double expected = (planar ? samples : 1.0) * across() * down();
        if (offsets.length != expected || !isRaw() && counts.length < offsets.length) throw misfit();
        for (int i = 0; i < offsets.length; i++) {
            if (!isMissing(i)) checkChunk(i);
        }
    }

    private void checkChunk(int i) throws IOException {
        // Writers give no count, or 0, for plain chunks of over 4 GB.
        long stated = i < counts.length ? counts[i] : 0;
        if (isRaw() && stated != 0 && stated < count(i)) throw misfit();
        if ((double) rowBytes() * rows(i) > Long.MAX_VALUE / 2) throw misfit();
        directory.file.require(offsets[i], count(i));
        if ((double) rowBytes() * rows(i) > bestRatio() * count(i)) throw misfit();
    }

    public IOException misfit() {
        return new IOException(
                "it is damaged: a page claims " + width + "x" + height + " pixels, which its data do not match");
    }

    /** No data can be packed better than this, so a header that claims more pixels is wrong. */
    private double bestRatio() {
        if (compression == 8 || compression == 32946) return 1100;
        return compression == 5
                ? 4096
                : compression == 32773 ? 128 : compression == 7 || compression == 50000 ? 50_000 : 1e12;
    }

    private boolean isRaw() {
        return compression == UNCOMPRESSED && photometric != YCBCR;
    }

    private int across() {
        return (width - 1) / chunkWidth + 1;
    }

    private int down() {
        return (height - 1) / chunkHeight + 1;
    }
}
