package adaptivemorphology.launcher.stored;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * A unit of length or time, as ImageJ, OME-XML and OME-Zarr spell it.
 *
 * @param size in metres or seconds; 0 if it is not known
 */
public record Unit(String imageJ, String ome, String zarr, double size) {
    public static final Unit PIXEL = new Unit("pixel", "pixel", null, 0);
    public static final Unit MICRON = new Unit("µm", "µm", "micrometer", 1e-6);
    public static final Unit SECOND = new Unit("sec", "s", "second", 1);

    private static final List<Unit> ALL = List.of(
            MICRON,
            new Unit("pm", "pm", "picometer", 1e-12),
            new Unit("Å", "Å", "angstrom", 1e-10),
            new Unit("nm", "nm", "nanometer", 1e-9),
            new Unit("mm", "mm", "millimeter", 1e-3),
            new Unit("cm", "cm", "centimeter", 1e-2),
            new Unit("dm", "dm", "decimeter", 0.1),
            new Unit("m", "m", "meter", 1),
            new Unit("km", "km", "kilometer", 1e3),
            new Unit("inch", "in", "inch", 0.0254),
            new Unit("ft", "ft", "foot", 0.3048),
            SECOND,
            new Unit("ps", "ps", "picosecond", 1e-12),
            new Unit("ns", "ns", "nanosecond", 1e-9),
            new Unit("µs", "µs", "microsecond", 1e-6),
            new Unit("ms", "ms", "millisecond", 1e-3),
            new Unit("min", "min", "minute", 60),
            new Unit("hour", "h", "hour", 3600),
            new Unit("day", "d", "day", 86400));
    private static final Map<String, String> OTHER_SPELLINGS =
            Map.of("micron", "µm", "um", "µm", "us", "µs", "msec", "ms", "hr", "h", "inches", "in");

    /** By any of its spellings. An unknown one keeps its name for ImageJ. */
    public static Unit of(String spelled) {
        String name = Normalizer.normalize(spelled.trim(), Normalizer.Form.NFC).replace('\u03bc', 'µ');
        if (name.length() > 4)
            name = name.toLowerCase(Locale.ROOT).replace("metre", "meter").replaceAll("(?<!che)s$", "");
        String usual = OTHER_SPELLINGS.getOrDefault(name, name);
        return ALL.stream()
                .filter(unit -> List.of(unit.imageJ, unit.ome, unit.zarr).contains(usual))
                .findFirst()
                .orElse(usual.matches("|pixel") ? PIXEL : new Unit(spelled, PIXEL.ome, null, 0));
    }

    public boolean isNamed() {
        return size > 0;
    }
}
