/** One short SciJava command for each line of the menu. Its fields are its options. */
package adaptivemorphology.commands;
