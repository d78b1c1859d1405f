/** Base classes with the options that the commands of one family share. */
package adaptivemorphology.commands.internal.shared;
