/** The scaled toggle of Dorini and Leite: simplifying, binarising and segmenting. */
package adaptivemorphology.toggle;
