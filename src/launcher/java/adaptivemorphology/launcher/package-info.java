/**
 * What the launcher adds to the plugin: file formats, and the flags that need them.
 * This tree is Java 17, may use libraries that Fiji lacks, and goes into the standalone jar alone.
 */
package adaptivemorphology.launcher;
