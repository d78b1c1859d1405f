/** Turns ImageJ images into rasters: channels, second images, the selection, the grey unit and the z step. */
package adaptivemorphology.adapter.internal.input;
