package adaptivemorphology.files.internal;

import adaptivemorphology.files.internal.tiff.TiffFile;
import ij.io.Opener;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;

/** Refuses files other than TIFF that are cut short or too large. ImageJ would fill in what they lack. */
final class PictureCheck {
    private static final int FITS_BLOCK = 2880;

    private PictureCheck() {}

    /** The type is one of {@link Opener}'s. */
    static void check(int type, ImageFile file) throws IOException {
        if (type == Opener.JPEG) jpeg(file.path);
        if (type == Opener.ZIP) zip(file.path);
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file.path)))) {
            boolean gzip = Formats.hasEnding(file.path, ".gz");
            if (type == Opener.PNG) png(in);
            if (type == Opener.GIF) gif(in);
            if (type == Opener.BMP) bmp(in);
            if (type == Opener.PGM) pgm(in);
            if (type == Opener.FITS) fits(gzip ? new DataInputStream(new GZIPInputStream(in)) : in, file);
        }
    }

    private static void jpeg(Path path) throws IOException {
        try (ImageInputStream in = new FileImageInputStream(path.toFile())) {
            if (Jpeg.decode(in).getNumBands() == 4) throw new IOException("it is a CMYK JPEG. Save it as RGB");
        }
    }

    private static void png(DataInputStream in) throws IOException {
        skip(in, 8);
        CRC32 sum = new CRC32();
        DataInputStream summed = new DataInputStream(new CheckedInputStream(in, sum));
        for (String name = ""; !name.equals("IEND"); ) {
            long length = Integer.toUnsignedLong(in.readInt());
            sum.reset();
            name = new String(take(summed, 4).array(), StandardCharsets.US_ASCII);
            if (name.equals("acTL")) throw new IOException("it is an animated PNG. Save its frames as a TIFF stack");
            ByteBuffer size = take(summed, name.equals("IHDR") ? 8 : 0);
            skip(summed, length - size.capacity());
            if (in.readInt() != (int) sum.getValue()) throw new IOException("it is damaged: a checksum is wrong");
            if (size.hasRemaining()) Unreadable.checkFits(size.getInt(), size.getInt(), 2);
        }
    }

    private static void gif(DataInputStream in) throws IOException {
        ByteBuffer screen = take(in, 13).order(ByteOrder.LITTLE_ENDIAN);
        Unreadable.checkFits(screen.getChar(6), screen.getChar(8), 4);
        skip(in, paletteBytes(screen.get(10)));
        for (int block; (block = in.readUnsignedByte()) != ';'; ) {
            if (block == 0) continue;
            if (block == ',') skip(in, paletteBytes(take(in, 9).get(8)));
            in.readByte();
            for (int length; (length = in.readUnsignedByte()) > 0; ) skip(in, length);
        }
    }

    private static int paletteBytes(byte flags) {
        return flags < 0 ? 6 << (flags & 7) : 0;
    }

    private static void bmp(DataInputStream in) throws IOException {
        ByteBuffer head = take(in, 38).order(ByteOrder.LITTLE_ENDIAN);
        long width = head.getInt(18);
        long height = Math.abs((long) head.getInt(22));
        long pixels = head.getInt(30) == 0 ? (width * head.getChar(28) + 31) / 32 * 4 * height : head.getInt(34);
        skip(in, head.getInt(10) + pixels - head.capacity());
        Unreadable.checkFits(width, height, 4);
    }

    private static void pgm(DataInputStream in) throws IOException {
        int kind = take(in, 2).get(1) - '0';
        long width = word(in);
        long height = word(in);
        boolean bitmap = kind % 3 == 1;
        int bytes = !bitmap && word(in) > 255 ? 2 : 1;
        int samples = kind % 3 == 0 ? 3 : 1;
        if (kind == 4 && width % 8 != 0) throw new IOException("ImageJ misreads such PBM files. Save it as PNG");
        if (kind > 3) skip(in, bitmap ? width / 8 * height : width * height * samples * bytes);
        // ImageJ needs a space between the digits of a bitmap too.
        if (kind == 1 && in.available() < 2 * width * height - 1)
            throw new IOException("it is cut short, or has no spaces between its digits. Save it as PNG");
        for (long i = 0; kind <= 3 && i < width * height * samples; i++) word(in);
        Unreadable.checkFits(width, height, samples * bytes);
    }

    /** The next number in a PGM file's text, with the one space that ends it. */
    private static long word(DataInputStream in) throws IOException {
        int c = in.readUnsignedByte();
        for (boolean comment = false; comment || c <= ' ' || c == '#'; c = in.readUnsignedByte()) {
            comment = c == '#' || comment && c != '\n' && c != '\r';
        }
        long number = 0;
        for (; c >= '0' && c <= '9'; c = in.read()) number = Math.min(Integer.MAX_VALUE, 10 * number + c - '0');
        return number;
    }

    private static void fits(DataInputStream in, ImageFile file) throws IOException {
        Map<String, Double> values = new HashMap<>();
        int cards = 0;
        for (String card = ""; !card.startsWith("END "); cards++) {
            card = new String(take(in, 80).array(), StandardCharsets.US_ASCII);
            if (!card.matches("(?s)(BITPIX|NAXIS\\d*|BSCALE|BZERO) *=.*")) continue;
            String[] parts = card.split("[=/]");
            values.put(parts[0].trim(), Double.parseDouble(parts[1].trim().replace('D', 'E')));
        }
        if (values.getOrDefault("NAXIS", 0.0) < 2 || values.getOrDefault("NAXIS4", 1.0) > 1) {
            throw new IOException("ImageJ reads FITS files only with a first image of two or three axes");
        }
        double bits = values.getOrDefault("BITPIX", 0.0);
        long width = values.getOrDefault("NAXIS1", 0.0).longValue();
        long height = values.getOrDefault("NAXIS2", 0.0).longValue();
        double bytesPerPixel = Math.abs(bits) / 8 * values.getOrDefault("NAXIS3", 1.0);
        skip(in, Math.floorMod(-80 * cards, FITS_BLOCK));
        skip(in, (long) (bytesPerPixel * width * height));
        Unreadable.checkFits(width, height, bytesPerPixel);
        double zero = values.getOrDefault("BZERO", 0.0);
        if (values.getOrDefault("BSCALE", 1.0) != 1 || zero != 0 && !(bits == 16 && zero == 32768)) {
            file.note("Its BSCALE and BZERO are not applied: the values are those stored.");
        }
        if (bits == -64) file.note("Its 64-bit values are rounded to 32-bit floats.");
    }

    private static void zip(Path path) throws IOException {
        try (ZipFile archive = new ZipFile(path.toFile())) {
            long files = archive.stream()
                    .filter(entry -> !entry.getName().startsWith("__MACOSX"))
                    .count();
            if (files != 1) throw new IOException("it holds " + files + " files. Unzip it");
        } catch (ZipException e) {
            // The table of contents comes last.
            throw new EOFException();
        }
        Path unzipped = Files.createTempFile("morph", ".tif");
        try (ZipInputStream in = new ZipInputStream(Files.newInputStream(path))) {
            String name = in.getNextEntry().getName();
            if (!name.endsWith(".tif") && !name.endsWith(".dcm")) throw new IOException("it holds no TIFF. Unzip it");
            Files.copy(in, unzipped, StandardCopyOption.REPLACE_EXISTING);
            String obstacle = name.endsWith(".tif") ? TiffCheck.obstacle(new TiffFile(unzipped)) : null;
            if (obstacle != null) throw new IOException(obstacle + ". Unzip it");
        } finally {
            Files.delete(unzipped);
        }
    }

    private static ByteBuffer take(DataInputStream in, int count) throws IOException {
        byte[] bytes = new byte[count];
        in.readFully(bytes);
        return ByteBuffer.wrap(bytes);
    }

    /** By reading, since a file can be skipped past its end. */
    private static void skip(DataInputStream in, long count) throws IOException {
        for (long left = count; left > 0; left -= 1 << 16) take(in, (int) Math.min(left, 1 << 16));
    }
}
