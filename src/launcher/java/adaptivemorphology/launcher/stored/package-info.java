/**
 * What all formats share: sample types, axes, units, compression and a cache of chunks,
 * and the way from a file's planes to an image and back.
 */
package adaptivemorphology.launcher.stored;
