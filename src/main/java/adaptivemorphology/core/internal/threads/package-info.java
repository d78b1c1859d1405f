/** Parallel loops, progress and cancellation. */
package adaptivemorphology.core.internal.threads;
