/** What the objects of a block add to a table: sums, extremes and histograms, which merge exactly. */
package adaptivemorphology.objects.internal;
