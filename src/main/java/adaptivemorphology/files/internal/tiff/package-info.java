/**
 * The structure of TIFF and BigTIFF files: directories, their tags, and where a page's pixels lie.
 * What points past the file's end throws an {@link java.io.EOFException}.
 */
package adaptivemorphology.files.internal.tiff;
