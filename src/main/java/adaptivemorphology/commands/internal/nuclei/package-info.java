/** The table rows and the outlines of labelled objects. */
package adaptivemorphology.commands.internal.nuclei;
