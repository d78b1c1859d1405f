/** Small spots, such as foci and single molecules. */
package adaptivemorphology.spots;
