package adaptivemorphology.files.internal.tiff;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** A directory to be written. */
public final class NewDirectory {
    private static final int ASCII = 2;
    private static final int SHORT = 3;
    private static final int LONG = 4;
    private static final int LONG8 = 16;

    private final boolean big;
    private final ByteOrder order;
    private final SortedMap<Integer, Entry> entries = new TreeMap<>();

    public NewDirectory(boolean big, ByteOrder order) {
        this.order = order;
        this.big = big;
    }

    /** The file's first bytes, for a first directory at that offset. */
    public byte[] fileHeader(long first) {
        ByteBuffer bytes = buffer(big ? 16 : 8);
        bytes.putShort((short) (order == ByteOrder.BIG_ENDIAN ? 0x4d4d : 0x4949))
                .putShort((short) (big ? 43 : 42));
        if (big) bytes.putShort((short) offsetSize()).putShort((short) 0);
        putOffset(bytes, first);
        return bytes.array();
    }

    public NewDirectory shorts(int tag, int... values) {
        ByteBuffer bytes = buffer(2 * values.length);
        for (int value : values) bytes.putShort((short) value);
        return put(tag, SHORT, values.length, bytes.array());
    }

    public NewDirectory number(int tag, int value) {
        return put(tag, LONG, 1, buffer(4).putInt(value).array());
    }

    /** Offsets or byte counts. */
    public NewDirectory longs(int tag, long... values) {
        ByteBuffer bytes = buffer(offsetSize() * values.length);
        for (long value : values) putOffset(bytes, value);
        return put(tag, big ? LONG8 : LONG, values.length, bytes.array());
    }

    public NewDirectory text(int tag, String text) {
        byte[] bytes = (text + '\0').getBytes(StandardCharsets.UTF_8);
        return put(tag, ASCII, bytes.length, bytes);
    }

    /** Takes over a tag of a file with the same byte order. */
    public NewDirectory copy(Directory from, int tag) throws IOException {
        return put(tag, from.type(tag), from.count(tag), from.bytes(tag).array());
    }

    public void remove(int tag) {
        entries.remove(tag);
    }

    /** The bytes of the directory with its values; an even number. */
    public int size() {
        int size = tableSize();
        for (Entry entry : entries.values())
            size += entry.bytes.length > offsetSize() ? entry.bytes.length + 1 & ~1 : 0;
        return size;
    }

    /** The directory as it stands at that offset. The next is 0 for the last. */
    public byte[] bytes(long offset, long next) {
        ByteBuffer table = buffer(size());
        if (big) table.putLong(entries.size());
        else table.putShort((short) entries.size());
        int free = tableSize();
        for (Map.Entry<Integer, Entry> tagged : entries.entrySet()) {
            Entry entry = tagged.getValue();
            table.putShort(tagged.getKey().shortValue()).putShort((short) entry.type);
            putOffset(table, entry.count);
            if (entry.bytes.length <= offsetSize()) {
                table.put(Arrays.copyOf(entry.bytes, offsetSize()));
                continue;
            }
            putOffset(table, offset + free);
            System.arraycopy(entry.bytes, 0, table.array(), free, entry.bytes.length);
            free += entry.bytes.length + 1 & ~1;
        }
        putOffset(table, next);
        return table.array();
    }

    private NewDirectory put(int tag, int type, long count, byte[] bytes) {
        entries.put(tag, new Entry(type, count, bytes));
        return this;
    }

    private void putOffset(ByteBuffer bytes, long value) {
        if (big) bytes.putLong(value);
        else bytes.putInt((int) value);
    }

    private ByteBuffer buffer(int size) {
        return ByteBuffer.allocate(size).order(order);
    }

    private int offsetSize() {
        return big ? 8 : 4;
    }

    private int tableSize() {
        return (big ? 8 : 2) + entries.size() * (4 + 2 * offsetSize()) + offsetSize();
    }

    private static final class Entry {
        final int type;
        final long count;
        final byte[] bytes;

        Entry(int type, long count, byte[] bytes) {
            this.type = type;
            this.count = count;
            this.bytes = bytes;
        }
    }
}
