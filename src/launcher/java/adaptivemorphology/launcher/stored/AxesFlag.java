package adaptivemorphology.launcher.stored;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What {@code --axes} says that the planes are, slowest axis first, as in ZCYX or T10Z5YX. */
public final class AxesFlag {
    public static final AxesFlag NONE = new AxesFlag("");

    private static final Pattern AXIS = Pattern.compile("([TCZSP])(\\d*)");

    public final String text;

    private AxesFlag(String text) {
        this.text = text;
    }

    public static AxesFlag of(String typed) {
        String text = typed.toUpperCase(Locale.ROOT);
        String letters = text.replaceAll("\\d", "");
        boolean distinct = letters.chars().distinct().count() == letters.length();
        if (distinct && text.matches("([TCZSP]([1-9]\\d{0,7})?|[YX])+") && text.contains("Y") && text.contains("X")) {
            return new AxesFlag(text);
        }
        throw new IllegalArgumentException("--axes takes Y, X and any of T, C, Z, S (RGB) and P (series), each once,"
                + " as in ZCYX or, with sizes, Z5C2YX; not \"" + typed + "\".");
    }

    public boolean isGiven() {
        return !text.isEmpty();
    }

    /** For files whose rows and columns are fixed. */
    public void requireRowsThenColumns() throws IOException {
        if (!isGiven() || text.matches(".*YX([A-Z]\\d*)?")) return;
        throw new IOException(
                "--axes " + text + " does not fit: name the slowest axis first, and end in YX, as in ZCYX");
    }

    /** The file's axes, renamed or, where sizes are given, cut anew. */
    List<Axis> apply(List<Axis> stored) throws IOException {
        List<Axis> wanted = AXIS.matcher(text)
                .results()
                .map(axis -> new Axis(axis.group(1).charAt(0), Integer.parseInt("0" + axis.group(2))))
                .toList();
        List<Axis> longer = stored.stream().filter(axis -> axis.size() > 1).toList();
        boolean keepsColours =
                !longer.isEmpty() && longer.get(longer.size() - 1).letter() == Axis.COLOURS;
        List<Axis> found = renamed(wanted, stored);
        if (found == null) found = renamed(wanted, longer);
        if (found == null && keepsColours && text.indexOf(Axis.COLOURS) < 0) {
            found = cut(wanted, longer.subList(0, longer.size() - 1));
            if (found != null) found.add(longer.get(longer.size() - 1));
        }
        if (found == null) found = cut(wanted, longer);
        if (found != null) return found;
        String sizes = longer.stream().map(axis -> "" + axis.size()).collect(Collectors.joining(" x "));
        throw new IOException(
                "--axes " + text + " does not fit its " + (sizes.isEmpty() ? "one plane" : sizes + " planes")
                        + ". Give a letter for each axis, or their sizes, as in Z5C2YX");
    }

    private static List<Axis> renamed(List<Axis> wanted, List<Axis> stored) {
        if (wanted.size() != stored.size()) return null;
        List<Axis> renamed = new ArrayList<>();
        for (int i = 0; i < wanted.size(); i++) {
            if (wanted.get(i).size() != 0
                    && wanted.get(i).size() != stored.get(i).size()) return null;
            renamed.add(new Axis(wanted.get(i).letter(), stored.get(i).size()));
        }
        return renamed;
    }

    /** One size may be left open. */
    private static List<Axis> cut(List<Axis> wanted, List<Axis> stored) throws IOException {
        int planes = Axis.planes(stored);
        double known =
                wanted.stream().mapToDouble(axis -> Math.max(1, axis.size())).reduce(1, (a, b) -> a * b);
        long open = wanted.stream().filter(axis -> axis.size() == 0).count();
        if (planes % known != 0 || open != 1 && planes != known) return null;
        List<Axis> axes = new ArrayList<>(wanted);
        axes.replaceAll(axis -> axis.size() > 0 ? axis : new Axis(axis.letter(), (int) (planes / known)));
        return axes;
    }
}
