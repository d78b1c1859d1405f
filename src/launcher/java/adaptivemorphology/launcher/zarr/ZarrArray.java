package adaptivemorphology.launcher.zarr;

import adaptivemorphology.files.internal.Unreadable;
import adaptivemorphology.files.internal.tiff.TiffFile;
import adaptivemorphology.launcher.stored.ChunkCache;
import adaptivemorphology.launcher.stored.Json;
import adaptivemorphology.launcher.stored.SampleType;
import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import java.io.EOFException;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One array, of Zarr's version 2 or 3. In a sharded one, a chunk is what a shard holds several of. */
final class ZarrArray {
    private static final byte[] MISSING = {};
    private static final String SHARDING = "sharding_indexed";

    final int[] shape;
    final SampleType type;
    final int[] chunk;
    final ChunkCodec codec;
    /** One value, as it would be stored. */
    final ByteBuffer fill;

    private final Path folder;
    private final ChunkCache cache;
    /** The shape of what one file holds. */
    private final int[] file;

    private final String prefix;
    private final String separator;
    /** The settings of the sharding codec; null if there is none. */
    private final JsonElement sharding;

    ZarrArray(ZarrNode node, ChunkCache cache) throws IOException {
        this.cache = cache;
        folder = node.folder();
        JsonElement array = node.array();
        shape = Json.sizes(array, "shape");
        boolean third = node.version() == 3;
        type = type(Json.get(array, third ? "data_type" : "dtype"));
        JsonElement keys = Json.get(array, "chunk_key_encoding");
        prefix = third && !ChunkCodec.name(keys).equals("v2") ? "c" : null;
        separator = third
                ? Json.text(Json.get(keys, "configuration"), "separator", prefix == null ? "." : "/")
                : Json.text(array, "dimension_separator", isNestedUnsaid(node) ? "/" : ".");
        file = third
                ? Json.sizes(Json.get(Json.get(array, "chunk_grid"), "configuration"), "chunk_shape")
                : Json.sizes(array, "chunks");
        List<JsonElement> codecs = Json.list(array, "codecs");
        boolean sharded = codecs.size() == 1 && ChunkCodec.name(codecs.get(0)).equals(SHARDING);
        sharding = sharded ? Json.get(codecs.get(0), "configuration") : null;
        chunk = sharded ? Json.sizes(sharding, "chunk_shape") : file;
        codec = third
                ? ChunkCodec.ofVersion3(sharded ? Json.list(sharding, "codecs") : codecs, shape.length)
                : ChunkCodec.ofVersion2(array, shape.length);
        fill = fill(Json.text(array, "fill_value", "0"));
        check(array, third);
    }

    /** OME-Zarr 0.2 put chunks into subfolders before Zarr had a way to say so. */
    static boolean isNestedUnsaid(ZarrNode node) throws IOException {
        if (node.version() != 2 || Json.get(node.array(), "dimension_separator") != null) return false;
        try (Stream<Path> entries = Files.list(node.folder())) {
            return entries.filter(entry -> entry.getFileName().toString().matches("[\\d.]*\\d"))
                    .findAny()
                    .filter(Files::isDirectory)
                    .isPresent();
        }
    }

    private void check(JsonElement array, boolean third) throws IOException {
        String extensions = ChunkCodec.name(Json.get(array, "chunk_grid")) + " "
                + ChunkCodec.name(Json.get(array, "chunk_key_encoding"));
        if (third && !extensions.matches("regular (default|v2)")) {
            throw new IOException("its chunk grid and keys, \"" + extensions + "\", are not supported");
        }
        for (JsonElement transformer : Json.list(array, "storage_transformers")) {
            throw new IOException("its storage transformer \"" + ChunkCodec.name(transformer) + "\" is not supported");
        }
        boolean fits = file.length == shape.length && chunk.length == shape.length && separator.matches("[./]");
        if (!fits || IntStream.range(0, file.length).anyMatch(i -> file[i] % chunk[i] != 0)) {
            throw new IOException("it is damaged: its chunks do not fit its shape");
        }
        if (product(chunk) * type.bytes() > Integer.MAX_VALUE - 64 || product(file) / product(chunk) > 1e8) {
            throw new IOException("it claims chunks of " + Arrays.toString(file) + ", which is too large");
        }
    }

