/** Erosion and dilation by disks, polygons and parabolas. */
package adaptivemorphology.core.internal.element;
