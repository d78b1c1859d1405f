package adaptivemorphology.launcher.tiff;

import adaptivemorphology.files.internal.Jpeg;
import adaptivemorphology.files.internal.tiff.Page;
import adaptivemorphology.files.internal.tiff.Tag;
import adaptivemorphology.launcher.stored.Compression;
import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Unpacks one strip or tile. */
final class Codecs {
    private static final int JPEG = 7;
    private static final List<Integer> KNOWN = List.of(1, 5, JPEG, 8, 32773, 32946, 34926, 50000);
    private static final int CLEAR = 256;
    private static final int END = 257;

    private Codecs() {}

    static void checkKnown(Page page) throws IOException {
        if (!KNOWN.contains(page.compression)) {
            throw new IOException("its compression, " + page.compressionName()
                    + ", is not supported; deflate, LZW, PackBits, zstd and JPEG are");
        }
        if (page.compression == JPEG && page.bits != 8) throw new IOException(page.bits + "-bit JPEG is not supported");
        if (page.photometric == Page.YCBCR && (page.compression != JPEG || page.planar)) {
            throw new IOException("YCbCr colours are supported only in interleaved JPEG");
        }
    }

    /** Gives at least the chunk's rows in the image. */
    static byte[] unpack(Page page, int chunk, byte[] packed) throws IOException {
        long needed = page.rowBytes() * page.rows(chunk);
        // Some writers fill up the last strip, or the only one.
        long stated = page.directory.number(Tag.ROWS_PER_STRIP, 0);
        long full =
                page.rowBytes() * Math.max(page.chunkHeight, page.tiled || stated > page.height + 1024L ? 0 : stated);

        if (full > Integer.MAX_VALUE - 8) throw new IOException("it is stored in pieces of over 2 GB");
        byte[] plain =
                switch (page.compression) {
                    case 5 -> lzw(packed, (int) full);
                    case JPEG -> jpeg(page, chunk, packed);
                    case 8, 32946 -> Compression.inflate(packed, (int) full);
                    case 32773 -> packBits(packed, (int) full);
                    default -> Compression.unzstd(packed, (int) full);
                };
        if (plain.length != needed && plain.length != full && page.compression != JPEG) throw page.misfit();
        return plain;
    }

    /** An entry of the table is a stretch of the output so far. */
    private static byte[] lzw(byte[] packed, int limit) throws IOException {
        if (packed.length > 1 && packed[0] == 0 && (packed[1] & 1) == 1) {
            throw new IOException("its compression, the LZW of before TIFF 6, is not supported");
        }
        byte[] plain = new byte[limit];
        int[] starts = new int[4097];
        int next = END + 1;
        int length = 0;
        int buffer = 0;
        int bits = 0;
        for (int at = 0; at < packed.length; ) {
            buffer = buffer << 8 | packed[at++] & 0xff;
            bits += 8;
            int width = Math.min(12, 32 - Integer.numberOfLeadingZeros(next));
            if (bits < width) continue;
            bits -= width;
            int code = buffer >>> bits & (1 << width) - 1;
            // Some writers leave out the end, or give it the wrong width.
            if (code == END || length == limit && packed.length - at < 3) break;
            if (code == CLEAR) {
                next = END + 1;
                continue;
            }
            if (next < starts.length) starts[next++] = length;
            length = append(code, starts, next, plain, length);
        }
        return Compression.trimmed(plain, length);
    }

    /** Entry n is what the code before it gave, and the first byte of the next. Returns the new length. */
    private static int append(int code, int[] starts, int next, byte[] plain, int length) throws IOException {
        int count = code < CLEAR ? 1 : code + 1 < next ? starts[code + 1] - starts[code] + 1 : -1;
        if (count < 0 || count > plain.length - length) throw Compression.damaged();
        if (code < CLEAR) plain[length] = (byte) code;
        else for (int i = 0; i < count; i++) plain[length + i] = plain[starts[code] + i];
        return length + count;
    }

    private static byte[] packBits(byte[] packed, int limit) throws IOException {
        byte[] plain = new byte[limit];
        int length = 0;
        for (int at = 0; at < packed.length - 1; ) {
            int code = packed[at++];
            int count = code == -128 ? 0 : Math.abs(code) + 1;
            if (count > limit - length || code >= 0 && count > packed.length - at) throw Compression.damaged();
            if (code >= 0) System.arraycopy(packed, at, plain, length, count);
            else Arrays.fill(plain, length, length + count, packed[at]);
            at += code >= 0 ? count : Math.min(1, count);
            length += count;
        }
        return Compression.trimmed(plain, length);
    }

    private static byte[] jpeg(Page page, int chunk, byte[] packed) throws IOException {
        byte[] tables = page.directory.bytes(Tag.JPEG_TABLES).array();
        // The tables go in after the start marker, without their own markers of start and end.
        ByteArrayOutputStream whole = new ByteArrayOutputStream();
        whole.write(packed, 0, 2);
        if (tables.length > 4) whole.write(tables, 2, tables.length - 4);
        whole.write(packed, 2, packed.length - 2);
        Raster raster = Jpeg.decode(new MemoryCacheImageInputStream(new ByteArrayInputStream(whole.toByteArray())));
        int samples = page.samplesInChunk();
        int width = Math.min(page.chunkWidth, raster.getWidth());
        int needed = Math.min(page.chunkWidth, page.width - page.column(chunk) * page.chunkWidth);
        if (width < needed || raster.getHeight() < page.rows(chunk) || raster.getNumBands() != samples)
            throw page.misfit();
        // A JFIF header says YCbCr, whatever the tags do.
        boolean jfif = new String(packed, 0, Math.min(10, packed.length), StandardCharsets.ISO_8859_1).endsWith("JFIF");
        byte[] plain = new byte[(int) page.rowBytes() * page.rows(chunk)];
        int[] row = new int[width * samples];
        for (int y = 0; y < page.rows(chunk); y++) {
            raster.getPixels(0, y, width, 1, row);
            if (samples == 3 && (page.photometric == Page.YCBCR || jfif)) toRgb(row);
            for (int i = 0; i < row.length; i++) plain[(int) page.rowBytes() * y + i] = (byte) row[i];
        }
        return plain;
    }

    private static void toRgb(int[] row) {
        for (int i = 0; i < row.length; i += 3) {
            int luma = row[i];
            int blue = row[i + 1] - 128;
            int red = row[i + 2] - 128;
            row[i] = clip(luma + 1.402 * red);
            row[i + 1] = clip(luma - 0.34414 * blue - 0.71414 * red);
            row[i + 2] = clip(luma + 1.772 * blue);
        }
    }

    private static int clip(double value) {
        return (int) Math.max(0, Math.min(255, Math.round(value)));
    }
}
