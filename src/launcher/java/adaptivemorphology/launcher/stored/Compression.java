package adaptivemorphology.launcher.stored;

import com.github.luben.zstd.Zstd;
import com.github.luben.zstd.ZstdException;
import com.scalableminds.bloscjava.Blosc;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;

/** The compressions that libraries provide. Unpacking gives at most {@code limit} bytes, and refuses data with more. */
public final class Compression {
    private static final int BLOSC_HEADER = 16;

    private Compression() {}

    /** The data may have zlib's wrapping or gzip's. */
    public static byte[] inflate(byte[] packed, int limit) throws IOException {
        InputStream bytes = new ByteArrayInputStream(packed);
        boolean gzip = packed.length > 1 && packed[0] == 0x1f && packed[1] == (byte) 0x8b;
        Inflater inflater = new Inflater();
        try (InputStream in =
                gzip ? new GZIPInputStream(bytes, 1 << 16) : new InflaterInputStream(bytes, inflater, 1 << 16)) {
            byte[] plain = new byte[limit];
            int length = in.readNBytes(plain, 0, limit);
            // Reading on to the end also checks the sum.
            if (in.read() >= 0 || inflater.needsDictionary()) throw damaged();
            return trimmed(plain, length);
        } catch (ZipException e) {
            throw damaged();
        } finally {
            inflater.end();
        }
    }

    public static byte[] deflate(byte[] plain) {
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        deflater.setInput(plain);
        deflater.finish();
        byte[] packed = new byte[plain.length + plain.length / 4 + 64];
        int length = 0;
        while (!deflater.finished()) length += deflater.deflate(packed, length, packed.length - length);
        deflater.end();
        return Arrays.copyOf(packed, length);
    }

    public static byte[] unzstd(byte[] packed, int limit) throws IOException {
        byte[] plain = new byte[limit];
        try {
            return trimmed(plain, (int) Zstd.decompressByteArray(plain, 0, limit, packed, 0, packed.length));
        } catch (ZstdException e) {
            throw e.getErrorCode() == Zstd.errSrcSizeWrong() ? new EOFException() : damaged();
        } catch (LinkageError e) {
            throw unavailable("zstd", e);
        }
    }

    public static byte[] unblosc(byte[] packed, int limit) throws IOException {
        // The native code trusts the header.
        ByteBuffer header = ByteBuffer.wrap(packed).order(ByteOrder.LITTLE_ENDIAN);
        if (packed.length < BLOSC_HEADER || header.getInt(12) > packed.length) throw new EOFException();
        if (header.getInt(4) != limit || header.getInt(12) < BLOSC_HEADER) throw damaged();
        if ((packed[2] & 0xff) >> 5 == 2) throw new IOException("its codec blosc with snappy is not supported");
        try {
            return Blosc.decompress(packed, 1);
        } catch (RuntimeException e) {
            throw damaged();
        } catch (LinkageError e) {
            throw unavailable("blosc", e);
        }
    }

    /** With zstd at level 1, after shuffling the bytes of the values. */
    public static byte[] blosc(byte[] plain, int bytesOfValue) throws IOException {
        try {
            return Blosc.compress(plain, bytesOfValue, Blosc.Compressor.ZSTD, 1, Blosc.Shuffle.BYTE_SHUFFLE, 0, 1);
        } catch (LinkageError e) {
            throw unavailable("blosc", e);
        }
    }

    public static IOException damaged() {
        return new IOException("it is damaged: its pixels cannot be unpacked");
    }

    public static byte[] trimmed(byte[] bytes, int length) {
        return length == bytes.length ? bytes : Arrays.copyOf(bytes, length);
    }

    private static IOException unavailable(String codec, LinkageError e) {
        return new IOException("the library for " + codec + " does not load on this machine (" + e + ")", e);
    }
}
