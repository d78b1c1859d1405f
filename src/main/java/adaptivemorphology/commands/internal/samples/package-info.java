/** Simulated fluorescence with a known truth, for Open Sample, the tests and the benchmarks. */
package adaptivemorphology.commands.internal.samples;
