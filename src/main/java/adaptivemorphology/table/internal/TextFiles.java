package adaptivemorphology.table.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads text in the encoding that the file marks, or else in the one that the user names. It never guesses one. */
final class TextFiles {
    private static final long LARGEST = 1L << 30;

    private TextFiles() {}

    static String read(Path file, String encoding) {
        byte[] bytes = bytes(file);
        if (startsWith(bytes, 'P', 'K', 3, 4) || startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) {
            throw new IllegalArgumentException("It is a workbook or an archive, not text. Save the sheet as CSV.");
        }
        CharsetDecoder decoder = charset(bytes, encoding).newDecoder();
        CharBuffer text = CharBuffer.allocate((int) (bytes.length * decoder.maxCharsPerByte()) + 1);
        CoderResult result = decoder.decode(ByteBuffer.wrap(bytes), text, true);
        int start = text.get(0) == '\ufeff' ? 1 : 0;
        String decoded = new String(text.array(), start, text.position() - start);
        if (!result.isError()) return decoded;
        throw new IllegalArgumentException("Line " + decoded.split("\r\n|\r|\n", -1).length + " is not "
                + decoder.charset() + " text. Save the table as CSV UTF-8, or name its encoding, as in"
                + " encoding=windows-1252.");
    }

    private static byte[] bytes(Path file) {
        if (!Files.isRegularFile(file)) throw new IllegalArgumentException("There is no such file.");
        try {
            if (Files.size(file) > LARGEST) throw new IllegalArgumentException("It is larger than the limit of 1 GB.");
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new UncheckedIOException(
                    "Cannot read " + file + " (" + e.getClass().getSimpleName() + ").", e);
        }
    }

    private static Charset charset(byte[] bytes, String encoding) {
        if (startsWith(bytes, 0xef, 0xbb, 0xbf)) return StandardCharsets.UTF_8;
        if (startsWith(bytes, 0xff, 0xfe) || startsWith(bytes, 0xfe, 0xff)) return StandardCharsets.UTF_16;
        // No other text has a zero byte in its first character.
        if (bytes.length > 1 && bytes[1] == 0) return StandardCharsets.UTF_16LE;
        if (startsWith(bytes, 0)) return StandardCharsets.UTF_16BE;
        try {
            return Charset.forName(encoding);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    "encoding \"" + encoding + "\" is unknown. Give a name such as UTF-8 or windows-1252.", e);
        }
    }

    private static boolean startsWith(byte[] bytes, int... start) {
        for (int i = 0; i < start.length; i++) {
            if (i == bytes.length || bytes[i] != (byte) start[i]) return false;
        }
        return true;
    }
}
