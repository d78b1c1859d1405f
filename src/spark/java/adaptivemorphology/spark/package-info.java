/** Runs the launcher's blocks, or a folder's files, as Spark tasks. Only their numbers pass through Spark. */
package adaptivemorphology.spark;
