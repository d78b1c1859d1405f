/** Estimates from a sample of tiles: noise, padding, contrast, and the sizes of objects and lines. */
package adaptivemorphology.measure.internal;
