/** Turns rasters into ImageJ images: their type, axes, calibration, colours and overlay. */
package adaptivemorphology.adapter.internal.result;
