/**
 * Whole jobs in one call: each filter measures the image's noise and sizes, then runs a short recipe fitted to them.
 */
package adaptivemorphology.auto;
