/** Between ImageJ images and the library: types, RGB, hyperstacks, selections, calibration and the grey unit. */
package adaptivemorphology.adapter.internal;
