package adaptivemorphology.launcher.zarr;

import adaptivemorphology.files.internal.RegionImages;
import adaptivemorphology.launcher.stored.Description;
import adaptivemorphology.launcher.stored.Export;
import adaptivemorphology.launcher.stored.Json;
import adaptivemorphology.launcher.stored.Quantity;
import adaptivemorphology.launcher.stored.SampleType;
import adaptivemorphology.launcher.stored.Unit;
import com.google.gson.JsonElement;
import ij.ImagePlus;
import ij.measure.Calibration;
import ij.process.LUT;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The attributes of an OME-Zarr image: scales, units and channels. */
final class OmeAttributes {
    private static final String TRANSFORMS = "coordinateTransformations";

    private OmeAttributes() {}

    static Description read(JsonElement ome, JsonElement multiscale, String letters, SampleType type) {
        Description description = new Description();
        description.name = Json.text(multiscale, "name", "");
        description.holdsLabels = Json.get(ome, "image-label") != null;
        double[] scales = new double[letters.length()];
        double[] shifts = new double[letters.length()];
        Arrays.fill(scales, 1);
        transform(Json.list(multiscale, "datasets").get(0), scales, shifts);
        transform(multiscale, scales, shifts);
        List<JsonElement> axes = Json.list(multiscale, "axes");
        Function<Character, Quantity> step = letter -> {
            int i = letters.lastIndexOf(letter);
            return i < 0
                    ? Quantity.UNKNOWN
                    : new Quantity(scales[i], Unit.of(Json.text(i < axes.size() ? axes.get(i) : null, "unit", "")));
        };
        description.setSizes(step.apply('X'), step.apply('Y'), step.apply('Z'));
        if (step.apply('T').unit().isNamed() || step.apply('T').value() != 1) description.setInterval(step.apply('T'));
        ToDoubleFunction<Character> origin = letter -> {
            int i = letters.lastIndexOf(letter);
            return i < 0 || scales[i] == 0 ? 0 : 0 - shifts[i] / scales[i];
        };
        description.calibration.xOrigin = origin.applyAsDouble('X');
        description.calibration.yOrigin = origin.applyAsDouble('Y');
        description.calibration.zOrigin = origin.applyAsDouble('Z');
        for (JsonElement channel : Json.list(Json.get(ome, "omero"), "channels"))
            description.channels.add(channel(channel, type));
        return description;
    }

    private static void transform(JsonElement owner, double[] scales, double[] shifts) {
        for (JsonElement transform : Json.list(owner, TRANSFORMS)) {
            List<JsonElement> factors = Json.list(transform, "scale");
            List<JsonElement> moves = Json.list(transform, "translation");
            for (int i = 0; i < scales.length; i++) {
                double factor = i < factors.size() ? factors.get(i).getAsDouble() : 1;
                scales[i] *= factor;
                shifts[i] =
                        shifts[i] * factor + (i < moves.size() ? moves.get(i).getAsDouble() : 0);
            }
        }
    }

    private static Description.Channel channel(JsonElement channel, SampleType type) {
        String colour = Json.text(channel, "color", "").replace("#", "");
        LUT lut = colour.matches("\\p{XDigit}{6}")
                ? LUT.createLutFromColor(new Color(Integer.parseInt(colour, 16)))
                : null;
        if (lut != null && Json.text(channel, "inverted", "").equals("true")) lut = lut.createInvertedLut();
        JsonElement window = Json.get(channel, "window");
        int offset = type.isSigned16() ? 0x8000 : 0;
        return new Description.Channel(
                Json.text(channel, "label", null),
                lut,
                Json.number(window, "start", 0) + offset,
                Json.number(window, "end", 0) + offset);
    }

