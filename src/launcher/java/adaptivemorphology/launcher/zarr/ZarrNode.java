package adaptivemorphology.launcher.zarr;

import adaptivemorphology.core.internal.settings.Names;
import adaptivemorphology.files.internal.Formats;
import adaptivemorphology.launcher.stored.Json;
import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A folder of a Zarr hierarchy.
 *
 * @param version 2 or 3; 0 if the folder has no metadata
 * @param array the array's metadata; null for a group
 * @param attributes may be null
 */
record ZarrNode(Path folder, int version, JsonElement array, JsonElement attributes) {
    static ZarrNode of(Path folder) throws IOException {
        JsonElement third = json(folder.resolve("zarr.json"));
        if (third != null) {
            checkFormat(third, 3);
            boolean isArray = Json.text(third, "node_type", "").equals("array");
            return new ZarrNode(folder, 3, isArray ? third : null, Json.get(third, "attributes"));
        }
        JsonElement attributes = json(folder.resolve(".zattrs"));
        int version = attributes != null || Formats.hasZarrMetadata(folder) ? 2 : 0;
        JsonElement array = json(folder.resolve(".zarray"));
        checkFormat(array, 2);
        return new ZarrNode(folder, version, array, attributes);
    }

    private static void checkFormat(JsonElement metadata, int expected) throws IOException {
        double stated = Json.number(metadata, "zarr_format", expected);
        if (stated == expected) return;
        throw new IOException("its version of Zarr, " + Names.of(stated) + ", is unsupported. 2 and 3 can be read");
    }

    /** OME's attributes, which from 0.5 on have a key of their own. */
    JsonElement ome() {
        return Json.get(attributes, "ome") == null ? attributes : Json.get(attributes, "ome");
    }

    private static JsonElement json(Path file) throws IOException {
        if (!Files.exists(file)) return null;
        try {
            JsonElement json = JsonParser.parseString(new String(Files.readAllBytes(file), StandardCharsets.UTF_8));
            if (json.isJsonObject()) return json;
        } catch (JsonParseException e) {
            throw new IOException("its " + file.getFileName() + " is cut short or damaged", e);
        }
        throw new IOException("its " + file.getFileName() + " is cut short or damaged");
    }
}
