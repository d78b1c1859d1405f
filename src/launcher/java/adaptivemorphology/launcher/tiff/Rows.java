package adaptivemorphology.launcher.tiff;

import adaptivemorphology.files.internal.tiff.Page;
import adaptivemorphology.launcher.stored.SampleType;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Turns a chunk's rows into whole values in the file's byte order: undoes the predictor, and unpacks odd bit depths.
 */
final class Rows {
    private Rows() {}

    /** May change the bytes. */
    static byte[] decode(Page page, SampleType type, byte[] bytes, int rows) {
        if (page.predictor == 3) {
            for (int y = 0; y < rows; y++) undoFloatPredictor(page, bytes, y * (int) page.rowBytes());
        }
        ByteBuffer values = ByteBuffer.wrap(isPacked(type) ? unpacked(page, type, bytes, rows) : bytes);
        values.order(page.directory.file.order);
        int step = page.samplesInChunk() * type.bytes();
        int length = page.chunkWidth * step;
        for (int y = 0; y < rows && page.predictor == 2 && page.compression != 7; y++) {
            for (int at = y * length + step; at < (y + 1) * length; at += type.bytes()) {
                type.putRaw(values, at, type.raw(values, at) + type.raw(values, at - step) & -1L >>> 64 - type.bits());
            }
        }
        return values.array();
    }

    static boolean isPacked(SampleType type) {
        return type.bits() != 8 * type.bytes();
    }

    /** A row holds the differences of its values' first bytes, then of their second ones, and so on. */
    private static void undoFloatPredictor(Page page, byte[] bytes, int start) {
        byte[] row = Arrays.copyOfRange(bytes, start, start + (int) page.rowBytes());
        for (int i = page.samplesInChunk(); i < row.length; i++) row[i] += row[i - page.samplesInChunk()];
        int size = page.bits / 8;
        int count = row.length / size;
        for (int part = 0; part < size; part++) {
            int place = page.directory.file.order == ByteOrder.BIG_ENDIAN ? part : size - 1 - part;
            for (int i = 0; i < count; i++) bytes[start + i * size + place] = row[part * count + i];
        }
    }

    private static byte[] unpacked(Page page, SampleType type, byte[] bytes, int rows) {
        int count = page.chunkWidth * page.samplesInChunk();
        ByteBuffer values = ByteBuffer.allocate(Math.multiplyExact(Math.multiplyExact(count, rows), type.bytes()));
        values.order(page.directory.file.order);
        // Only values of whole bytes, such as 24-bit ones, follow the byte order.
        boolean swapped = page.bits % 8 == 0 && values.order() == ByteOrder.LITTLE_ENDIAN;
        for (int y = 0; y < rows; y++) {
            long bit = 8 * page.rowBytes() * y;
            for (int i = 0; i < count; i++) {
                long value = 0;
                for (long end = bit + page.bits; bit < end; bit++)
                    value = value << 1 | bytes[(int) (bit >> 3)] >> 7 - (bit & 7) & 1;
                if (swapped) value = Long.reverseBytes(value) >>> 64 - page.bits;
                type.putRaw(values, (y * count + i) * type.bytes(), value);
            }
        }
        return values.array();
    }
}
