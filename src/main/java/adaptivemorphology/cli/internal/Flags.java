package adaptivemorphology.cli.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The launcher's arguments. Each flag is taken out by the code that knows it, and words are what is left. */
public final class Flags {
    private final List<String> left;

    Flags(List<String> arguments) {
        left = new ArrayList<>(arguments);
    }

    /** Takes a flag that has no value. */
    public boolean has(String flag) {
        return left.removeAll(Collections.singleton(flag));
    }

    /** Takes {@code --flag VALUE} or {@code --flag=VALUE}; null if it is not given. */
    public String value(String flag) {
        String value = null;
        for (int i = 0; i < left.size(); i++) {
            if (!left.get(i).equals(flag) && !left.get(i).startsWith(flag + "=")) continue;
            if (value != null) throw new IllegalArgumentException(flag + " is given twice.");
            String word = left.remove(i);
            if (word.equals(flag) && i == left.size()) throw new IllegalArgumentException(flag + " needs a value.");
            value = word.equals(flag) ? left.remove(i) : word.substring(flag.length() + 1);
            i--;
        }
        return value;
    }

    /** Takes a flag whose value is a whole number from 1 on; 0 if it is not given. */
    public int count(String flag) {
        String value = value(flag);
        if (value == null) return 0;
        if (value.matches("[1-9]\\d{0,8}")) return Integer.parseInt(value);
        throw new IllegalArgumentException(flag + " takes a whole number from 1 on, not \"" + value + "\".");
    }

    /** Refuses a flag that nobody has taken. */
    List<String> words() {
        for (String word : left) {
            if (!word.startsWith("--")) continue;
            throw new IllegalArgumentException(
                    "There is no flag " + word + " here. See morph help; some flags need Java 17.");
        }
        return left;
    }
}
