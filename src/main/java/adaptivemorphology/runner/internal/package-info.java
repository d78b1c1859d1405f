/** Runs the steps that a computation states: on whole images, or block by block with what does not fit on disk. */
package adaptivemorphology.runner.internal;
