package adaptivemorphology.launcher.zarr;

import adaptivemorphology.adapter.internal.pixels.RegionImage;
import adaptivemorphology.files.internal.ImageFile;
import adaptivemorphology.launcher.stored.Export;
import adaptivemorphology.launcher.stored.SampleType;
import ij.ImagePlus;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The arrays of an OME-Zarr output. Each level has half the width and height of the one before; a chunk is a square of
 * one plane.
 *
 * @param axes some of TCZ, and YX
 * @param sizes along T, C, Z, Y and X, where RGB counts as three channels
 * @param colours 3 for RGB, else 1
 */
record ZarrLayout(
        int version, String axes, List<Integer> sizes, int colours, SampleType type, int side, boolean labels) {
    private static final String ALL = "TCZYX";
    /** The last level is no larger. */
    private static final int OVERVIEW = 256;

    static ZarrLayout of(RegionImage image, ImageFile origin, int side) {
        ImagePlus header = image.header();
        int colours = header.getBitDepth() == 24 ? 3 : 1;
        List<Integer> sizes = List.of(
                header.getNFrames(),
                header.getNChannels() * colours,
                header.getNSlices(),
                image.height(),
                image.width());
        String kept = (origin instanceof ZarrImages zarr ? zarr.axes : "") + "YX";
        StringBuilder axes = new StringBuilder();
        for (int i = 0; i < ALL.length(); i++) {
            if (sizes.get(i) > 1 || kept.indexOf(ALL.charAt(i)) >= 0) axes.append(ALL.charAt(i));
        }
        int version = origin instanceof ZarrImages zarr ? zarr.version : 2;
        return new ZarrLayout(
                version, axes.toString(), sizes, colours, Export.typeInZarr(image), side, image.holdsLabels());
    }

    int levels() {
        int levels = 1;
        while (Math.max(size('X', levels - 1), size('Y', levels - 1)) > OVERVIEW) levels++;
        return levels;
    }

    int size(char axis, int level) {
        int size = sizes.get(ALL.indexOf(axis));
        return axis == 'X' || axis == 'Y' ? (size - 1 >> level) + 1 : size;
    }

    int chunk(char axis, int level) {
        return axis == 'X' || axis == 'Y' ? Math.min(side, size(axis, level)) : 1;
    }

    int chunksAlong(char axis, int level) {
        return (size(axis, level) - 1) / side + 1;
    }

    int chunkBytes(int level) {
        return chunk('X', level) * chunk('Y', level) * type.bytes();
    }

    /** The file of a chunk, from the image's folder. Planes count from 0, channels first. */
    String key(int level, int plane, int column, int row) {
        int channels = size('C', 0);
        int[] place = {plane / channels / size('Z', 0), plane % channels, plane / channels % size('Z', 0), row, column};
        return axes.chars()
                .mapToObj(axis -> "" + place[ALL.indexOf(axis)])
                .collect(Collectors.joining("/", level + (version == 3 ? "/c/" : "/"), ""));
    }

    /** The content of a level's .zarray or zarr.json. */
    Map<String, Object> array(int level) {
        Map<String, Object> array = new TreeMap<>(Map.of("zarr_format", version, "fill_value", 0));
        array.put("shape", axes.chars().map(axis -> size((char) axis, level)).toArray());
        int[] chunk = axes.chars().map(axis -> chunk((char) axis, level)).toArray();
        Map<String, Object> blosc = new TreeMap<>(Map.of("cname", "zstd", "clevel", 1, "blocksize", 0));
        if (version == 2) {
            blosc.putAll(Map.of("id", "blosc", "shuffle", 1));
            array.putAll(Map.of("chunks", chunk, "compressor", blosc, "order", "C", "dimension_separator", "/"));
            array.put("dtype", (type.bytes() == 1 ? "|" : "<") + type.kind() + type.bytes());
            array.put("filters", null);
            return array;
        }
        blosc.putAll(Map.of("shuffle", "shuffle", "typesize", type.bytes()));
        array.putAll(Map.of("node_type", "array", "data_type", type.toString(), "attributes", Map.of()));
        array.put("chunk_grid", extension("regular", Map.of("chunk_shape", chunk)));
        array.put("chunk_key_encoding", extension("default", Map.of("separator", "/")));
        array.put("codecs", List.of(extension("bytes", Map.of("endian", "little")), extension("blosc", blosc)));
        array.put("dimension_names", axes.toLowerCase(Locale.ROOT).split(""));
        return array;
    }

    private static Map<String, Object> extension(String name, Map<String, Object> settings) {
        return Map.of("name", name, "configuration", settings);
    }
}
