package adaptivemorphology.launcher.stored;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Writes JSON metadata, and reads the parts of it that may be missing. */
public final class Json {
    private Json() {}

    /** With the keys of all maps in their order, so that the same content gives the same text. */
    public static String write(Map<String, Object> content) {
        JsonSerializer<Map<?, ?>> sorted = (map, type, context) -> {
            JsonObject object = new JsonObject();
            new TreeMap<Object, Object>(map)
                    .forEach((key, value) -> object.add(key.toString(), context.serialize(value)));
            return object;
        };
        GsonBuilder builder = new GsonBuilder().registerTypeHierarchyAdapter(Map.class, sorted);
        String text = builder.serializeNulls()
                .disableHtmlEscaping()
                .setPrettyPrinting()
                .create()
                .toJson(content);
        // Python's zarr 2 reads ASCII alone.
        return text.chars()
                .mapToObj(c -> c < 128 ? Character.toString(c) : "\\u%04x".formatted(c))
                .collect(Collectors.joining());
    }

    /** Null if it is missing, or null itself. */
    public static JsonElement get(JsonElement parent, String key) {
        JsonElement value = parent != null && parent.isJsonObject()
                ? parent.getAsJsonObject().get(key)
                : null;
        return value == null || value.isJsonNull() ? null : value;
    }

    public static String text(JsonElement parent, String key, String otherwise) {
        return get(parent, key) instanceof JsonPrimitive value ? value.getAsString() : otherwise;
    }

    public static double number(JsonElement parent, String key, double otherwise) {
        return get(parent, key) instanceof JsonPrimitive value && value.isNumber() ? value.getAsDouble() : otherwise;
    }

    /** Empty if it is missing. */
    public static List<JsonElement> list(JsonElement parent, String key) {
        return get(parent, key) instanceof JsonArray array ? array.asList() : List.of();
    }

    public static int[] sizes(JsonElement parent, String key) throws IOException {
        double[] sizes =
                list(parent, key).stream().mapToDouble(JsonElement::getAsDouble).toArray();
        if (Arrays.stream(sizes).allMatch(size -> size >= 1 && size == (int) size)) {
            return Arrays.stream(sizes).mapToInt(size -> (int) size).toArray();
        }
        throw new IOException(
                "it claims the " + key + " " + get(parent, key) + ", and sizes of 1 to 2^31 are possible");
    }
}
