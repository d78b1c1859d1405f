package adaptivemorphology.options.internal;

import java.util.Locale;
import java.util.regex.Pattern;

/** How keys, choices, command names and numbers are matched. */
public final class Spelling {
    private static final String[][] US_TO_BRITISH = {
        {"centered", "centred"},
        {"center", "centre"},
        {"leveling", "levelling"},
        {"color", "colour"},
        {"gray", "grey"},
        {"neighbor", "neighbour"},
        {"checker", "chequer"}
    };
    private static final Pattern SEPARATORS = Pattern.compile("[\\s_-]+|\\.+$");
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

    private Spelling() {}

    /** True if they differ only in letter case, separators, trailing dots and US spelling. */
    public static boolean same(String one, String other) {
        return plain(one).equals(plain(other));
    }

    /** Lower case with hyphens, as in the launcher and in file names. */
    public static String slug(String label) {
        return label.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-").replaceAll("^-|-$", "");
    }

    /** A decimal number with a point, in any locale. */
    public static double number(String key, String text) {
        if (NUMBER.matcher(text.trim()).matches()) return Double.parseDouble(text);
        String hint = text.contains(",") ? " Write decimals with a point." : "";
        throw new IllegalArgumentException(key + " must be a number, not \"" + text + "\"." + hint);
    }

    private static String plain(String text) {
        String plain = SEPARATORS.matcher(text.toLowerCase(Locale.ROOT)).replaceAll("");
        for (String[] pair : US_TO_BRITISH) plain = plain.replace(pair[0], pair[1]);
        return plain;
    }
}
