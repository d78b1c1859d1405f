/** Whole cells, from a stain of their walls or of their cytoplasm. */
package adaptivemorphology.cells;
