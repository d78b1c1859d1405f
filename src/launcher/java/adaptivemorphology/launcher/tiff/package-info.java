/**
 * Reads TIFF in the dialects of ImageJ, OME and tifffile, region by region,
 * and writes OME-TIFF.
 */
package adaptivemorphology.launcher.tiff;
