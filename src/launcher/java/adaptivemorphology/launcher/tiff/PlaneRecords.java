package adaptivemorphology.launcher.tiff;

import ij.ImagePlus;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The times and stage positions that OME-XML gives for single planes. They travel from input to result as a property of
 * the image. Its first line has the sizes C, Z and T; each further one a plane's place and values.
 */
final class PlaneRecords {
    static final String PROPERTY = "OME_Planes";

    private static final List<String> QUANTITIES =
            List.of("DeltaT", "ExposureTime", "PositionX", "PositionY", "PositionZ");

    private PlaneRecords() {}

    /** Null if the image has none. */
    static String of(Xml pixels, int channels) throws IOException {
        StringBuilder records = new StringBuilder();
        for (Xml plane : pixels.children("Plane")) {
            StringBuilder values = new StringBuilder();
            for (String name : QUANTITIES) {
                String value = plane.get(name) + " " + plane.get(name + "Unit");
                if (!plane.get(name).isEmpty())
                    values.append(
                            "\t" + name + " " + value.replaceAll("\\s+", " ").trim());
            }
            if (values.isEmpty()) continue;
            records.append(
                    "\n" + place(plane.whole("TheC", 0), plane.whole("TheZ", 0), plane.whole("TheT", 0)) + values);
        }
        return records.isEmpty() ? null : place(channels, pixels.whole("SizeZ", 1), pixels.whole("SizeT", 1)) + records;
    }

    /** The Plane elements of a result. It has none if its slices or frames are not those of the records. */
    static String xml(ImagePlus header) {
        String[] lines = String.valueOf(header.getProp(PROPERTY)).split("\n");
        if (!lines[0].matches("\\d{1,4} " + header.getNSlices() + " " + header.getNFrames())) return "";
        int channels = Integer.parseInt(lines[0].split(" ")[0]);
        Map<String, List<String>> records = new HashMap<>();
        for (String line : lines) {
            List<String> cells = List.of(line.split("\t"));
            records.put(cells.get(0), cells.subList(1, cells.size()));
        }
        StringBuilder xml = new StringBuilder();
        for (int index = 1; index <= header.getStackSize(); index++) {
            int[] at = IntStream.of(header.convertIndexToPosition(index))
                    .map(i -> i - 1)
                    .toArray();
            boolean sameChannels = channels == header.getNChannels();
            List<String> values =
                    new ArrayList<>(records.getOrDefault(place(sameChannels ? at[0] : 0, at[1], at[2]), List.of()));
            // Which channel this one was is not known, so it gets only what holds for all.
            for (int c = 1; c < channels && !sameChannels; c++)
                values.retainAll(records.getOrDefault(place(c, at[1], at[2]), List.of()));
            if (!values.isEmpty()) xml.append(element(at, values));
        }
        return xml.toString();
    }

    private static String element(int[] at, List<String> values) {
        StringBuilder xml =
                new StringBuilder("<Plane" + OmeTiffWriter.attributes("TheC", at[0], "TheZ", at[1], "TheT", at[2]));
        for (String value : values) {
            String[] parts = value.split(" ", 3);
            if (parts.length < 2 || !QUANTITIES.contains(parts[0])) continue;
            xml.append(OmeTiffWriter.attributes(parts[0], parts[1]));
            if (parts.length > 2) xml.append(OmeTiffWriter.attributes(parts[0] + "Unit", parts[2]));
        }
        return xml + "/>";
    }

    private static String place(int c, int z, int t) {
        return c + " " + z + " " + t;
    }
}
