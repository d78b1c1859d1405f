/** The base classes of commands, and the catalogue of them all. */
package adaptivemorphology.base.internal;
