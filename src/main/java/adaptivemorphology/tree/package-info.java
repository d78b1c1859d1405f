/** The component tree, which holds all thresholds of an image at once, and the area filters that prune it. */
package adaptivemorphology.tree;
