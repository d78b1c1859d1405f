/** Graphs of pixels, patches, regions and points, and morphology by differential equations on them. */
package adaptivemorphology.graph;
