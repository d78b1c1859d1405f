/** The watershed from markers, and the merging of regions across their weakest borders. */
package adaptivemorphology.watershed;
