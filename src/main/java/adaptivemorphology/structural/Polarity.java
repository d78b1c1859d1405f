package adaptivemorphology.structural;

import adaptivemorphology.core.internal.settings.Names;

/** Which details a granulometry measures. */
public enum Polarity {
    /** Those that openings remove. */
    BRIGHT,
    /** Those that closings remove. */
    DARK;

    @Override
    public String toString() {
        return Names.of(this);
    }
}
