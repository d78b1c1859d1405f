/** The bank of line segments of Auto Enhance Filaments. */
package adaptivemorphology.oriented.internal;
