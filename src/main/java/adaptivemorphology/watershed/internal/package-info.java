/** Floods, basins and graphs of regions, as steps on rasters. */
package adaptivemorphology.watershed.internal;
