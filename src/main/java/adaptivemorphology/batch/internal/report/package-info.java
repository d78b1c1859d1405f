/** Joins the results of a folder into two tables and a page. */
package adaptivemorphology.batch.internal.report;
