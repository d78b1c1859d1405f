package adaptivemorphology.launcher.zarr;

import adaptivemorphology.files.internal.ImageFile;
import adaptivemorphology.launcher.stored.AxesFlag;
import adaptivemorphology.launcher.stored.Axis;
import adaptivemorphology.launcher.stored.ChunkCache;
import adaptivemorphology.launcher.stored.Description;
import adaptivemorphology.launcher.stored.Inside;
import adaptivemorphology.launcher.stored.Json;
import adaptivemorphology.launcher.stored.Stacking;
import adaptivemorphology.launcher.stored.StoredImage;
import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The images of a Zarr hierarchy: its multiscale groups at full resolution, and its plain arrays. */
public final class ZarrImages extends ImageFile {
    /** Our own attribute, which holds the Info text. */
    static final String OURS = "adaptive_morphology";

    private static final int DEEPEST = 6;

    final int version;
    /** Those of the last OME image, as letters. A result keeps them, even where their size is 1. */
    String axes = "";

    private final AxesFlag flag;
    private final ChunkCache cache = new ChunkCache();

    private ZarrImages(ZarrNode root, AxesFlag flag) {
        super(root.folder(), format(root));
        this.flag = flag;
        version = root.version();
    }

    public static ImageFile open(Path folder, AxesFlag flag) throws IOException {
        ZarrNode root = ZarrNode.of(folder);
        if (root.version() == 0) throw new IOException("it has no Zarr metadata, as when writing it did not finish");
        ZarrImages images = new ZarrImages(root, flag);
        images.find(root, 0);
        if (images.series.isEmpty()) throw new IOException("it holds no array of two or more axes");
        return images;
    }

    /** The Info text of a result; null if it has none. */
    public static String info(Path folder) throws IOException {
        return info(ZarrNode.of(folder));
    }

    private static String info(ZarrNode node) {
        return Json.text(Json.get(node.attributes(), OURS), "info", null);
    }

    private static String format(ZarrNode root) {
        boolean ome = Stream.of("multiscales", "plate", "well", "bioformats2raw.layout")
                .anyMatch(key -> Json.get(root.ome(), key) != null);
        return (ome ? "OME-Zarr, " : "") + "Zarr v" + root.version();
    }

    /** Plates, wells and the output of bioformats2raw are groups of images. */
    private void find(ZarrNode node, int depth) throws IOException {
        List<JsonElement> multiscales = Json.list(node.ome(), "multiscales");
        checkVersion(node);
        if (!multiscales.isEmpty()) addImage(node, multiscales.get(0));
        else if (node.array() != null) addArray(node);
        else if (depth < DEEPEST) for (Path child : children(node.folder())) find(ZarrNode.of(child), depth + 1);
    }

    /** A later version may give the same keys another meaning. */
    private static void checkVersion(ZarrNode node) throws IOException {
        JsonElement ome = node.ome();
        List<JsonElement> holders = new ArrayList<>(Json.list(ome, "multiscales"));
        holders.add(Json.get(ome, "plate"));
        holders.add(Json.get(node.attributes(), "ome"));
        for (JsonElement holder : holders) {
            String version = Json.text(holder, "version", "0.4");
            if (version.matches("0\\.[1-5](\\D.*)?")) continue;
            throw new IOException("its version of OME-Zarr, " + version + ", is unsupported. Up to 0.5 can be read");
        }
    }