    /** The ranges are the lowest and highest value of each channel. */
    static Map<String, Object> of(ImagePlus header, ZarrLayout layout, List<double[]> ranges) {
        Map<String, Object> multiscale = new TreeMap<>();
        multiscale.put("name", header.getTitle());
        multiscale.put("type", layout.labels() ? "nearest" : "mean");
        multiscale.put(
                "axes",
                layout.axes()
                        .chars()
                        .mapToObj(letter -> axis((char) letter, header))
                        .toList());
        multiscale.put(
                "datasets",
                IntStream.range(0, layout.levels())
                        .mapToObj(level -> dataset(level, header, layout))
                        .toList());
        List<Object> channels = new ArrayList<>();
        for (int c = 0; c < ranges.size(); c++) channels.add(channel(header, c, ranges.get(c)));
        Map<String, Object> ome =
                new TreeMap<>(Map.of("multiscales", List.of(multiscale), "omero", Map.of("channels", channels)));
        if (layout.labels()) ome.put("image-label", layout.version() == 2 ? Map.of("version", "0.4") : Map.of());
        if (layout.version() == 2) multiscale.put("version", "0.4");
        else ome.put("version", "0.5");
        Map<String, Object> attributes = layout.version() == 2 ? ome : new TreeMap<>(Map.of("ome", ome));
        if (header.getInfoProperty() != null) attributes.put(ZarrImages.OURS, Map.of("info", header.getInfoProperty()));
        return attributes;
    }

    private static Map<String, Object> axis(char letter, ImagePlus header) {
        Map<String, Object> axis = new TreeMap<>();
        axis.put("name", "" + Character.toLowerCase(letter));
        axis.put("type", letter == 'T' ? "time" : letter == 'C' ? "channel" : "space");
        Quantity step = Quantity.along(letter, header.getCalibration());
        if (step.isKnown() && step.unit().isNamed())
            axis.put("unit", step.unit().zarr());
        return axis;
    }

    private static Map<String, Object> dataset(int level, ImagePlus header, ZarrLayout layout) {
        Calibration calibration = header.getCalibration();
        Map<Character, Double> origins =
                Map.of('X', calibration.xOrigin, 'Y', calibration.yOrigin, 'Z', calibration.zOrigin);
        List<Double> scales = new ArrayList<>();
        List<Double> shifts = new ArrayList<>();
        for (char letter : layout.axes().toCharArray()) {
            Quantity step = Quantity.along(letter, calibration);
            double size = step.isKnown() ? step.value() : 1;
            int factor = letter == 'X' || letter == 'Y' ? 1 << level : 1;
            scales.add(size * factor);
            // A mean lies in the middle of its pixels; a label is that of the first.
            shifts.add(size * ((layout.labels() ? 0 : (factor - 1) / 2.0) - origins.getOrDefault(letter, 0.0)));
        }
        List<Object> transforms = new ArrayList<>(List.of(Map.of("type", "scale", "scale", scales)));
        if (shifts.stream().anyMatch(shift -> shift != 0))
            transforms.add(Map.of("type", "translation", "translation", shifts));
        return Map.of("path", "" + level, TRANSFORMS, transforms);
    }

    private static Map<String, Object> channel(ImagePlus header, int c, double[] range) {
        boolean rgb = header.getBitDepth() == 24;
        LUT lut = rgb ? null : Export.lut(header, c);
        double one = rgb ? 0 : header.getCalibration().getCValue(lut.min);
        double other = rgb ? 255 : header.getCalibration().getCValue(lut.max);
        boolean stated = one != other && Double.isFinite(one - other);
        double start = stated ? Math.min(one, other) : range[0];
        double end = stated ? Math.max(one, other) : range[1];
        Map<String, Object> channel = new TreeMap<>(Map.of("active", true));
        channel.put("color", "%06X".formatted(rgb ? 0xff0000 >> 8 * (c % 3) : Export.colour(header, c)));
        channel.put(
                "window",
                Map.of("start", start, "end", end, "min", Math.min(start, range[0]), "max", Math.max(end, range[1])));
        String name = rgb ? List.of("Red", "Green", "Blue").get(c % 3) : RegionImages.channelName(header, c);
        if (name != null) channel.put("label", name);
        if (Export.isWhiteAtZero(header)) channel.put("inverted", true);
        return channel;
    }
}
