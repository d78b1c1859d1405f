/** Grids as flat arrays, with the queues and floods that run on them. */
package adaptivemorphology.core.internal.lattice;
