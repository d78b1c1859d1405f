/** Where ImageJ's pixel arrays are: in an open image, in a file that is read by regions, or waiting on disk. */
package adaptivemorphology.adapter.internal.pixels;
