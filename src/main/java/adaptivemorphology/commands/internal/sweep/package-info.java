/** The values and the montage of Parameter Sweep. */
package adaptivemorphology.commands.internal.sweep;
