/** Measures of images: similarity and flat zones. */
package adaptivemorphology.measure;
