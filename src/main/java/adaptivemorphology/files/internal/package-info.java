/**
 * Image files as far as the plugin can go: ImageJ's readers, guarded against what they misread,
 * and writers of ImageJ's TIFF and of PNG.
 */
package adaptivemorphology.files.internal;
