package adaptivemorphology.launcher.tiff;

import adaptivemorphology.files.internal.tiff.Directory;
import adaptivemorphology.files.internal.tiff.Page;
import adaptivemorphology.files.internal.tiff.Tag;
import adaptivemorphology.launcher.stored.Axis;
import adaptivemorphology.launcher.stored.Description;
import adaptivemorphology.launcher.stored.Json;
import adaptivemorphology.launcher.stored.Unit;
import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import ij.measure.Calibration;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** The array that tifffile describes, as JSON, on the first of its pages. */
final class ShapedSeries {
    final List<Axis> axes = new ArrayList<>();
    final int pages;

    private final Page page;
    private final JsonElement json;
    private boolean guessed;

    /** The row is the place of Y in the shape. */
    private ShapedSeries(Page page, JsonElement json, int[] shape, int row) throws IOException {
        this.page = page;
        this.json = json;
        String letters = Json.text(json, "axes", "").toUpperCase(Locale.ROOT);
        for (int i = 0; i < shape.length; i++) {
            char letter = letters.length() == shape.length ? letters.charAt(i) : Axis.UNKNOWN;
            if (i != row && i != row + 1 && shape[i] > 1) axes.add(new Axis(meaning(letter), shape[i]));
        }
        pages = Axis.planes(axes) / page.samples;
        if (page.samples == 1 || "QS".indexOf(axes.get(axes.size() - 1).letter()) < 0) return;
        // tifffile stores any stack of 3 or 4 planes as RGB unless told otherwise.
        guessed = page.planar && axes.get(axes.size() - 1).letter() == Axis.UNKNOWN;
        axes.set(axes.size() - 1, guessed && pages > 1 ? new Axis('C', page.samples) : TiffImages.samples(page));
    }

    /** Null if the page has no such description, or one that does not fit it. */
    static ShapedSeries of(Directory directory) throws IOException {
        String text = directory.text(Tag.DESCRIPTION).replaceFirst("^shape=\\((.*)\\)$", "{\"shape\":[$1]}");
        if (!text.startsWith("{") || !text.contains("\"shape\"")) return null;
        JsonElement json;
        int[] shape;
        try {
            json = JsonParser.parseString(text);
            shape = Json.sizes(json, "shape");
        } catch (JsonParseException | IllegalStateException | NumberFormatException | UnsupportedOperationException e) {
            return null;
        }
        Page page = new Page(directory);
        double after = 1;
        for (int row = shape.length - 2; row >= 0; after *= shape[row + 1], row--) {
            if (shape[row] != page.height || shape[row + 1] != page.width) continue;
            int before = IntStream.of(shape).limit(row).reduce(1, (last, size) -> size > 1 ? size : last);
            boolean fits = page.planar ? after == 1 && before == page.samples : after == page.samples;
            if (fits && (after == 1 || shape[row + 2] == after || shape[shape.length - 1] == after)) {
                return new ShapedSeries(page, json, shape, row);
            }
        }
        return null;
    }

    /** Positions, tiles, angles and the like are separate images. */
    private static char meaning(char letter) {
        if (letter == 'E') return 'C';
        if (letter == 'I' || letter == 'O') return Axis.UNKNOWN;
        return "CZTSQ".indexOf(letter) >= 0 ? letter : Axis.SERIES;
    }

    /** Whether the first directory stands for all pages. */
    boolean isImplied(int directoriesLeft) {
        return page.isContiguous() && (Json.text(json, "truncated", "").equals("true") || directoriesLeft == 1);
    }

    boolean guessesChannels() {
        return guessed && (pages > 1 || page.samples != 3 || page.bits != 8);
    }

    /** tifffile keeps whatever metadata it is given. These are the names that it takes for OME and for ImageJ. */
    void describe(Description description) {
        description.name = Json.text(json, "name", "");
        Calibration calibration = description.calibration;
        if (Json.get(json, "unit") != null)
            calibration.setUnit(Unit.of(Json.text(json, "unit", "")).imageJ());
        calibration.pixelDepth = Math.abs(Json.number(json, "spacing", calibration.pixelDepth));
        calibration.frameInterval = Json.number(json, "finterval", 0);
        OmeImages.setSizes(key -> Json.text(json, key, ""), description);
    }
}
