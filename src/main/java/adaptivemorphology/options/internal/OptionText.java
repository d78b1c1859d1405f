package adaptivemorphology.options.internal;

import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The syntax of macro options: {@code key=value key=[a value] flag}. ImageJ's own parser confuses similar keys. */
public final class OptionText {
    private static final Pattern KEY = Pattern.compile("\\s*([^\\s=]*)(=?)");
    private static final Pattern WORD = Pattern.compile("\\S*");
    private static final Pattern LAST_BRACKET = Pattern.compile("](?=\\s*$|\\s+\\w+=)");

    private OptionText() {}

    /** Keys and values in their order. A flag has the value null. */
    public static List<Map.Entry<String, String>> parse(String options) {
        String text = options.trim();
        List<Map.Entry<String, String>> entries = new ArrayList<>();
        Matcher key = KEY.matcher(text);
        for (int at = 0; at < text.length() && key.find(at); ) {
            at = key.end();
            String value = null;
            if (text.startsWith("[", at) && !key.group(2).isEmpty()) {
                int close = closingBracket(text, at, key.group(1));
                value = text.substring(at + 1, close);
                at = close + 1;
            } else if (!key.group(2).isEmpty()) {
                Matcher word = WORD.matcher(text);
                value = word.find(at) ? word.group() : "";
                at += value.length();
            }
            entries.add(new AbstractMap.SimpleImmutableEntry<>(key.group(1), value));
        }
        return entries;
    }

    /** The value as it must stand after its key. */
    public static String quote(String value) {
        return value.matches("[^\\s\\[]\\S*") ? value : "[" + value + "]";
    }

    /** Brackets nest; if those of a title do not pair up, the value ends where the next option begins. */
    private static int closingBracket(String text, int open, String key) {
        int depth = 0;
        for (int i = open; i < text.length(); i++) {
            depth += text.charAt(i) == '[' ? 1 : text.charAt(i) == ']' ? -1 : 0;
            if (depth > 0) continue;
            if (i + 1 == text.length() || Character.isWhitespace(text.charAt(i + 1))) return i;
            break;
        }
        Matcher bracket = LAST_BRACKET.matcher(text);
        if (bracket.find(open)) return bracket.start();
        throw new IllegalArgumentException("The value of " + key + " opens a bracket that is never closed.");
    }
}
