/** What the graph filters share with other packages. */
package adaptivemorphology.graph.internal;