    private static double product(int[] sizes) {
        return IntStream.of(sizes).asDoubleStream().reduce(1, (a, b) -> a * b);
    }

    private static SampleType type(JsonElement stated) throws IOException {
        String name = stated instanceof JsonPrimitive text ? text.getAsString() : "";
        if (name.matches("bool|\\|b1")) return new SampleType('b', 8);
        if (name.matches("[<>|][uif][1248]")) return SampleType.of(name.charAt(1), 8 * (name.charAt(2) - '0'));
        if (name.matches("(u?int|float)(8|16|32|64)"))
            return SampleType.of(name.charAt(0), Integer.parseInt(name.replaceAll("\\D", "")));
        throw new IOException("its data type " + stated + " is not supported");
    }

    private ByteBuffer fill(String text) {
        long bits;
        if (text.startsWith("0x")) bits = Long.parseUnsignedLong(text.substring(2), 16);
        else if (text.matches("true|false")) bits = text.equals("true") ? 1 : 0;
        else if (type.kind() == 'f') bits = type.bitsOf(Double.parseDouble(text));
        else bits = new BigDecimal(text).longValue();
        ByteBuffer value = ByteBuffer.allocate(type.bytes()).order(codec.order);
        type.putRaw(value, 0, bits);
        return value;
    }

    /** The chunk at that place of the grid; null if it is missing. */
    ByteBuffer read(int[] place) throws IOException {
        StringJoiner key = new StringJoiner(separator);
        if (prefix != null) key.add(prefix);
        int inner = 0;
        for (int i = 0; i < place.length; i++) {
            int count = file[i] / chunk[i];
            key.add("" + place[i] / count);
            inner = inner * count + place[i] % count;
        }
        Path path = folder.resolve(key.toString());
        int entry = inner;
        byte[] bytes = cache.get(List.of(path, entry), () -> Unreadable.guard(path, () -> decode(path, entry)));
        return bytes == MISSING ? null : ByteBuffer.wrap(bytes).order(codec.order);
    }

    private byte[] decode(Path path, int entry) throws IOException {
        try (FileChannel channel = FileChannel.open(path)) {
            long offset = 0;
            long count = channel.size();
            if (sharding != null) {
                ByteBuffer index = index(path, channel);
                offset = index.getLong(16 * entry);
                count = index.getLong(16 * entry + 8);
                if (offset == -1 && count == -1) return MISSING;
                if (offset < 0 || count < 0 || count > channel.size() - offset) throw new EOFException();
            }
            return codec.decode(TiffFile.read(channel, offset, count).array(), (int) product(chunk) * type.bytes());
        } catch (NoSuchFileException e) {
            // A link to nothing is a chunk that has not been fetched.
            if (Files.isSymbolicLink(path)) throw e;
            return MISSING;
        }
    }

    /** The offset and the length of each chunk of a shard. */
    private ByteBuffer index(Path path, FileChannel channel) throws IOException {
        ChunkCodec indexCodec = ChunkCodec.ofVersion3(Json.list(sharding, "index_codecs"), shape.length + 1);
        int length = 16 * (int) (product(file) / product(chunk));
        int stored = length + indexCodec.overhead();
        if (channel.size() < stored) throw new EOFException();
        long offset = Json.text(sharding, "index_location", "end").equals("start") ? 0 : channel.size() - stored;
        byte[] index = cache.get(
                path,
                () -> indexCodec.decode(TiffFile.read(channel, offset, stored).array(), length));
        return ByteBuffer.wrap(index).order(indexCodec.order);
    }
}