    /** With 2 before 10. */
    private static List<Path> children(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry -> Files.isDirectory(entry)
                            && !entry.getFileName().toString().startsWith("."))
                    .sorted(Comparator.comparing(
                                    (Path entry) -> entry.toString().replaceAll("\\d+$", ""))
                            .thenComparing(entry -> entry.toString().length())
                            .thenComparing(Path::toString))
                    .toList();
        }
    }

    private void addArray(ZarrNode node) throws IOException {
        if (Json.list(node.array(), "shape").size() < 2) return;
        ZarrArray array = new ZarrArray(node, cache);
        List<JsonElement> names = Json.list(node.array(), "dimension_names");
        String letters = letters(names.isEmpty() ? Json.list(node.attributes(), "_ARRAY_DIMENSIONS") : names);
        int last = array.shape.length - 1;
        if (letters.length() != last + 1 || !letters.contains("X") || !letters.contains("Y")) {
            boolean interleaved =
                    last >= 2 && array.shape[last] >= 2 && array.shape[last] <= 4 && array.shape[last - 1] > 4;
            letters = interleaved ? "Q".repeat(last - 2) + "YXC" : "Q".repeat(last - 1) + "YX";
            if (interleaved && !flag.isGiven()) note("Its last axis is taken as channels. If it is not, give --axes.");
        }
        if (ZarrArray.isNestedUnsaid(node)) wasMisread = true;
        add(node, array, letters, new Description());
    }

    private void addImage(ZarrNode group, JsonElement multiscale) throws IOException {
        List<JsonElement> datasets = Json.list(multiscale, "datasets");
        if (datasets.isEmpty()) throw new IOException("it is damaged: its multiscales name no dataset");
        String name = Json.text(datasets.get(0), "path", "");
        ZarrNode node = ZarrNode.of(Inside.folder(group.folder(), name));
        if (node.array() == null) throw new IOException("its array \"" + name + "\" is missing");
        ZarrArray array = new ZarrArray(node, cache);
        // Before 0.3 there were always five axes.
        String letters = Json.list(multiscale, "axes").isEmpty() ? "TCZYX" : letters(Json.list(multiscale, "axes"));
        if (letters.length() != array.shape.length || !letters.contains("X") || !letters.contains("Y")) {
            throw new IOException("it is damaged: its axes do not fit its array");
        }
        axes = flag.isGiven() ? "" : letters;
        Description description = OmeAttributes.read(group.ome(), multiscale, renamed(letters), array.type);
        description.info = info(group);
        description.wasMisread = ZarrArray.isNestedUnsaid(node);
        Path labels = group.folder().resolve("labels");
        for (Path each : Files.isDirectory(labels) ? children(labels) : List.<Path>of())
            description.labelImages.add(path.relativize(each).toString());
        add(group, array, letters, description);
    }

    /** A flag with a letter for each of the array's axes may move Y and X too. */
    private String renamed(String letters) {
        String named = flag.text.replaceAll("\\d", "");
        return named.length() == letters.length() ? named : letters;
    }

    private void add(ZarrNode node, ZarrArray array, String stated, Description description) throws IOException {
        String letters = renamed(stated);
        if (flag.text.replaceAll("\\d", "").length() != stated.length()) flag.requireRowsThenColumns();
        ZarrPlanes planes = new ZarrPlanes(array, letters.lastIndexOf('Y'), letters.lastIndexOf('X'), this::note);
        List<Axis> stacked = new ArrayList<>();
        for (int i = 0; i < letters.length(); i++) {
            char letter = "XY".indexOf(letters.charAt(i)) >= 0 ? Axis.UNKNOWN : letters.charAt(i);
            if (i != planes.yAxis() && i != planes.xAxis()) stacked.add(new Axis(letter, array.shape[i]));
        }
        if (!node.folder().equals(path))
            description.name = path.relativize(node.folder()).toString();
        series.addAll(
                StoredImage.of(this, planes, Stacking.of(stacked, array.type, flag, "TCZ", this::note), description));
    }

    /** By an axis's type, or else its name. Axes in space with other names are Z, Y and X in their order. */
    private static String letters(List<JsonElement> axes) {
        char[] letters = new char[axes.size()];
        for (int i = 0; i < letters.length; i++) letters[i] = letter(axes.get(i));
        for (int i = letters.length - 1; i >= 0; i--) {
            String taken = new String(letters);
            if (letters[i] == '?') letters[i] = !taken.contains("X") ? 'X' : !taken.contains("Y") ? 'Y' : 'Z';
        }
        return new String(letters);
    }

    private static char letter(JsonElement axis) {
        String name = ChunkCodec.name(axis).toLowerCase(Locale.ROOT);
        String type = Json.text(axis, "type", "");
        if (type.equals("time") || type.isEmpty() && name.matches("t|time|frames?")) return 'T';
        if (type.equals("channel") || type.isEmpty() && name.matches("[cs]|ch|channels?|bands?")) return 'C';
        if (name.matches("[xyz]")) return Character.toUpperCase(name.charAt(0));
        return type.equals("space") ? '?' : type.isEmpty() ? Axis.UNKNOWN : Axis.SERIES;
    }
}
