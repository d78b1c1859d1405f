package adaptivemorphology.base.internal;

/**
 * A command that reads a table from its option {@code file}. The table that it sets replaces ImageJ's Results table.
 */
public interface TableCommand {}
