/**
 * The standalone jar's entry point.
 * It starts on Java 8, and uses the launcher's own tree where Java 17 runs.
 */
package adaptivemorphology.cli;
