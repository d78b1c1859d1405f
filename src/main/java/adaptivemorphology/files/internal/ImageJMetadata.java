package adaptivemorphology.files.internal;

import adaptivemorphology.files.internal.tiff.Directory;
import adaptivemorphology.files.internal.tiff.Tag;
import ij.io.FileInfo;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Reads the tags in which ImageJ keeps Info, labels, colours and ROIs. Its own decoder stops at BigTIFF and tiles. */
public final class ImageJMetadata {
    private static final int MAGIC = 0x494a494a;

    private ImageJMetadata() {}

    /** Only the fields for those are filled in. */
    public static FileInfo of(Directory directory) throws IOException {
        FileInfo found = new FileInfo();
        long[] lengths = directory.numbers(Tag.IMAGEJ_BYTE_COUNTS);
        ByteBuffer bytes = directory.bytes(Tag.IMAGEJ_METADATA);
        if (lengths.length == 0 || bytes.capacity() < 4 || bytes.getInt(0) != MAGIC) return found;
        int entry = 1;
        int at = (int) lengths[0];
        for (int field = 4; field + 8 <= lengths[0]; field += 8) {
            List<ByteBuffer> values = new ArrayList<>();
            for (int i = 0; i < bytes.getInt(field + 4); i++) {
                if (lengths[entry] > bytes.capacity() - at) throw new IOException("it is damaged: in ImageJ's tags");
                int end = at + (int) lengths[entry++];
                values.add(ByteBuffer.wrap(Arrays.copyOfRange(bytes.array(), at, end))
                        .order(bytes.order()));
                at = end;
            }
            byte[] name = ByteBuffer.allocate(4).putInt(bytes.getInt(field)).array();
            if (!values.isEmpty()) take(new String(name, StandardCharsets.US_ASCII), values, found);
        }
        return found;
    }

    private static void take(String name, List<ByteBuffer> values, FileInfo found) {
        if (name.equals("info")) found.info = texts(values)[0];
        if (name.equals("labl")) found.sliceLabels = texts(values);
        if (name.equals("prop")) found.properties = texts(values);
        if (name.equals("luts")) found.channelLuts = arrays(values);
        if (name.equals("over")) found.overlay = arrays(values);
        if (name.equals("roi ")) found.roi = arrays(values)[0];
        if (name.equals("rang")) {
            found.displayRanges = new double[values.get(0).capacity() / 8];
            values.get(0).asDoubleBuffer().get(found.displayRanges);
        }
    }

    private static String[] texts(List<ByteBuffer> values) {
        return values.stream()
                .map(value ->
                        value.capacity() == 0 ? null : value.asCharBuffer().toString())
                .toArray(String[]::new);
    }

    private static byte[][] arrays(List<ByteBuffer> values) {
        return values.stream().map(ByteBuffer::array).toArray(byte[][]::new);
    }
}
