package adaptivemorphology.files.internal.tiff;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** The tags of one page. Values are read when they are asked for, since a file may have a million pages. */
public final class Directory {
    /** The bytes of a value, by the number of its type. */
    private static final int[] SIZES = {0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8};

    private static final int FIRST_PRIVATE_TAG = 32768;

    public final TiffFile file;

    private final ByteBuffer entries;
    private final int entrySize;

    Directory(TiffFile file, ByteBuffer entries) {
        this.file = file;
        this.entries = entries;
        entrySize = 4 + 2 * file.offsetSize();
    }

    public boolean has(int tag) {
        return find(tag) >= 0;
    }

    public int[] tags() {
        int[] tags = new int[entries.capacity() / entrySize];
        Arrays.setAll(tags, i -> entries.getChar(i * entrySize));
        return tags;
    }

    /** 0 if the tag is missing. */
    public int type(int tag) {
        return has(tag) ? entries.getChar(find(tag) + 2) : 0;
    }

    public long count(int tag) {
        return has(tag) ? file.offset(entries, find(tag) + 4) : 0;
    }

    /** The first value. */
    public long number(int tag, long otherwise) throws IOException {
        long[] numbers = numbers(tag);
        return numbers.length == 0 ? otherwise : numbers[0];
    }

    /** Empty if the tag is missing. */
    public long[] numbers(int tag) throws IOException {
        ByteBuffer bytes = bytes(tag);
        long[] numbers = new long[(int) count(tag)];
        int size = numbers.length == 0 ? 0 : bytes.capacity() / numbers.length;
        for (int i = 0; i < numbers.length; i++) {
            if (size == 1) numbers[i] = bytes.get() & 0xff;
            else if (size == 2) numbers[i] = bytes.getChar();
            else numbers[i] = size == 4 ? Integer.toUnsignedLong(bytes.getInt()) : bytes.getLong();
        }
        return numbers;
    }

    /** 0 if the tag is missing, or is no fraction. */
    public double fraction(int tag) throws IOException {
        if (type(tag) != 5 || count(tag) < 1) return 0;
        ByteBuffer bytes = bytes(tag);
        double above = Integer.toUnsignedLong(bytes.getInt());
        long below = Integer.toUnsignedLong(bytes.getInt());
        return below == 0 ? 0 : above / below;
    }

    /** Empty if the tag is missing. */
    public String text(int tag) throws IOException {
        byte[] bytes = bytes(tag).array();
        int end = 0;
        while (end < bytes.length && bytes[end] != 0) end++;
        String text = new String(bytes, 0, end, StandardCharsets.UTF_8);
        return text.indexOf('\ufffd') < 0 ? text : new String(bytes, 0, end, StandardCharsets.ISO_8859_1);
    }

    /** The values as they are stored, in the file's byte order. */
    public ByteBuffer bytes(int tag) throws IOException {
        long size = size(tag);
        if (size == 0 && count(tag) != 0) throw new IOException("it is damaged: tag " + tag + " has no known type");
        int at = find(tag) + 4 + file.offsetSize();
        if (size > file.offsetSize()) return file.part(file.offset(entries, at), size);
        return ByteBuffer.wrap(Arrays.copyOfRange(entries.array(), at, at + (int) size))
                .order(file.order);
    }

    /** A thumbnail, a level of a pyramid, or a transparency mask. */
    public boolean isAuxiliary() throws IOException {
        return (number(Tag.NEW_SUBFILE_TYPE, 0) & 5) != 0 || number(Tag.SUBFILE_TYPE, 1) == 2;
    }

    long next() {
        return file.offset(entries, entries.capacity() - file.offsetSize());
    }

    /** Private tags are left out: makers bend the rules there. */
    void checkWhole() throws IOException {
        for (int tag : tags()) {
            if (tag >= FIRST_PRIVATE_TAG && tag != Tag.IMAGEJ_METADATA || size(tag) <= file.offsetSize()) continue;
            file.require(file.offset(entries, find(tag) + 4 + file.offsetSize()), size(tag));
        }
        if (has(Tag.WIDTH) || has(Tag.HEIGHT)) new Page(this).checkWhole();
    }

    private long size(int tag) throws EOFException {
        if (count(tag) < 0 || count(tag) > Long.MAX_VALUE / 8) throw new EOFException();
        return type(tag) < SIZES.length ? SIZES[type(tag)] * count(tag) : 0;
    }

    private int find(int tag) {
        for (int at = 0; at + entrySize <= entries.capacity(); at += entrySize) {
            if (entries.getChar(at) == tag) return at;
        }
        return -1;
    }
}
