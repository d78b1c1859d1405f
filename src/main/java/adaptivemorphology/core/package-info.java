/** The types that all filters share: images, operations, grids and pilots; and the fixed elements. */
package adaptivemorphology.core;
