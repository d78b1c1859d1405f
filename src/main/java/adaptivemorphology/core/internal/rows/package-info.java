/** Kernels that combine whole rows in loops that HotSpot vectorises. */
package adaptivemorphology.core.internal.rows;
