/**
 * Runs a command from file to file, and over folders,
 * for the launcher and Batch Process Folder.
 */
package adaptivemorphology.batch.internal;
