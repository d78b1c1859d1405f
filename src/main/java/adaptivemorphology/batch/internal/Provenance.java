package adaptivemorphology.batch.internal;

import adaptivemorphology.base.internal.Catalog;
import ij.ImagePlus;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * What a result's Info says of how it was made: the version, the macro line, and then facts such as "Flags = …". The
 * Info of the input follows after an empty line.
 */
final class Provenance {
    static final String PRODUCT = "Adaptive Morphology ";
    static final String FLAGS = "Flags";
    /** The fingerprint of the input. Releases before 1.2.0 record none, and none of the facts below. */
    static final String INPUT = "Input";
    /** The fingerprints of markers, pilots and the like. */
    static final String OTHER_INPUTS = "Other inputs";
    /** The fingerprint of the table that goes with the result. */
    static final String TABLE = "Table";
    /** The names of the further images and the ROIs that go with the result. */
    static final String PARTS = "Parts";

    private static final Pattern BOOKKEEPING = Pattern.compile(
            "(" + String.join("|", FLAGS, INPUT, OTHER_INPUTS, TABLE, PARTS, "Grey unit", "Z step") + ") = ");

    final String version;
    final String line;
    private final List<String> facts;

    private Provenance(List<String> lines) {
        version = lines.get(0).substring(PRODUCT.length());
        line = lines.get(1);
        facts = lines.subList(2, lines.size());
    }

    /** Null if the text is null, or not ours. */
    static Provenance of(String info) {
        if (info == null || !info.startsWith(PRODUCT)) return null;
        List<String> lines = Arrays.asList(info.split("\n\n", 2)[0].split("\n"));
        return lines.size() < 2 ? null : new Provenance(lines);
    }

    /** The start of an Info. */
    static String text(String line, Collection<String> facts) {
        return PRODUCT + Catalog.version() + "\n" + line + "\n"
                + facts.stream().map(fact -> fact + "\n").collect(Collectors.joining());
    }

    /** Empty if it is not recorded. */
    String fact(String name) {
        String start = name + " = ";
        return facts.stream()
                .filter(fact -> fact.startsWith(start))
                .findFirst()
                .orElse(start)
                .substring(start.length());
    }

    /** The lines that tell what the command has found, such as sizes and doubts. */
    List<String> findings() {
        return facts.stream()
                .filter(fact -> !BOOKKEEPING.matcher(fact).lookingAt())
                .collect(Collectors.toList());
    }

    /** Empty facts are left out. */
    static void record(Map<String, String> facts, ImagePlus result) {
        String[] lines = result.getInfoProperty().split("\n", 3);
        StringBuilder info = new StringBuilder(lines[0] + "\n" + lines[1] + "\n");
        facts.forEach((name, value) -> info.append(value.isEmpty() ? "" : name + " = " + value + "\n"));
        result.setProperty("Info", info + lines[2]);
    }
}
