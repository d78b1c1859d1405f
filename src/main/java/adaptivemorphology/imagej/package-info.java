/** The one plugin behind all lines of the menu, with its dialogs and previews. */
package adaptivemorphology.imagej;
