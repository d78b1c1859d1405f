/**
 * Reads OME-Zarr and plain Zarr arrays, in Zarr's versions 2 and 3,
 * and writes OME-Zarr as chunk tasks that can be repeated.
 */
package adaptivemorphology.launcher.zarr;
