/**
 * The launcher's verbs, flags, help and progress bar.
 * All of it runs on Java 8.
 */
package adaptivemorphology.cli.internal;
