package adaptivemorphology.table.internal;

import adaptivemorphology.core.internal.settings.Names;

/** How the numbers of a CSV file are written. */
public enum DecimalMark {
    /** As each column, and then the rest of the file, shows. */
    AUTO,
    /** 1,234.5 */
    POINT,
    /** 1.234,5 */
    COMMA;

    @Override
    public String toString() {
        return Names.of(this);
    }
}
