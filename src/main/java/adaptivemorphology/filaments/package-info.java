/** Traces filaments through their crossings, and measures them. */
package adaptivemorphology.filaments;
