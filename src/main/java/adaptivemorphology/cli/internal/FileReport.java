package adaptivemorphology.cli.internal;

import adaptivemorphology.adapter.internal.input.VoxelSize;
import adaptivemorphology.adapter.internal.pixels.RegionImage;
import adaptivemorphology.core.internal.settings.Names;
import adaptivemorphology.files.internal.ImageFile;
import adaptivemorphology.files.internal.RegionImages;
import ij.ImagePlus;
import ij.measure.Calibration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** {@code morph info}: a file as the launcher reads it. */
final class FileReport {
    private FileReport() {}

    /** Of one series, counted from 1, or of all if that is 0. */
    static String of(ImageFile file, int only) {
        int count = file.series.size();

        StringBuilder text = new StringBuilder(file.path + ": " + file.format + ", " + count + " series");
        text.append(file.members.size() > 1 ? " in " + file.members.size() + " files\n" : "\n");
        for (int number = Math.max(1, only); number <= (only > 0 ? only : count); number++) {
            ImageFile.Series series = file.series(number);
            text.append("Series " + number + (series.name().isEmpty() ? "" : ": " + series.name()) + "\n");
            rows(series).forEach((name, value) -> text.append(String.format(Locale.ROOT, "  %-12s%s\n", name, value)));
        }
        for (String note : file.takeNotes()) text.append("Note: " + note + "\n");
        return text.toString();
    }

    private static Map<String, String> rows(ImageFile.Series series) {
        RegionImage image = series.open();
        ImagePlus header = image.header();
        int[] sizes = {header.getNFrames(), header.getNSlices(), header.getNChannels(), image.height(), image.width()};
        StringBuilder axes = new StringBuilder();
        StringJoiner size = new StringJoiner(" ");
        for (int i = 0; i < sizes.length; i++) {
            if (sizes[i] == 1 && i < 3) continue;
            axes.append("TZCYX".charAt(i));
            size.add("TZCYX".charAt(i) + "=" + sizes[i]);
        }
        Map<String, String> rows = new LinkedHashMap<>();
        rows.put("axes", axes.toString());
        rows.put("sizes", size.toString());
        rows.put("type", type(series.storedType(), header));
        rows.put("pixel size", pixelSize(header));
        Calibration calibration = header.getCalibration();
        if (calibration.frameInterval != 0)
            rows.put("interval", Names.of(calibration.frameInterval) + " " + calibration.getTimeUnit());
        List<String> names = IntStream.range(0, header.getNChannels())
                .mapToObj(c -> RegionImages.channelName(header, c))
                .collect(Collectors.toList());
        if (names.stream().anyMatch(Objects::nonNull)) {
            rows.put(
                    "channels",
                    names.stream().map(name -> name == null ? "-" : name).collect(Collectors.joining(", ")));
        }
        if (!series.labelImages().isEmpty()) rows.put("labels", String.join(", ", series.labelImages()));
        if (header.getRoi() != null) rows.put("selection", header.getRoi().getTypeAsString());
        return rows;
    }

    private static String type(String stored, ImagePlus header) {
        boolean signed = header.getCalibration().isSigned16Bit();
        int depth = header.getBitDepth();
        String read = depth == 24 ? "RGB" : depth == 32 ? "32-bit float" : depth + (signed ? "-bit signed" : "-bit");
        if (header.getCalibration().calibrated() && !signed) read += " with a density calibration";
        return stored.isEmpty() ? read : stored + ", read as " + read;
    }

    private static String pixelSize(ImagePlus header) {
        Calibration calibration = header.getCalibration();
        boolean unitless = calibration.getUnit().trim().matches("|pixels?");
        if (unitless && calibration.pixelWidth == 1 && calibration.pixelHeight == 1 && calibration.pixelDepth == 1)
            return "unknown";
        String size = length("X", calibration.pixelWidth, calibration.getXUnit()) + ", "
                + length("Y", calibration.pixelHeight, calibration.getYUnit());
        if (header.getNSlices() == 1) return size;
        return size + ", "
                + (VoxelSize.lacksDepth(calibration)
                        ? "Z unknown"
                        : length("Z", calibration.pixelDepth, calibration.getZUnit()));
    }

    /** TIFF's fractions are good to six digits. In ASCII, for any terminal. */
    private static String length(String axis, double size, String unit) {
        double rounded = Double.parseDouble(String.format(Locale.ROOT, "%.5e", size));
        return (axis + "=" + Names.of(rounded) + " " + unit.replace('µ', 'u')).trim();
    }
}
