/** Orientation fields, the ellipses that follow them, and bilateral morphology. */
package adaptivemorphology.oriented;
