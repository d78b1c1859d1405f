package adaptivemorphology.options.internal;

import java.util.List;

/** A command with text options whose sensible values depend on its other options. The dialog lists them. */
public interface Suggesting {
    /** Empty for an option that has none. */
    List<String> suggestions(String key);
}
