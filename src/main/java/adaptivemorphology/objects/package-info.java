/** Labelled objects: measured, grown, filtered and compared, whole or by blocks. */
package adaptivemorphology.objects;
