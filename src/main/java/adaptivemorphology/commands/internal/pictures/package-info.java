/** Results as pictures for the eye. */
package adaptivemorphology.commands.internal.pictures;
