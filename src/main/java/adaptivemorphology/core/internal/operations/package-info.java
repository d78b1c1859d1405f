/** Erosion and dilation as a pair, and all the operations that derive from one. */
package adaptivemorphology.core.internal.operations;
