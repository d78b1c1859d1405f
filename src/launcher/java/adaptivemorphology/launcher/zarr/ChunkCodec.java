package adaptivemorphology.launcher.zarr;

import adaptivemorphology.launcher.stored.Compression;
import adaptivemorphology.launcher.stored.Json;
import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;

/** How the values of a chunk become bytes: their order, one compression, and checksums. */
final class ChunkCodec {
    private static final List<String> COMPRESSIONS = List.of("blosc", "zstd", "gzip", "zlib");
    private static final String CHECKSUM = "crc32c";

    ByteOrder order = ByteOrder.LITTLE_ENDIAN;

    /** The array's axes in the order in which a chunk stores them, slowest first. */
    private int[] axes;

    private final List<String> steps = new ArrayList<>();

    private ChunkCodec(int dimensions) {
        axes = IntStream.range(0, dimensions).toArray();
    }

    static ChunkCodec ofVersion2(JsonElement array, int dimensions) throws IOException {
        ChunkCodec codec = new ChunkCodec(dimensions);
        if (Json.text(array, "dtype", "").startsWith(">")) codec.order = ByteOrder.BIG_ENDIAN;
        if (Json.text(array, "order", "C").equals("F")) Arrays.setAll(codec.axes, i -> dimensions - 1 - i);
        for (JsonElement filter : Json.list(array, "filters")) codec.add(Json.text(filter, "id", ""));
        if (Json.get(array, "compressor") != null) codec.add(Json.text(Json.get(array, "compressor"), "id", ""));
        return codec;
    }

    static ChunkCodec ofVersion3(List<JsonElement> codecs, int dimensions) throws IOException {
        ChunkCodec codec = new ChunkCodec(dimensions);
        for (JsonElement each : codecs) {
            JsonElement settings = Json.get(each, "configuration");
            String name = name(each);
            if (name.equals("transpose")) codec.transpose(Json.list(settings, "order"));
            else if (!name.equals("bytes")) codec.add(name.replaceFirst("^numcodecs\\.", ""));
            else if (Json.text(settings, "endian", "").equals("big")) codec.order = ByteOrder.BIG_ENDIAN;
        }
        return codec;
    }

    static String name(JsonElement extension) {
        return extension instanceof JsonPrimitive name ? name.getAsString() : Json.text(extension, "name", "");
    }

    private void transpose(List<JsonElement> permutation) throws IOException {
        int[] before = axes;
        axes = permutation.stream().mapToInt(axis -> before[axis.getAsInt()]).toArray();
        if (axes.length != before.length || IntStream.of(axes).distinct().count() != before.length) {
            throw new IOException("it is damaged: its codec transpose has the order " + permutation);
        }
    }

    private void add(String name) throws IOException {
        boolean second = steps.stream().anyMatch(COMPRESSIONS::contains);
        if (!name.equals(CHECKSUM) && (second || !COMPRESSIONS.contains(name))) {
            throw new IOException("its codec \"" + name + "\" is not supported; one of blosc, zstd and gzip is");
        }
        steps.add(name);
    }

    /** For each axis of the array, the bytes from one value to the next in a chunk of that shape. */
    int[] strides(int[] shape, int bytesOfValue) {
        int[] strides = new int[shape.length];
        int stride = bytesOfValue;
        for (int i = axes.length - 1; i >= 0; stride *= shape[axes[i--]]) strides[axes[i]] = stride;
        return strides;
    }

    /** The bytes that the checksums add. */
    int overhead() {
        return 4 * Collections.frequency(steps, CHECKSUM);
    }

    byte[] decode(byte[] stored, int length) throws IOException {
        if (stored.length == 0) throw new EOFException();
        byte[] bytes = stored;
        for (int i = steps.size() - 1; i >= 0; i--) {
            int limit = length + 4 * i;
            bytes = switch (steps.get(i)) {
                case CHECKSUM -> checked(bytes);
                case "blosc" -> Compression.unblosc(bytes, limit);
                case "zstd" -> Compression.unzstd(bytes, limit);
                default -> Compression.inflate(bytes, limit);
            };
        }
        if (bytes.length < length) throw new EOFException();
        if (bytes.length > length) throw Compression.damaged();
        return bytes;
    }

    private static byte[] checked(byte[] bytes) throws IOException {
        int length = bytes.length - 4;
        if (length < 0) throw new EOFException();
        CRC32C sum = new CRC32C();
        sum.update(bytes, 0, length);
        if ((int) sum.getValue()
                == ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(length)) {
            return Arrays.copyOf(bytes, length);
        }
        throw new IOException("it is cut short or damaged: a checksum is wrong");
    }
}
