/**
 * CSV files: read as spreadsheets save them,
 * and written so that spreadsheets take them as they are.
 */
package adaptivemorphology.table.internal;
