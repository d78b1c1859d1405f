/** The working image in all its forms, how far steps reach, and surveys of whole images. */
package adaptivemorphology.core.internal.image;
