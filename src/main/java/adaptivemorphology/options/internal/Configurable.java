package adaptivemorphology.options.internal;

import java.util.Collections;
import java.util.List;

/** Something whose {@code @Parameter} fields are options. */
public interface Configurable {
    /** What messages call it. */
    String label();

    /** The choices of a String option that does not list them in its annotation. */
    default List<String> choicesOf(String key) {
        return Collections.emptyList();
    }

    /** Whether an option that it inherits never matters to it. */
    default boolean ignores(String key) {
        return false;
    }

    /** Whether an {@link Essential} option that it inherits makes room for its own in the dialog. */
    default boolean folds(String key) {
        return false;
    }
}
