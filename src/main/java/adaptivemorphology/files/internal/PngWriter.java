package adaptivemorphology.files.internal;

import adaptivemorphology.adapter.internal.pixels.OpenImage;
import adaptivemorphology.adapter.internal.pixels.RegionImage;
import adaptivemorphology.core.internal.threads.Job;
import ij.ImagePlus;
import ij.process.ImageProcessor;
import ij.process.LUT;
import java.awt.Rectangle;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/** Writes the stored values of one plane as PNG, whatever its display range, a few rows at a time. */
public final class PngWriter {
    private static final int GREY = 0;
    private static final int RGB = 2;
    private static final int PALETTE = 3;
    private static final int DIFFERENCE_TO_THE_LEFT = 1;

    private PngWriter() {}

    static void check(ImagePlus header, boolean stacked) {
        if (stacked || header.getStackSize() > 1 || header.getBitDepth() == 32) {
            throw new IllegalArgumentException("PNG cannot hold a stack or 32-bit values. Name the output .tif.");
        }
        if (header.getCalibration().calibrated()) {
            throw new IllegalArgumentException("PNG cannot hold signed or calibrated values. Name the output .tif.");
        }
    }

    static void write(RegionImage image, Path file) throws IOException {
        check(image.header(), false);
        write(image, new BufferedOutputStream(Files.newOutputStream(file)), Deflater.DEFAULT_COMPRESSION);
    }

    /** The file of a small picture, packed in a hurry. */
    public static byte[] bytes(ImageProcessor picture) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        write(new OpenImage(new ImagePlus("", picture)), bytes, Deflater.BEST_SPEED);
        return bytes.toByteArray();
    }

    private static void write(RegionImage image, OutputStream stream, int effort) throws IOException {
        ImagePlus header = image.header();
        int depth = header.getBitDepth();
        boolean palette = depth == 8 && (header.getProcessor().isColorLut() || header.isInvertedLut());
        Deflater deflater = new Deflater(effort);
        try (DataOutputStream out = new DataOutputStream(stream)) {
            out.writeLong(0x89504e470d0a1a0aL);
            ByteBuffer head = ByteBuffer.allocate(13).putInt(image.width()).putInt(image.height());
            head.put((byte) (depth == 16 ? 16 : 8)).put((byte) (depth == 24 ? RGB : palette ? PALETTE : GREY));
            chunk(out, "IHDR", head.array());
            if (palette) chunk(out, "PLTE", colours(header.getProcessor().getLut()));
            pixels(image, depth / 8, deflater, out);
            chunk(out, "IEND", new byte[0]);
        } finally {
            deflater.end();
        }
    }

    private static void pixels(RegionImage image, int step, Deflater packer, DataOutputStream out) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        int band = Math.max(1, RegionImages.PIECE / image.width());
        byte[] row = new byte[1 + image.width() * step];
        row[0] = DIFFERENCE_TO_THE_LEFT;
        try (OutputStream deflater = new DeflaterOutputStream(packed, packer)) {
            for (int y = 0; y < image.height(); y += band) {
                Job.checkpoint();
                Rectangle region = new Rectangle(0, y, image.width(), Math.min(band, image.height() - y));
                byte[] bytes = RegionImages.bytes(image.read(1, region), ByteOrder.BIG_ENDIAN);
                for (int at = 0; at < bytes.length; at += row.length - 1) {
                    for (int i = 0; i < row.length - 1; i++) {
                        row[i + 1] = (byte) (bytes[at + i] - (i < step ? 0 : bytes[at + i - step]));
                    }
                    deflater.write(row);
                }
                chunk(out, "IDAT", packed.toByteArray());
                packed.reset();
            }
        }
        chunk(out, "IDAT", packed.toByteArray());
    }

    private static byte[] colours(LUT lut) {
        int[] colours = new int[256];
        lut.getRGBs(colours);
        return RegionImages.bytes(colours, ByteOrder.BIG_ENDIAN);
    }

    private static void chunk(DataOutputStream out, String name, byte[] data) throws IOException {
        CRC32 sum = new CRC32();
        sum.update(name.getBytes(StandardCharsets.US_ASCII));
        sum.update(data);
        out.writeInt(data.length);
        out.writeBytes(name);
        out.write(data);
        out.writeInt((int) sum.getValue());
    }
}
