/** The weighted amoeba mean of Auto Denoise. */
package adaptivemorphology.amoeba.internal;
