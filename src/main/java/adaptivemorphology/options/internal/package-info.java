/** Options, read from the annotated fields of commands, and their syntax in macros. */
package adaptivemorphology.options.internal;
